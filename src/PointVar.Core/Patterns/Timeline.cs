namespace PointVar.Patterns;

/// <summary>A line cut into short pieces, each with its count and with the phase of the cycle that it belongs to.</summary>
internal sealed class Timeline
{
    private const int UsualPieces = 1500;

    private Timeline(double[] edges, double[] counts, int[]? phases)
    {
        (Edges, Counts) = (edges, counts);
        Phases = phases ?? new int[Counts.Length];
        Lengths = Arithmetic.Tabulate(Counts.Length, piece => edges[piece + 1] - edges[piece]);
    }

    public double[] Edges { get; }

    public double[] Counts { get; }

    public double[] Lengths { get; }

    public int[] Phases { get; }

    /// <summary>Equal pieces, which hold whole steps if the coordinates were rounded.</summary>
    public static Timeline Plain(Sample sample)
    {
        (sample, Grid grid) = sample.InEvenCells(_ => UsualPieces);
        return new(grid.Edges()[0], sample.CountIn(grid).Counts, null);
    }

    /// <summary>
    /// The phases at which a cycle is cut: each hour, and wherever one of the instants falls, so that a period that starts
    /// or ends at one covers each part of the cycle evenly.
    /// </summary>
    public static double[] PhaseCuts(TimeUnit cycle, TimeZoneInfo zone, IEnumerable<long> instants) => Cuts.Between(0, (long)cycle, instants
        .Select(instant => (double)Zones.Phase(zone, instant, (long)cycle))
        .Concat(Enumerable.Range(0, (int)((long)cycle / TimeSpan.TicksPerHour)).Select(hour => (double)hour * TimeSpan.TicksPerHour)), 1);

    /// <param name="originTicks">The instant from which the sample's times are counted.</param>
    public static Timeline Cyclic(Sample sample, long originTicks, TimeZoneInfo zone, double[] phaseCuts)
    {
        long period = (long)phaseCuts[^1], end = (long)sample.Region.Maximum.X;
        if (sample.Volume > 2e6 * TimeSpan.TicksPerHour) throw Errors.TooLarge($"a cycle over more than two centuries", "Use a shorter window.");
        long longest = (long)RoundSteps.AtLeast(Math.Max(sample.Volume / UsualPieces, sample.Step), true);
        var (edges, phases) = (new List<double>(), new List<int>());
        for (long time = (long)sample.Region.Minimum.X; time < end;)
        {
            long phase = Zones.Phase(zone, originTicks + time, period);
            edges.Add(time);
            phases.Add(Cuts.IndexOf(phaseCuts, phase));
            time += Math.Max(1, Math.Min(longest, (long)phaseCuts[phases[^1] + 1] - phase));
        }

        edges.Add(end);
        return new([.. edges], sample.CountBetween([.. edges]).Counts, [.. phases]);
    }

    public Timeline WithPhases(Func<int, int> phaseOfPiece) => new(Edges, Counts, Arithmetic.Tabulate(Counts.Length, phaseOfPiece));

    /// <summary>The sum of a quantity over the pieces of each phase.</summary>
    public double[] ByPhase(double[] values, int phases)
    {
        var sums = new double[phases];
        for (int piece = 0; piece < values.Length; piece++) sums[Phases[piece]] += values[piece];
        return sums;
    }
}
