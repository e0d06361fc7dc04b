namespace PointVar.Dispersion;

/// <summary>
/// The dispersion about a smooth rate, from second differences of the counts in cells as wide as the kernel. A trend
/// cancels in them. What remains of a curved rate fades fast as the cells shrink, and bursts do not.
/// </summary>
internal sealed record LocalDispersion(double Dispersion, double Freedom, bool IsClustered)
{
    /// <summary>A fall by more than this when the cells are halved is the rate's curvature.</summary>
    private const double Steep = 3.5;

    /// <summary>How seldom Poisson events may be taken for clustered ones.</summary>
    private const double Level = 0.01;

    private const double EnoughFreedom = 12, MostCells = 1 << 18;

    public static LocalDispersion Of(Sample sample, double radius, Work work)
    {
        if (sample.Count < 2) return new(1, double.PositiveInfinity, false);
        double side = Math.Min((sample.Dimension == 1 ? 2 : 3.5) * radius, Grid.SideFor(sample.Region, Math.Pow(6, sample.Dimension) * sample.Region.BoundsVolume / sample.Volume));
        side = Math.Max(side, Grid.SideFor(sample.Region, MostCells / Math.Pow(4, sample.Dimension)));
        LocalDispersion WithCells(double length) => At(sample, length, work);
        LocalDispersion coarse = WithCells(side), fine = WithCells(side / 2);
        for (int halvings = 0; halvings < 6 && coarse.Dispersion > Steep * Math.Max(1, fine.Dispersion); halvings++) (coarse, fine) = (fine, WithCells((side /= 2) / 2));

        // In space, the widest cells are too few to confirm what the finer ones show.
        bool isClustered = WithCells(side / 4).IsClustered || (sample.Dimension > 1 && IsAboveOne(fine.Dispersion, fine.Freedom, Level / 5))
            || (fine.IsClustered && coarse.IsClustered && coarse.Dispersion < 2 * fine.Dispersion);
        bool pools = coarse.Freedom < EnoughFreedom && coarse.Dispersion < 1.5 * fine.Dispersion;
        return new(Math.Max(1, pools ? Math.Max(coarse.Dispersion, fine.Dispersion) : coarse.Dispersion), pools ? (coarse.Freedom + fine.Freedom) / 2 : coarse.Freedom, isClustered);
    }

    private static LocalDispersion At(Sample sample, double side, Work work)
    {
        work.ThrowIfStopped();
        side = Math.Max(side, Grid.SideFor(sample.Region, MostCells));
        (sample, Grid grid) = sample.InEvenCells(axis => (int)Math.Round(sample.Region.Side(axis) / side));
        double[] counts = sample.CountIn(grid).Counts, shares = Array.ConvertAll(sample.Region.CellVolumes(grid), volume => volume / grid.CellVolume);
        double observed = 0, expected = 0, squares = 0;
        for (int axis = 0, stride = 1; axis < sample.Dimension; stride *= grid.Cells[axis++])
        {
            for (int cell = 0; cell < grid.Count; cell++)
            {
                if (grid.Position(cell, axis) is var position && (position == 0 || position == grid.Cells[axis] - 1)) continue;
                if (Math.Min(shares[cell], Math.Min(shares[cell - stride], shares[cell + stride])) < 0.5) continue;
                (double before, double here, double after) = (1 / shares[cell - stride], -2 / shares[cell], 1 / shares[cell + stride]);
                double poisson = before * before * counts[cell - stride] + here * here * counts[cell] + after * after * counts[cell + stride];
                observed += (before * counts[cell - stride] + here * counts[cell] + after * counts[cell + stride]).Squared();
                (expected, squares) = (expected + poisson, squares + poisson * poisson);
            }
        }

        // Neighbouring differences share cells, so each is worth 36/70 of a degree of freedom in a row, and less across rows.
        if (expected == 0) return new(1, double.PositiveInfinity, false);
        double freedom = Math.Max(1, expected * expected / squares / (70.0 / 36 + sample.Dimension - 1)), dispersion = observed / expected;
        return new(dispersion, freedom, IsAboveOne(dispersion, freedom, Level));
    }

    private static bool IsAboveOne(double dispersion, double freedom, double level) =>
        freedom.IsFinite() && dispersion > Quantiles.Gamma(freedom / 2, Quantiles.Normal(level)) / (freedom / 2);
}
