using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Patterns;
using PointVar.Patterns.Shares;

namespace PointVar.Dispersion;

/// <summary>
/// The dispersion about a smooth rate, from second differences of the counts in cells as wide as the kernel. A trend
/// cancels in them. What remains of a curved rate fades fast as the cells shrink, and bursts do not.
/// </summary>
internal sealed record LocalDispersion(double Dispersion, double Freedom, bool IsClustered)
{
    /// <summary>
    /// A cell's side in kernel radii. A square needs more, to hold as much of a cluster. Study: Bands.
    /// </summary>
    private const double SideOnLine = 2;
    private const double SideInSpace = 3.5;

    /// <summary>Fewer cells along an axis leave too few second differences.</summary>
    private const double MinCellsAcross = 6;
    private const double MaxCells = 1 << 18;

    /// <summary>A fall by more than this when the cells are halved is the rate's curvature. Study: Bands.</summary>
    private const double SteepFall = 3.5;
    private const int MaxHalvings = 6;

    /// <summary>How seldom Poisson events may be taken for clustered ones. Study: Bands, Poisson rows.</summary>
    private const double Level = 0.01;

    /// <summary>The same, for one size of cell that no other confirms.</summary>
    private const double UnconfirmedLevel = Level / 5;

    /// <summary>Two sizes of cell that differ by less show the same bursts, and no curvature. Study: Bands.</summary>
    private const double AgreeingRatio = 2;

    /// <summary>An estimate with less freedom is pooled with the finer one, if they are close. Study: Bands.</summary>
    private const double EnoughFreedom = 12;
    private const double PoolingRatio = 1.5;

    /// <summary>A cell with less of itself in the window is too noisy to use.</summary>
    private const double MinShareInWindow = 0.5;

    /// <summary>Neighbouring differences in a row share cells, so this many make one degree of freedom.</summary>
    private const double DifferencesPerFreedom = 70.0 / 36;

    private static readonly LocalDispersion Unknown = new(1, double.PositiveInfinity, IsClustered: false);

    public static LocalDispersion Of(Sample sample, double radius, Work work)
    {
        if (sample.Count < 2)
        {
            return Unknown;
        }

        // A share has no exposure in a gap anyway.
        if (sample.Region.HasGaps && sample.Population is null)
        {
            return Of(sample.WithoutGaps(), WatchedWithin(sample.Region, radius), work);
        }

        double side = FirstSide(sample, radius);
        LocalDispersion coarse = WithCells(sample, side, work);
        LocalDispersion fine = WithCells(sample, side / 2, work);
        for (int halving = 0; halving < MaxHalvings && IsCurvature(coarse, fine); halving++)
        {
            side /= 2;
            coarse = fine;
            fine = WithCells(sample, side / 2, work);
        }

        bool finestIsClustered = WithCells(sample, side / 4, work).IsClustered;

        // In space, the widest cells are too few to confirm what the finer ones show.
        bool fineAloneSuffices = sample.Dimension > 1 && IsAboveOne(fine.Dispersion, fine.Freedom, UnconfirmedLevel);
        bool bothAreClustered = fine.IsClustered && coarse.IsClustered;
        bool scalesAgree = bothAreClustered && coarse.Dispersion < AgreeingRatio * fine.Dispersion;
        return Combine(coarse, fine, isClustered: finestIsClustered || fineAloneSuffices || scalesAgree);
    }

    /// <summary>The watched time within a radius on one side of a typical watched instant.</summary>
    private static double WatchedWithin(Region region, double radius)
    {
        const int QuadratureOrder = 32;
        return Quadrature.Integrate(shift => region.Overlap(new Point(shift)), 0, radius, QuadratureOrder)
            / region.Volume;
    }

    private static double FirstSide(Sample sample, double radius)
    {
        Region region = sample.Region;
        double wanted = (sample.Dimension == 1 ? SideOnLine : SideInSpace) * radius;
        double fewestCells = Math.Pow(MinCellsAcross, sample.Dimension) * region.BoundsVolume / sample.Volume;
        double widest = Grid.SideFor(region, fewestCells);

        // It will be halved twice.
        double narrowest = Grid.SideFor(region, MaxCells / Math.Pow(4, sample.Dimension));
        return Math.Max(Math.Min(wanted, widest), narrowest);
    }

    private static bool IsCurvature(LocalDispersion coarse, LocalDispersion fine) =>
        coarse.Dispersion > SteepFall * Math.Max(1, fine.Dispersion);

