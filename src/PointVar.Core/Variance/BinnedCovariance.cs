using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Patterns;

namespace PointVar.Variance;

/// <summary>
/// The centered cylinder estimate from counts in fine cells, for every bandwidth at once. Its cost does not depend on
/// the clustering, it works on any window, and its cells hold whole lattice steps when the coordinates were rounded.
/// </summary>
internal sealed class BinnedCovariance
{
    // About three cells to the mean spacing on each axis, as far as a transform of modest size allows.
    private const double CellsPerSpacing = 3;
    private const double MinCells = 1024;
    private const double MaxCellsOnLine = 50_000;
    private const double MaxCellsInPlane = 160_000;
    private const double MaxCellsInSpace = 125_000;

    /// <summary>An axis makes do with this share of the cells it wants, rather than double its transform.</summary>
    private const double MinShareOfWanted = 0.8;

    /// <summary>The rest of the transform is padding, which lets lags reach a quarter of the window.</summary>
    private const double UsedShare = 0.8;

    /// <summary>However much padding there is, a side must hold this many of the longest lag.</summary>
    private const int MinLagsPerSide = 3;

    /// <summary>
    /// Lags are divided by their overlap γ, so they end where that falls to this share of the window.
    /// </summary>
    private const double MinOverlapShare = 0.05;

    /// <summary>Keeps the reach short of the first lag that cannot be used.</summary>
    private const double JustUnderOne = 0.999;

    /// <summary>A lag that equals the bandwidth is within it, whatever the rounding.</summary>
    private const double LagTolerance = 1e-12;

    /// <summary>In a thin window Ω can pass |W|, so the mean's share is capped to keep its correction finite.</summary>
    private const double MaxMeanShare = 0.5;

    private readonly Sample _sample;

    /// <summary>The lengths of the lags, ascending. Each but the first also stands for its opposite.</summary>
    private readonly double[] _lags;

    /// <summary>The sum of the covariance terms up to and including each lag.</summary>
    private readonly double[] _sumThrough;

    /// <summary>With gaps, the sum of |W|/γ up to each lag: few pairs make a lag noisy. Study: Variance.</summary>
    private readonly double[]? _noiseThrough;

    public BinnedCovariance(Sample sample, Work work)
    {
        (_sample, Grid) = Bin(sample);
        IsRounded = sample.Rounding is not null;
        (_lags, _sumThrough, double[] noise, Reach) = TermsByLag(_sample, Grid, work);

        // A line's lags are in order already.
        _noiseThrough = _sample.Region.HasGaps ? noise : null;

        Array.Sort(_lags, _sumThrough);
        for (int i = 1; i < _sumThrough.Length; i++)
        {
            _sumThrough[i] += _sumThrough[i - 1];
        }
    }

    public Grid Grid { get; }

    public bool IsRounded { get; }

    /// <summary>The longest bandwidth that can be asked for.</summary>
    public double Reach { get; }

    /// <summary>
    /// λ plus the terms of the lags within the bandwidth. Fitting the mean takes the share Ω/|W| of σ² away, which is
    /// put back. Study: Variance, Hawkes 0.9.
    /// </summary>
    public RawEstimate Estimate(double bandwidth)
    {
        int lags = _lags.FirstAtLeast(bandwidth * (1 + LagTolerance));
        double omega = (2 * lags - 1) * Grid.CellVolume;
        double meanShare = omega / _sample.Volume;
        double variance = (_sample.Intensity + _sumThrough[lags - 1]) / (1 - Math.Min(MaxMeanShare, meanShare));
        double noiseShare = _noiseThrough?[lags - 1] * Grid.CellVolume / _sample.Volume ?? meanShare;
        return new RawEstimate(bandwidth, variance, Terms: 1 / noiseShare);
    }

