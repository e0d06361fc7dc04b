using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Simulation;

namespace PointVar.Calibration;

/// <summary>Processes that run through the whole unit line, and are watched in only part of it.</summary>
internal static class GapScenarios
{
    private const int Days = 28;
    private const double Hour = 1.0 / (24 * Days);
    private const int RandomGaps = 40;

    /// <summary>The rows have about as many events in the window as those of <see cref="Scenario.OnLine"/>.</summary>
    public static Scenario[] All { get; } =
    [
        .. In("one gap", [(0, 0.3), (0.45, 1)]),
        .. In("office hours", OfficeHours()),
        .. In("40 random gaps", RandomIntervals()),
    ];

    public static Scenario Named(string name) => All.Single(scenario => scenario.Name == name);

    private static Scenario[] In(string name, (double From, double To)[] intervals)
    {
        var window = PointWindow.Of(IntervalSet.Of(intervals));
        double scale = 1 / window.Size;
        var hawkes = new HawkesModel(2000 * scale, Branching: 0.5, MeanDelay: 0.001);
        return
        [
            new($"Poisson, {name}", new PoissonModel(Dimension: 1, Rate: 2000 * scale), window),
            new($"100 bursts, {name}", new BurstModel(100 * scale, MeanDelay: 0.001), window),
            new($"Hawkes 0.5, {name}", hawkes, window),
            new($"On/off, {name}", new OnOffModel(5000 * scale, Cycles: 300 * scale, ShareOn: 0.2), window),
        ];
    }

    /// <summary>Nine to five on the weekdays of four weeks.</summary>
    private static (double From, double To)[] OfficeHours()
    {
        IEnumerable<int> weekdays = Enumerable.Range(0, Days).Where(day => day % 7 < 5);
        return [.. weekdays.Select(day => ((24 * day + 9) * Hour, (24 * day + 17) * Hour))];
    }

    private static (double From, double To)[] RandomIntervals()
    {
        var draws = new Draws(1, 0);
        double[] edges = [0, .. Arithmetic.Tabulate(2 * RandomGaps, _ => draws.Uniform()).Order(), 1];
        return Arithmetic.Tabulate(RandomGaps + 1, i => (edges[2 * i], edges[2 * i + 1]));
    }
}
