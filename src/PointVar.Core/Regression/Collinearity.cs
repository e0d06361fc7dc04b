using MathNet.Numerics.LinearAlgebra;
using PointVar.Geometry;
using PointVar.Numerics;

namespace PointVar.Regression;

/// <summary>Refuses a term that the earlier terms explain, and names them.</summary>
internal static class Collinearity
{
    /// <summary>A smaller share of a term's variance, left after regression on the others, is rounding error.</summary>
    private const double MinUnexplainedShare = 1e-9;

    /// <summary>The message leaves out terms with a smaller share of the largest weight.</summary>
    private const double MinNamedWeight = 0.01;

    /// <summary>A staircase with fewer steps is a covariate of its own, and not a sampled slope.</summary>
    private const int MinSlopeSteps = 16;

    /// <summary>
    /// Rounding to even steps adds 1/12 of a squared step to the variance. This allows half as much again.
    /// </summary>
    private const double RoundingVariance = 1.0 / 8;

    public static void RequireNone(Design design)
    {
        Matrix<double> gram = Fit.Moments(design.Values, design.Volumes);

        // The first term after the constant is centred, so the constant explains none of it.
        for (int term = 2; term < gram.RowCount; term++)
        {
            Vector<double> shared = gram.Column(term, 0, term);
            Vector<double> weights = gram.SubMatrix(0, term, 0, term).Solve(shared);
            double unexplained = gram[term, term] - weights * shared;
            double minShare = MinUnexplainedShare + StaircaseShare(design, term, weights);
            if (!(unexplained > minShare * gram[term, term]))
            {
                throw FitErrors.Collinear(design.Terms[term].Name, NamesWithWeight(design, weights));
            }
        }
    }

    private static IEnumerable<string> NamesWithWeight(Design design, Vector<double> weights)
    {
        double minWeight = MinNamedWeight * weights.InfinityNorm();
        return Enumerable
            .Range(1, weights.Count - 1)
            .Where(other => Math.Abs(weights[other]) > minWeight)
            .Select(other => design.Terms[other].Name);
    }

    /// <summary>
    /// A slope sampled in n steps differs from the trend by 1/n² of its variance, which is no information.
    /// </summary>
    /// <param name="weights">The term's regression on the earlier ones.</param>
    private static double StaircaseShare(Design design, int term, Vector<double> weights)
    {
        // There is one trend for each axis, in their order.
        int[] trends = [.. Enumerable.Range(1, term - 1).Where(other => design.Terms[other].IsLinear)];
        double share = 0;
        for (int axis = 0; axis < trends.Length; axis++)
        {
            double low = design.Mesh.Edges[axis][0];
            double high = design.Mesh.Edges[axis][^1];
            int steps = design.Terms[term].Edges[axis].Count(edge => edge > low && edge < high) + 1;
            if (steps < MinSlopeSteps)
            {
                continue;
            }

            int trend = trends[axis];
            Point oneStep = default(Point).With(axis, (high - low) / steps);
            double rise = design.Terms[trend].At(oneStep) * weights[trend] / design.Scales[trend];
            share += rise.Squared() * RoundingVariance;
        }

        return share;
    }
}