    /// <summary>For each lag v, Σ r(x) r(x + v)/γ(v), where r is a cell's count less its mean.</summary>
    private static (double[] Lags, double[] Terms, double[] NoiseThrough, double Reach) TermsByLag(
        Sample sample,
        Grid grid,
        Work work
    )
    {
        int[] padded = Array.ConvertAll(grid.Cells, cells => cells == 1 ? 1 : TransformLength(cells));
        (double[] counts, double[] volumes) = sample.CountIn(grid);
        double[] residuals = Arithmetic.Tabulate(grid.Count, cell => counts[cell] - sample.Intensity * volumes[cell]);
        double[] products = Autocorrelation.Of(residuals, grid.Cells, padded, work);
        double[]? overlaps = sample.Region.FillsBounds ? null : Autocorrelation.Of(volumes, grid.Cells, padded, work);

        // Each event's pairing with itself needs no edge correction.
        products[0] -= sample.Count;

        int MaxLagOn(int axis) => Math.Min(padded[axis] - grid.Cells[axis], grid.Cells[axis] / MinLagsPerSide);
        int[] maxLags = Arithmetic.Tabulate(3, MaxLagOn);
        double reach = Enumerable
            .Range(0, sample.Dimension)
            .Min(axis => (maxLags[axis] + JustUnderOne) * grid.Step[axis]);

        var lags = new List<double>();
        var terms = new List<double>();
        var noiseThrough = new List<double>();
        foreach ((int x, int y, int z) in HalfOfLags(maxLags))
        {
            var shift = new Point(x * grid.Step.X, y * grid.Step.Y, z * grid.Step.Z);
            if (shift.Length > reach)
            {
                continue;
            }

            int index = IndexInTransform(x, y, z, padded);
            double overlap = overlaps is null ? sample.Region.Overlap(shift) : overlaps[index] / grid.CellVolume;
            if (index > 0 && overlap < MinOverlapShare * sample.Volume)
            {
                reach = JustUnderOne * shift.Length;
            }

            int directions = index == 0 ? 1 : 2;
            lags.Add(shift.Length);
            terms.Add(directions * products[index] / overlap);
            noiseThrough.Add(noiseThrough.LastOrDefault() + directions * sample.Volume / overlap);
        }

        return ([.. lags], [.. terms], [.. noiseThrough], reach);
    }

    /// <summary>Negative lags wrap around to the end of their axis.</summary>
    private static int IndexInTransform(int x, int y, int z, int[] padded)
    {
        int column = (x + padded[0]) % padded[0];
        int row = (y + padded[1]) % padded[1];
        return column + padded[0] * (row + padded[1] * z);
    }

    /// <summary>The lag 0, and one of each pair of opposite lags.</summary>
    private static IEnumerable<(int X, int Y, int Z)> HalfOfLags(int[] maxLags)
    {
        for (int z = 0; z <= maxLags[2]; z++)
        {
            int firstY = z == 0 ? 0 : -maxLags[1];
            for (int y = firstY; y <= maxLags[1]; y++)
            {
                int firstX = z == 0 && y == 0 ? 0 : -maxLags[0];
                for (int x = firstX; x <= maxLags[0]; x++)
                {
                    yield return (x, y, z);
                }
            }
        }
    }

    private static int TransformLength(double cells) => Arithmetic.NextPowerOfTwo((int)Math.Ceiling(cells / UsedShare));

    /// <summary>A grid that fills its transform, and the part of the sample that it covers.</summary>
    private static (Sample Covered, Grid Grid) Bin(Sample sample)
    {
        Region region = sample.Region;
        double inWindow = Math.Max(MinCells, Math.Pow(CellsPerSpacing, sample.Dimension) * sample.Count);
        double inBounds = inWindow * region.BoundsVolume / region.Volume;
        double affordable = sample.Dimension switch
        {
            1 => MaxCellsOnLine,
            2 => MaxCellsInPlane,
            _ => MaxCellsInSpace,
        };
        double cellSide = Grid.SideFor(region, Math.Min(inBounds, affordable));

        int CellsOn(int axis) => (int)(UsedShare * TransformLength(MinShareOfWanted * region.Side(axis) / cellSide));
        return sample.InEvenCells(CellsOn);
    }
}
