using PointVar.Numerics;
using PointVar.Patterns;
using PointVar.Simulation;

namespace PointVar.Tests;

/// <summary>Seeded realisations of processes whose truth is known.</summary>
internal static class Simulated
{
    public static Scenario OnUnitLine(ProcessModel model) => new("test", model, Scenario.UnitLine);

    /// <summary>A retention that is three times as high in the early morning as in the late afternoon.</summary>
    public static double DailyCycle(double day) => (2 + Math.Cos(2 * Math.PI * (day - 0.2))) / 3;

    /// <summary>Gives each run a random stream of its own.</summary>
    public static T[] Runs<T>(int runs, Func<Draws, T> measure) =>
        Work.AllCores.Map(runs, run => measure(new Draws(1, run)));

    /// <summary>A process on the unit line, stretched over some days.</summary>
    /// <param name="retention">The chance, by the day, that an event is kept. Null keeps all.</param>
    public static Analysis OverDays(
        ProcessModel model,
        double days,
        Draws draws,
        Func<double, double>? retention = null
    )
    {
        IEnumerable<double> times = Days(model, days, draws);
        if (retention is not null)
        {
            times = times.Where(day => draws.Uniform() < retention(day));
        }

        return AtDays(days, times);
    }

    /// <summary>
    /// Two processes on the unit line, stretched over some days: one up to a day, and one from then on.
    /// </summary>
    public static Analysis Spliced(ProcessModel before, ProcessModel after, double days, double at, Draws draws)
    {
        IEnumerable<double> early = Days(before, days, draws).Where(day => day < at);
        IEnumerable<double> late = Days(after, days, draws).Where(day => day >= at);
        return AtDays(days, early.Concat(late));
    }

    /// <summary>An event every five minutes, up to two seconds late.</summary>
    public static Analysis Heartbeat(int days)
    {
        const double Period = 5 * TimeSpan.TicksPerMinute;
        var draws = new Draws(1, 0);
        double Beat(int i) => i * Period + draws.Uniform(0, 2 * TimeSpan.TicksPerSecond);
        return Make.Times(days, Arithmetic.Tabulate((int)(days * TimeSpan.TicksPerDay / Period), Beat)).Analyse();
    }

    private static IEnumerable<double> Days(ProcessModel model, double days, Draws draws) =>
        model.Simulate(Scenario.UnitLine.Region, draws, Make.Serial).Points.Axis(0).Select(x => x * days);

    private static Analysis AtDays(double days, IEnumerable<double> times) =>
        Make.Times(days, times.Select(day => day * TimeSpan.TicksPerDay)).Analyse();
}
