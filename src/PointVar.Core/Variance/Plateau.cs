namespace PointVar.Variance;

/// <summary>Climbs a ladder of bandwidths to the first at which the estimate of σ² has levelled off.</summary>
internal sealed class Plateau
{
    private const double Ratio = 1.2;

    /// <summary>In standard errors: how far the next two rungs may stray, and how far any later one may.</summary>
    private const double NearLimit = 2.5, FarLimit = 3.6;

    private readonly Sample _sample;
    private readonly int _chosen;

    public Plateau(Sample sample, BinnedCovariance covariance)
    {
        _sample = sample;
        var rungs = new List<RawEstimate>();
        double cell = Enumerable.Range(0, sample.Dimension).Max(axis => covariance.Grid.Step[axis]);
        double first = Math.Min(covariance.Reach / 4, Math.Max(sample.Spacing / 2, 1.5 * cell));
        for (double bandwidth = first; bandwidth <= covariance.Reach; bandwidth *= Ratio)
        {
            RawEstimate rung = covariance.Estimate(bandwidth);
            if (rungs.Count == 0 || (rung.Terms < rungs[^1].Terms && rung.Terms >= 3)) rungs.Add(rung);
        }

        Rungs = [.. rungs];
        while (_chosen < Rungs.Length - 1 && (!IsLevelFrom(_chosen) || IsClimbingAt(_chosen))) _chosen++;

        // The climb stops where noise first hides the rest of the rise, which is a little short of its end.
        if (IsClustered(Chosen) && sample.Dimension == 1) _chosen = Math.Max(_chosen, Array.FindLastIndex(Rungs, rung => rung.Terms >= Math.Max(20, Chosen.Terms / 1.5)));
    }

    public RawEstimate[] Rungs { get; }

    public RawEstimate Chosen => Rungs[_chosen];

    /// <summary>The climb may stop short of the end of a rise, so an interval must also hold a later rung. Null if there was no rise.</summary>
    public RawEstimate? Further => IsClustered(Chosen) ? Rungs.Skip(_chosen).Last(rung => rung == Chosen || rung.Terms >= Math.Max(10, Chosen.Terms / 2.5)) : null;

    /// <summary>Whether the ladder ended at the narrow side of a long window, while the estimate was still precise.</summary>
    public bool IsCutShort => Chosen.Terms > 60 && _chosen >= Rungs.Length - 2 && IsClustered(Chosen);

    /// <summary>
    /// Near the window's size the noise hides any rise, so the climb always ends. It ended for that reason alone if the
    /// estimate goes on growing with the kernel's volume, as under a trend.
    /// </summary>
    public bool IsStillRising
    {
        get
        {
            if (Chosen.Terms > 60) return false;
            RawEstimate later = Rungs.Skip(_chosen).LastOrDefault(rung => rung.Terms >= Chosen.Terms / 4);
            return _chosen > 0 && (later == Chosen || later.Variance / Chosen.Variance > Math.Pow(Chosen.Terms / later.Terms, 0.6));
        }
    }

    private bool IsClustered(RawEstimate rung) => rung.Variance / _sample.Intensity - 1 > FarLimit * Math.Sqrt(2 / rung.Terms);

    /// <summary>A slow rise is lost in the noise of single steps. It shows in the curve's shape: half the excess over Poisson came late.</summary>
    private bool IsClimbingAt(int rung)
    {
        RawEstimate here = Rungs[rung], earlier = Rungs.Take(rung).LastOrDefault(other => other.Terms >= 2.9 * here.Terms);
        return here.Terms > 12 && IsClustered(here) && (earlier.Terms == 0 || earlier.Variance - _sample.Intensity < (here.Variance - _sample.Intensity) / 2);
    }

    private bool IsLevelFrom(int rung)
    {
        RawEstimate here = Rungs[rung];
        if (here.Variance <= 0) return false;
        for (int next = rung + 1; next < Rungs.Length; next++)
        {
            RawEstimate there = Rungs[next];
            double noise = VarianceNoise.Gaussian(_sample, here.Variance, there with { Terms = 1 / (1 / there.Terms - 1 / here.Terms) }, false);
            double change = there.Variance / here.Variance - 1;

            // A rise is skewed like a χ² variable, which the cube root evens out.
            double score = (change > 0 ? 3 * (Math.Pow(1 + change, 1.0 / 3) - 1) : -change) * here.Variance / Math.Sqrt(noise);
            if (score > (next <= rung + 2 ? NearLimit : FarLimit)) return false;
        }

        return true;
    }
}
