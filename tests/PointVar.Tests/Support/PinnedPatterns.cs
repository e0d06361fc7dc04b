namespace PointVar.Tests;

/// <summary>Seeded patterns that between them take the defaults down each of their branches.</summary>
internal static class PinnedPatterns
{
    private const double Days = 22;

    public static PointPattern[] All { get; } = [.. InTime(), .. InSpace()];

    private static IEnumerable<PointPattern> InTime()
    {
        static double Steady(double day) => 1;
        static double Daily(double day) => (2 + Math.Cos(2 * Math.PI * day)) / 3;
        static double Weekly(double day) => Daily(day) * (day % 7 < 5 ? 1 : 0.4);

        yield return Times("none", new PoissonModel(1, 0), Steady);
        yield return Times("three", new PoissonModel(1, 3), Steady);
        yield return Times("few", new PoissonModel(1, 15), Steady);
        yield return Times("Poisson", new PoissonModel(1, 1500), Steady);
        yield return Times("few bursts", new BurstModel(20, 0.001), Steady);
        yield return Times("bursts", new BurstModel(200, 0.001), Steady);
        yield return Times("long bursts", new BurstModel(200, 0.01), Steady);
        yield return Times("uneven bursts", new BurstModel(200, 0.001, 1.5), Steady);
        yield return Times("Hawkes", new HawkesModel(3000, 0.8, 0.001), Steady);
        yield return Times("on and off", new OnOffModel(2000, 50, 0.3), Steady);
        yield return Times("regular", new RenewalModel(1000, 10), Steady);
        yield return Times("hourly counts", new HawkesModel(5000, 0.5, 0.001), Steady, TimeSpan.TicksPerHour);
        yield return Times("daily counts", new PoissonModel(1, 5000), Steady, TimeSpan.TicksPerDay);
        yield return Times("trend", new PoissonModel(1, 3000), day => day / Days);
        yield return Times("step", new BurstModel(600, 0.0003), day => day < 13 ? 0.3 : 1);
        yield return Times("quiet era", new BurstModel(600, 0.0003), day => day is > 6 and < 15 ? 0.03 : 1);
        yield return Times("daily cycle", new BurstModel(400, 0.0003), Daily);
        yield return Times("steps in weeks", new PoissonModel(1, 9000), day => Weekly(day) * (day is > 8 and < 16 ? 1 : 0.5));
    }

    private static IEnumerable<PointPattern> InSpace()
    {
        PointWindow square = Scenario.Square(12);
        foreach ((string name, ProcessModel model) in Scenario.PaperModels)
        {
            yield return Places(name + " plane", model, square);
        }

        yield return Places("line", new ClusterModel(1, 20, 4, 0.2, true), PointWindow.OfBox([0], [40]));
        yield return Places("polygon", new ClusterModel(2, 2, 4, 0.6, true), Make.Holed);
        yield return Places("strip", new ClusterModel(2, 2, 8, 1, true), PointWindow.OfBox([0, 0], [200, 4]));
        yield return Places("space", new ClusterModel(3, 0.2, 4, 0.6, true), Make.Box(3));
        yield return new Scenario("rounded plane", new ClusterModel(2, 2, 5, 1, true), square, 0.5).Simulate(new(7, 0));
    }

    private static PointPattern Places(string name, ProcessModel model, PointWindow window) =>
        new Scenario(name, model, window).Simulate(new(7, 0));

    /// <summary>A process on the unit line, stretched over some weeks, thinned by the day, and rounded to a tick.</summary>
    private static PointPattern Times(string name, ProcessModel model, Func<double, double> retention, long tick = 1)
    {
        var draws = new Draws(7, 0);
        double[] days = [.. model.Simulate(Scenario.UnitLine.Region, draws, Make.Serial).Points.Axis(0).Select(x => x * Days)];
        IEnumerable<double> ticks = days.Where(day => draws.Uniform() < retention(day))
            .Select(day => Math.Floor(day * TimeSpan.TicksPerDay / tick) * tick);
        PointPattern pattern = Make.Times(Days, ticks);
        return new(name, pattern.Window, pattern.Sample.Points, pattern.Provenance);
    }
}
