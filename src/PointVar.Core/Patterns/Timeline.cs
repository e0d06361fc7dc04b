using PointVar.Diagnostics;
using PointVar.Geometry;
using PointVar.Numerics;

namespace PointVar.Patterns;

/// <summary>
/// A line cut into short pieces, each with its count and the phase of the cycle that it belongs to. Pieces hold whole
/// steps of rounded times, and those that were not watched are left out.
/// </summary>
internal sealed class Timeline
{
    /// <summary>Far more than the waves that are taken over them, and few enough to search for steps in.</summary>
    private const int UsualPieces = 1500;

    /// <summary>Bounds the pieces that are cut from a window which is mostly gaps.</summary>
    private const double MaxPiecesInBounds = 1e6;

    private const double MaxCyclicHours = 2e6;

    private Timeline(double[] edges, double[] counts, int[] phases)
    {
        Edges = edges;
        Counts = counts;
        Phases = phases;
        Lengths = Arithmetic.Tabulate(counts.Length, piece => edges[piece + 1] - edges[piece]);
    }

    /// <summary>In the series' watched time.</summary>
    public double[] Edges { get; }

    public double[] Counts { get; }

    public double[] Lengths { get; }

    public int[] Phases { get; }

    /// <summary>Equal pieces. The outermost sites of rounded times are left out, unless this is a share.</summary>
    public static Timeline Plain(Sample sample, EventSeries series)
    {
        if (series.IsShare)
        {
            double[] starts = Arithmetic.Tabulate(UsualPieces, i => series.PlaceAfter(series.Length * i / UsualPieces));
            return Of(series, [.. starts, series.End], new int[UsualPieces]);
        }

        double pieces = Math.Min(MaxPiecesInBounds, UsualPieces * (sample.Region.BoundsVolume / sample.Volume));
        Grid grid = sample.InEvenCells(_ => (int)pieces).Grid;
        double[] edges = Array.ConvertAll(grid.Edges()[0], edge => Math.Min(series.End, series.NextSite(edge)));
        return Of(series, edges, new int[grid.Count]);
    }

    /// <summary>Whether the series is short enough to be cut at every hour.</summary>
    public static bool CanFollowClock(EventSeries series) =>
        series.End - series.Start <= MaxCyclicHours * TimeSpan.TicksPerHour;

    /// <summary>
    /// The phases at which a cycle is cut: each hour, and wherever a series starts or ends, so that it covers each part
    /// of the cycle evenly.
    /// </summary>
    public static double[] PhaseCuts(TimeUnit cycle, TimeZoneInfo zone, params EventSeries[] series)
    {
        long period = (long)cycle;
        IEnumerable<double> atLimits = series.SelectMany(Limits).Select(at => (double)Zones.Phase(zone, at, period));
        int hours = (int)(period / TimeSpan.TicksPerHour);
        double[] onHours = Arithmetic.Tabulate(hours, hour => (double)hour * TimeSpan.TicksPerHour);
        return Cuts.Between(0, period, atLimits.Concat(onHours), 1);
    }

    public static Timeline Cyclic(EventSeries series, TimeZoneInfo zone, double[] phaseCuts)
    {
        long period = (long)phaseCuts[^1];
        long longestPiece = (long)RoundSteps.AtLeast(Math.Max(series.Duration / UsualPieces, series.Step), true);

        (int Phase, long Length) PieceAt(long clock)
        {
            long intoCycle = (clock + period) % period;
            int phase = Cuts.IndexOf(phaseCuts, intoCycle);
            return (phase, Math.Min(longestPiece, (long)phaseCuts[phase + 1] - intoCycle));
        }

        return ByClock(series, zone, PieceAt);
    }

    /// <summary>
    /// A piece for each hour. Its phase is the clock's number of hours since a Monday's midnight long ago.
    /// </summary>
    public static Timeline Hourly(EventSeries series, TimeZoneInfo zone)
    {
        const long Hour = TimeSpan.TicksPerHour;
        return ByClock(series, zone, clock => ((int)Math.Max(0, clock / Hour), Hour - clock % Hour));
    }

    public Timeline WithPhases(Func<int, int> phaseOfPiece) =>
        new(Edges, Counts, Arithmetic.Tabulate(Counts.Length, phaseOfPiece));

    /// <summary>The sum of a quantity over the pieces of each phase.</summary>
    public double[] ByPhase(double[] values, int phases) => Vectors.SumsByGroup(values, Phases, phases);

    /// <summary>A series' two limits as instants, each moved back to the start of its tick if it has ticks.</summary>
    private static long[] Limits(EventSeries series)
    {
        long Instant(double limit) => series.OriginTicks + (long)(series.StatedTicks?.Floor(limit) ?? limit);
        return [Instant(series.Start), Instant(series.End)];
    }

    /// <param name="pieceAt">
    /// The phase and the length of the piece that starts at a reading of the zone's clock.
    /// </param>
    private static Timeline ByClock(EventSeries series, TimeZoneInfo zone, Func<long, (int Phase, long Length)> pieceAt)
    {
        if (!CanFollowClock(series))
        {
            throw Errors.TooLarge($"a cycle over more than two centuries", "Use a shorter window.");
        }

        var edges = new List<double>();
        var phases = new List<int>();
        long time = (long)series.Start;
        while (time < (long)series.End)
        {
            long instant = series.OriginTicks + time;
            (int phase, long length) = pieceAt(instant + Zones.OffsetAt(zone, instant));
            edges.Add(time);
            phases.Add(phase);
            time = Math.Max(time + 1, (long)Math.Round(series.NextSite(time + length)));
        }

        return Of(series, [.. edges, series.End], [.. phases]);
    }

    private static Timeline Of(EventSeries series, double[] places, int[] phases)
    {
        double[] watched = Array.ConvertAll(places, series.WatchedBefore);
        int[] kept = [.. Enumerable.Range(0, phases.Length).Where(piece => watched[piece + 1] > watched[piece])];

        // An end that was taken from the events has one on it.
        double total = places[^1] < series.End ? series.EventsBefore(places[^1]) : series.Count;
        double[] before = [.. kept.Select(piece => series.EventsBefore(places[piece])), total];
        double[] counts = Arithmetic.Tabulate(kept.Length, piece => before[piece + 1] - before[piece]);
        return new Timeline(
            [.. kept.Select(piece => watched[piece]), watched[^1]],
            counts,
            Array.ConvertAll(kept, piece => phases[piece])
        );
    }
}
