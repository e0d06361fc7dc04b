using MathNet.Numerics.LinearAlgebra;
using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Patterns;

namespace PointVar.Regression;

/// <summary>
/// Guan's estimator B = A + V₁ − V₂, as published. Points that share all their pieces are added up first, so that past
/// that sum the cost does not depend on their number.
/// </summary>
internal static class GuanVariance
{
    /// <summary>
    /// V₁ − V₂, equations (15) and (16), by way of Appendix A. With k sources, V₁ is 1/k of the sum over pairs of
    /// different points in one source, and V₂ is 1/k² of that over pairs in any two. Each sum over pairs is the square
    /// of a sum over points, less each point's product with itself.
    /// </summary>
    public static Matrix<double> ExcessOverPoisson(Sample sample, ShiftedBlocks blocks, Work work)
    {
        int k = blocks.Layout.Sources;
        int size = blocks.Functions.Length;
        PointSums sums = SumOverPoints(GroupPoints(sample, blocks, work), blocks, work);

        // −V₂ has each point's product with itself added back, so the total starts from those.
        double[] excess = sums.SelfProductsOfV2;

        // V₁.
        foreach (double[] source in sums.BySource)
        {
            blocks.AddSquares(excess, source, 1.0 / k);
        }

        for (int piece = 0; piece < blocks.Pieces.Count; piece++)
        {
            blocks.AddSquares(excess, blocks.RowOf(piece), -sums.SquaredWeightByPiece[piece] / k);
        }

        // The rest of −V₂.
        blocks.AddSquares(excess, sums.BySource.AddUp(), -1.0 / k / k);
        return Matrix<double>.Build.Dense(size, size, excess);
    }

    private static PointSums SumOverPoints(Dictionary<long, PointGroup> groups, ShiftedBlocks blocks, Work work)
    {
        int k = blocks.Layout.Sources;
        double[][] bySource = blocks.NewSourceRows();
        var squaredWeights = new double[blocks.Pieces.Count];
        var selfProducts = new double[blocks.Functions.Length * blocks.Functions.Length];

        var overSources = new double[blocks.RowLength];
        var holding = new List<(int Source, Point Offset)>();
        int done = 0;
        foreach (PointGroup group in groups.Values)
        {
            work.Report((double)done / groups.Count);
            done++;

            blocks.Layout.FindSources(group.Place, holding);
            if ((double)holding.Count * blocks.RowLength * groups.Count > ShiftedBlocks.MaxOperations)
            {
                throw ShiftedBlocks.TooLarge();
            }

            Array.Clear(overSources, 0, overSources.Length);
            foreach ((int source, Point offset) in holding)
            {
                int piece = blocks.Pieces.IndexOf(offset);
                double[] row = blocks.RowOf(piece);
                Vectors.AddTo(bySource[source], row, group.Weight);
                Vectors.AddTo(overSources, row, 1);
                squaredWeights[piece] += group.SquaredWeight;
            }

            blocks.AddSquares(selfProducts, overSources, group.SquaredWeight / k / k);
        }

        return new PointSums(bySource, squaredWeights, selfProducts);
    }

    /// <summary>Gathers the points that lie in the same piece of the same sources.</summary>
    private static Dictionary<long, PointGroup> GroupPoints(Sample sample, ShiftedBlocks blocks, Work work)
    {
        double[][] cuts = Arithmetic.Tabulate(sample.Dimension, axis => PieceEdges(sample.Region, blocks, axis));
        PointSet points = sample.Points;
        var groups = new Dictionary<long, PointGroup>();
        for (int i = 0; i < points.Length; i++)
        {
            work.ThrowIfStopped();
            Point place = points[i];
            (long cell, Point centre) = Locate(place, cuts);
            double weight = 1 / blocks.Fit.InCellAt(place);
            double events = points.EventsAt(i);

            groups.TryGetValue(cell, out PointGroup group);
            groups[cell] = new PointGroup(
                centre,
                group.Weight + events * weight,
                group.SquaredWeight + events * weight * weight
            );
        }

        return groups;
    }

    /// <summary>The edges of every piece of every source, on one axis of the window.</summary>
    private static double[] PieceEdges(Region region, ShiftedBlocks blocks, int axis)
    {
        double[] corners = blocks.Layout.SourceEdges(axis);
        double[] offsets = blocks.Pieces.Edges[axis];
        if ((double)corners.Length * offsets.Length > ShiftedBlocks.MaxValues)
        {
            throw ShiftedBlocks.TooLarge();
        }

        IEnumerable<double> edges = corners.SelectMany(corner => offsets.Select(offset => corner + offset));
        return Cuts.Between(region.Minimum[axis], region.Maximum[axis], edges);
    }

    private static (long Cell, Point Centre) Locate(Point place, double[][] cuts)
    {
        long cell = 0;
        Point centre = default;
        for (int axis = 0; axis < cuts.Length; axis++)
        {
            double[] edges = cuts[axis];
            int index = Cuts.IndexOf(edges, place[axis]);
            cell = cell * edges.Length + index;
            centre = centre.With(axis, (edges[index] + edges[index + 1]) / 2);
        }

        return (cell, centre);
    }

    /// <param name="Weight">Σ 1/λ over its points.</param>
    /// <param name="SquaredWeight">Σ 1/λ².</param>
    private readonly record struct PointGroup(Point Place, double Weight, double SquaredWeight);

    /// <param name="BySource">For each source, the row of Σ yλ(shifted x)/λ(x) over its points.</param>
    /// <param name="SquaredWeightByPiece">Σ 1/λ² over the points in that piece of any source.</param>
    /// <param name="SelfProductsOfV2">The matrix that pairing each point with itself would add to V₂.</param>
    private sealed record PointSums(double[][] BySource, double[] SquaredWeightByPiece, double[] SelfProductsOfV2);
}