    /// <summary>The coarse estimate, pooled with the fine one if it has few cells and the two are close.</summary>
    private static LocalDispersion Combine(LocalDispersion coarse, LocalDispersion fine, bool isClustered)
    {
        bool shouldPool = coarse.Freedom < EnoughFreedom && coarse.Dispersion < PoolingRatio * fine.Dispersion;
        double dispersion = shouldPool ? Math.Max(coarse.Dispersion, fine.Dispersion) : coarse.Dispersion;
        double freedom = shouldPool ? (coarse.Freedom + fine.Freedom) / 2 : coarse.Freedom;
        return new LocalDispersion(Math.Max(1, dispersion), freedom, isClustered);
    }

    private static LocalDispersion WithCells(Sample sample, double side, Work work)
    {
        work.ThrowIfStopped();
        side = Math.Max(side, Grid.SideFor(sample.Region, MaxCells));
        (Sample covered, Grid grid) = sample.InEvenCells(axis => (int)Math.Round(sample.Region.Side(axis) / side));
        double observed = 0;
        double expected = 0;
        double expectedSquares = 0;
        foreach ((double difference, double poisson) in SecondDifferences(covered, grid))
        {
            observed += difference.Squared();
            expected += poisson;
            expectedSquares += poisson * poisson;
        }

        if (!(expected > 0))
        {
            return Unknown;
        }

        // Differences along other axes share the same cells again.
        double differences = expected * expected / expectedSquares;
        double freedom = Math.Max(1, differences / (DifferencesPerFreedom + sample.Dimension - 1));
        double dispersion = observed / expected;
        return new LocalDispersion(dispersion, freedom, IsAboveOne(dispersion, freedom, Level));
    }

    /// <summary>Along each axis, each with the variance that independent events give.</summary>
    private static IEnumerable<(double Difference, double Poisson)> SecondDifferences(Sample sample, Grid grid)
    {
        (double[] counts, double[] exposures) = sample.CountIn(grid);
        double minExposure = sample.Population is null ? MinShareInWindow * grid.CellVolume : 1;
        int stride = 1;
        for (int axis = 0; axis < grid.Dimension; axis++)
        {
            for (int cell = 0; cell < grid.Count; cell++)
            {
                int position = grid.Position(cell, axis);
                if (position == 0 || position == grid.Cells[axis] - 1)
                {
                    continue;
                }

                var events = new Row(counts[cell - stride], counts[cell], counts[cell + stride]);
                var exposure = new Row(exposures[cell - stride], exposures[cell], exposures[cell + stride]);
                if (exposure.Least >= minExposure)
                {
                    yield return sample.Population is { } population
                        ? OfShares(events, exposure, population)
                        : OfCounts(events, exposure, grid.CellVolume);
                }
            }

            stride *= grid.Cells[axis];
        }
    }

    /// <summary>Of the counts per whole cell.</summary>
    private static (double Difference, double Poisson) OfCounts(Row events, Row volumes, double cellVolume)
    {
        double a = 1 / (volumes.Before / cellVolume);
        double b = -2 / (volumes.Middle / cellVolume);
        double c = 1 / (volumes.After / cellVolume);
        double difference = a * events.Before + b * events.Middle + c * events.After;
        return (difference, a * a * events.Before + b * b * events.Middle + c * c * events.After);
    }

    /// <summary>Of the shares, weighted by its precision, so that cells count by their reference events.</summary>
    private static (double Difference, double Poisson) OfShares(Row events, Row outOf, Population population)
    {
        double difference =
            events.Before / outOf.Before - 2 * events.Middle / outOf.Middle + events.After / outOf.After;
        double weight = 1 / (1 / outOf.Before + 4 / outOf.Middle + 1 / outOf.After);
        double share = events.Sum / outOf.Sum;
        return (weight * difference, weight * share * population.IndependentDispersion(events.Sum, outOf.Sum));
    }

    private static bool IsAboveOne(double dispersion, double freedom, double level) =>
        freedom.IsFinite() && dispersion > Quantiles.Gamma(freedom / 2, Quantiles.Normal(level)) / (freedom / 2);

    /// <summary>A value for each of three cells in a row.</summary>
    private readonly record struct Row(double Before, double Middle, double After)
    {
        public double Sum => Before + Middle + After;

        public double Least => Math.Min(Middle, Math.Min(Before, After));
    }
}
