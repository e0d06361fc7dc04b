namespace PointVar.Variance;

/// <summary>
/// The centered cylinder estimate from counts in fine cells, for every bandwidth at once. Its cost does not depend on
/// the clustering, it works on any window, and its cells hold whole lattice steps when the coordinates were rounded.
/// </summary>
internal sealed class BinnedCovariance
{
    /// <summary>The rest of the transform is padding, which lets lags reach a quarter of the window.</summary>
    private const double UsedShare = 0.8;

    private readonly Sample _sample;
    private readonly double[] _lags;
    private readonly double[] _sumThrough;

    public BinnedCovariance(Sample sample, Work work)
    {
        (_sample, Grid, IsRounded) = Bin(sample);
        int[] padded = Array.ConvertAll(Grid.Cells, cells => cells == 1 ? 1 : Arithmetic.NextPowerOfTwo((int)Math.Ceiling(cells / UsedShare)));
        (double[] counts, double[] volumes) = _sample.CountIn(Grid);
        double[] products = Autocorrelation.Of(Arithmetic.Tabulate(Grid.Count, cell => counts[cell] - _sample.Intensity * volumes[cell]), Grid.Cells, padded, work);
        double[]? overlaps = _sample.Region.FillsBounds ? null : Autocorrelation.Of(volumes, Grid.Cells, padded, work);

        // Each event's pairing with itself needs no edge correction.
        products[0] -= _sample.Count;
        int[] most = Arithmetic.Tabulate(3, axis => Math.Min(padded[axis] - Grid.Cells[axis], Grid.Cells[axis] / 3));
        double reach = Enumerable.Range(0, sample.Dimension).Min(axis => (most[axis] + 0.999) * Grid.Step[axis]);
        var lags = new List<double>();
        var terms = new List<double>();
        foreach ((int x, int y, int z) in HalfOfLags(most))
        {
            var shift = new Point(x * Grid.Step.X, y * Grid.Step.Y, z * Grid.Step.Z);
            if (shift.Length > reach) continue;
            int index = (x + padded[0]) % padded[0] + padded[0] * ((y + padded[1]) % padded[1] + padded[1] * z);
            double overlap = overlaps?[index] / Grid.CellVolume ?? _sample.Region.Overlap(shift);
            if (index > 0 && overlap < _sample.Volume / 20) reach = 0.999 * shift.Length;
            lags.Add(shift.Length);
            terms.Add((index == 0 ? 1 : 2) * products[index] / overlap);
        }

        (Reach, _lags, _sumThrough) = (reach, [.. lags], [.. terms]);
        Array.Sort(_lags, _sumThrough);
        for (int i = 1; i < _sumThrough.Length; i++) _sumThrough[i] += _sumThrough[i - 1];
    }

    public Grid Grid { get; }

    public bool IsRounded { get; }

    /// <summary>The longest bandwidth that can be asked for.</summary>
    public double Reach { get; }

    /// <summary>Fitting the mean takes the share Ω/|W| of σ² away, which is put back.</summary>
    public RawEstimate Estimate(double bandwidth)
    {
        int lags = _lags.FirstAtLeast(bandwidth * (1 + 1e-12));
        double share = (2 * lags - 1) * Grid.CellVolume / _sample.Volume;
        return new(bandwidth, (_sample.Intensity + _sumThrough[lags - 1]) / (1 - Math.Min(0.5, share)), 1 / share);
    }

    private static IEnumerable<(int X, int Y, int Z)> HalfOfLags(int[] most)
    {
        for (int z = 0; z <= most[2]; z++)
        {
            for (int y = z == 0 ? 0 : -most[1]; y <= most[1]; y++)
                for (int x = z == 0 && y == 0 ? 0 : -most[0]; x <= most[0]; x++) yield return (x, y, z);
        }
    }

    /// <summary>About three cells to the mean spacing, as far as a transform of modest size allows.</summary>
    private static (Sample, Grid, bool) Bin(Sample sample)
    {
        Region region = sample.Region;
        double wanted = Math.Max(1024, Math.Pow(3, sample.Dimension) * sample.Count) * region.BoundsVolume / region.Volume;
        double side = Grid.SideFor(region, Math.Min(wanted, sample.Dimension == 1 ? 50_000 : sample.Dimension == 2 ? 160_000 : 125_000));
        int CellsOn(int axis) => (int)(UsedShare * Arithmetic.NextPowerOfTwo((int)Math.Ceiling(0.8 * region.Side(axis) / side / UsedShare)));
        (Sample covered, Grid grid) = sample.InEvenCells(CellsOn);
        return (covered, grid, sample.Rounding is not null);
    }
}
