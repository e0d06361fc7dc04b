namespace PointVar.Pairs;

/// <summary>The one pair engine. No pair is stored, and the result does not depend on the number of threads.</summary>
internal static class PairSums
{
    /// <summary>On a line, sliding sums are faster once a point has this many neighbours.</summary>
    private const double NeighboursForSliding = 250;

    /// <summary>Roughly an hour on a laptop, in units of one vectorised pair.</summary>
    private const double MostEffort = 2e13;

    /// <summary>Σ≠ f e for each function.</summary>
    public static double[] Totals(Sample sample, IReadOnlyList<RadialFunction> functions, EdgeCorrection correction, Work work) =>
        Array.ConvertAll(ByGroup(new(sample, functions, correction), work), groups => groups[0]);

    /// <summary>For each function, the sum in each group.</summary>
    public static double[][] ByGroup(PairRequest request, Work work)
    {
        var grid = new PairGrid(request.Sample, request.Range, request.Masses());
        double candidates = grid.EstimateCandidates();
        if (request.Sample.Dimension == 1 && request.Sample.Region.FillsBounds && candidates > NeighboursForSliding * grid.Length) return SlidingSums.ByGroup(request, work);

        RefuseIfEndless(candidates, EffortPerPair(request));
        int cells = request.Functions.Count * request.GroupCount;
        int leastPerSlice = (int)(2e5 * grid.Length / (candidates + 1)).Clamp(64, 4096), mostSlices = (8_000_000 / cells).Clamp(2, 256);
        double[] sums = work.MapSlices(grid.Length, leastPerSlice, mostSlices, (from, to) => Lanes.CreateSummer(request, grid, work).Sum(from, to)).AddUp();
        return Arithmetic.Tabulate(request.Functions.Count, function => sums.AsSpan(function * request.GroupCount, request.GroupCount).ToArray());
    }

    /// <summary>Visits each unordered pair of different places within the range, on the calling thread, by their indices in the sample.</summary>
    /// <param name="effortPerPair">What a visit costs, next to one vectorised pair.</param>
    public static void ForEachPair(Sample sample, double range, double effortPerPair, Work work, Action<int, int> visit)
    {
        range += sample.Region.Tolerance;
        var grid = new PairGrid(sample, range, null);
        RefuseIfEndless(grid.EstimateCandidates(), effortPerPair);
        var runs = new List<NeighbourRun>();
        for (int i = 0, rowEnd = 0; i < grid.Length; i++)
        {
            work.Report((double)i / grid.Length);
            if (i == rowEnd) rowEnd = grid.StartSweep(i, true, runs);
            foreach (NeighbourRun run in runs)
            {
                run.Advance(grid.Axes[0], grid[i].X, grid[i].X);
                for (int j = Math.Max(i + 1, run.From); j < run.To; j++)
                    if ((grid[j] - grid[i]).Length <= range) visit(grid.SourceOf(i), grid.SourceOf(j));
            }
        }
    }

    private static void RefuseIfEndless(double candidates, double effortPerPair)
    {
        if (candidates * effortPerPair > MostEffort)
            throw Errors.TooLarge($"about {candidates:0.#e0} pairs of points, which would take hours", "Use a shorter bandwidth or distance, or a smaller window.");
    }

    private static double EffortPerPair(PairRequest request) =>
        (request.Correction == EdgeCorrection.Isotropic || !request.Sample.Region.FillsBounds ? 50 : 1)
        + request.Functions.Sum(function => function is StepFunction or ConeFunction or ParabolaFunction ? 0.3 : 30);
}
