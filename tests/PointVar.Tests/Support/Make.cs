namespace PointVar.Tests;

/// <summary>Seeded inputs, and assertions on numbers and faults.</summary>
internal static class Make
{
    public static Work Serial { get; } = Work.AllCores.Serial;

    public static long Monday { get; } = new DateTime(2026, 3, 2, 0, 0, 0, DateTimeKind.Utc).Ticks;

    public static PointWindow Box(int dimension) => PointWindow.OfBox(new[] { -4.0, 2, 1 }[..dimension], new[] { 20.0, 18, 9 }[..dimension]);

    public static PointWindow Holed { get; } = WindowReader.FromText("POLYGON ((0 0, 20 0, 20 9, 11 9, 11 18, 0 18, 0 0), (3 3, 7 3, 7 6, 3 6, 3 3))", null);

    /// <summary>Clustered points, every seventh of which is doubled if there are to be ties.</summary>
    public static PointPattern Clustered(PointWindow window, int events, int seed = 1, bool hasTies = false)
    {
        Region region = window.Region;
        PointSet points = new ClusterModel(region.Dimension, events / region.Volume, 4, 0.6, true).Simulate(region, new(seed, 0), Serial).Points;
        return new("test", window, PointSet.From(Arithmetic.Tabulate(region.Dimension, points.Axis), Arithmetic.Tabulate(points.Length, i => hasTies && i % 7 == 0 ? 2.0 : 1)));
    }

    public static PointPattern Times(double days, IEnumerable<double> ticks) =>
        new("test", PointWindow.OfTimes(Monday, Monday + (long)(days * TimeSpan.TicksPerDay)), PointSet.From([[.. ticks.Select(Math.Floor)]]), new() { Zone = TimeZoneInfo.Utc });

    /// <summary>Poisson times whose rate a day, at most the peak, is a function of the day.</summary>
    public static PointPattern Times(double days, double peak, Func<double, double> rate, int seed = 1)
    {
        var draws = new Draws(seed, 0);
        return Times(days, Arithmetic.Tabulate(draws.Count(peak * days), _ => draws.Uniform(0, days)).Where(day => draws.Uniform() * peak < rate(day)).Select(day => day * TimeSpan.TicksPerDay));
    }

    public static Analysis Analyse(this PointPattern pattern, Work? work = null) => new(pattern, TimeUnit.Day, 0.95, work ?? Serial);

    public static Point[] Events(this PointPattern pattern) =>
        [.. Enumerable.Range(0, pattern.Sample.Points.Length).SelectMany(i => Enumerable.Repeat(pattern.Sample.Points[i], (int)pattern.Sample.Points.EventsAt(i)))];

    /// <summary>Σ≠ by the definition.</summary>
    public static double OverPairs(this Point[] events, Func<Point, Point, double> term) =>
        events.SelectMany((x, i) => events.Where((_, j) => j != i).Select(y => term(x, y))).Sum();

    public static void Close(double expected, double? actual, double relative = 1e-9) =>
        Assert.True(Math.Abs(expected - actual.GetValueOrDefault(double.NaN)) <= relative * Math.Abs(expected) + 1e-300, $"Expected {expected:R}, but got {actual:R}.");

    /// <summary>A share of seeded runs is within three standard errors of a range.</summary>
    public static void ShareWithin(double low, double high, double share, int runs)
    {
        double margin = 3 * Math.Sqrt(0.05 * 0.95 / runs);
        Assert.InRange(share, low - margin, high + margin);
    }

    public static string Fails(string id, Action action)
    {
        PointVarException exception = Assert.Throws<PointVarException>(action);
        Assert.Equal(id, exception.Id);
        return exception.Message;
    }
}
