using PointVar.Diagnostics;
using PointVar.Geometry;
using PointVar.Numerics;

namespace PointVar.Patterns;

/// <summary>A line cut into short pieces, each with its count and the phase of the cycle that it belongs to.</summary>
internal sealed class Timeline
{
    /// <summary>Far more than the waves that are taken over them, and few enough to search for steps in.</summary>
    private const int UsualPieces = 1500;

    private const double MaxCyclicHours = 2e6;

    private Timeline(double[] edges, double[] counts, int[] phases)
    {
        Edges = edges;
        Counts = counts;
        Phases = phases;
        Lengths = Arithmetic.Tabulate(counts.Length, piece => edges[piece + 1] - edges[piece]);
    }

    public double[] Edges { get; }

    public double[] Counts { get; }

    public double[] Lengths { get; }

    public int[] Phases { get; }

    /// <summary>Equal pieces, which hold whole steps if the coordinates were rounded.</summary>
    public static Timeline Plain(Sample sample)
    {
        (Sample covered, Grid grid) = sample.InEvenCells(_ => UsualPieces);
        return new Timeline(grid.Edges()[0], covered.CountIn(grid).Counts, new int[grid.Count]);
    }

    /// <summary>
    /// The phases at which a cycle is cut: each hour, and wherever one of the instants falls, so that a period that
    /// starts or ends at one covers each part of the cycle evenly.
    /// </summary>
    public static double[] PhaseCuts(TimeUnit cycle, TimeZoneInfo zone, IEnumerable<long> instants)
    {
        long period = (long)cycle;
        IEnumerable<double> atInstants = instants.Select(instant => (double)Zones.Phase(zone, instant, period));
        int hours = (int)(period / TimeSpan.TicksPerHour);
        double[] onHours = Arithmetic.Tabulate(hours, hour => (double)hour * TimeSpan.TicksPerHour);
        return Cuts.Between(0, period, atInstants.Concat(onHours), 1);
    }

    /// <summary>A sample's two limits as instants, each moved back to the start of its tick if it has ticks.</summary>
    public static long[] Limits(Sample sample, long originTicks)
    {
        long Instant(double limit) => originTicks + (long)(sample.StatedTicks?.Floor(limit) ?? limit);
        return [Instant(sample.Region.Minimum.X), Instant(sample.Region.Maximum.X)];
    }

    /// <param name="originTicks">The instant from which the sample's times are counted.</param>
    public static Timeline Cyclic(Sample sample, long originTicks, TimeZoneInfo zone, double[] phaseCuts)
    {
        if (sample.Volume > MaxCyclicHours * TimeSpan.TicksPerHour)
        {
            throw Errors.TooLarge($"a cycle over more than two centuries", "Use a shorter window.");
        }

        long period = (long)phaseCuts[^1];
        long longestPiece = (long)RoundSteps.AtLeast(Math.Max(sample.Volume / UsualPieces, sample.Step), true);
        long time = (long)sample.Region.Minimum.X;
        long end = (long)sample.Region.Maximum.X;
        var edges = new List<double>();
        var phases = new List<int>();
        while (time < end)
        {
            long intoCycle = Zones.Phase(zone, originTicks + time, period);
            int phase = Cuts.IndexOf(phaseCuts, intoCycle);
            edges.Add(time);
            phases.Add(phase);

            long leftOfPhase = (long)phaseCuts[phase + 1] - intoCycle;
            time += Math.Max(1, Math.Min(longestPiece, leftOfPhase));
        }

        edges.Add(end);
        return new Timeline([.. edges], sample.CountBetween([.. edges]).Counts, [.. phases]);
    }

    public Timeline WithPhases(Func<int, int> phaseOfPiece) =>
        new(Edges, Counts, Arithmetic.Tabulate(Counts.Length, phaseOfPiece));

    /// <summary>The sum of a quantity over the pieces of each phase.</summary>
    public double[] ByPhase(double[] values, int phases)
    {
        var sums = new double[phases];
        for (int piece = 0; piece < values.Length; piece++)
        {
            sums[Phases[piece]] += values[piece];
        }

        return sums;
    }
}
