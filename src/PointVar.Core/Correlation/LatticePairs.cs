using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Pairs;
using PointVar.Patterns;

namespace PointVar.Correlation;

/// <summary>Rounded points have pairs only at whole steps, which biases a sum over them.</summary>
internal static class LatticePairs
{
    /// <summary>With more shifts within its range, a function's sum over them is as good as its integral.</summary>
    private const double MaxShifts = 200_000;

    /// <summary>What ∫f becomes on the sample's lattice. Null if there is none, or it is too fine to matter.</summary>
    public static double? Integral(Sample sample, RadialFunction function)
    {
        if (sample.Rounding is not { Step: var step, SiteVolume: var siteVolume })
        {
            return null;
        }

        // A site at the range itself counts, though the step was estimated.
        double range = function.Range * (1 + TickLattice.Slack);
        double[] reach = Arithmetic.Tabulate(3, axis => axis < sample.Dimension ? Math.Floor(range / step[axis]) : 0);
        if (reach.Aggregate(1.0, (shifts, steps) => shifts * (2 * steps + 1)) > MaxShifts)
        {
            return null;
        }

        IEnumerable<int> StepsOn(int axis) => Enumerable.Range(-(int)reach[axis], 2 * (int)reach[axis] + 1);
        IEnumerable<double> distances =
            from x in StepsOn(0)
            from y in StepsOn(1)
            from z in StepsOn(2)
            select new Point(x * step.X, y * step.Y, z * step.Z).Length;

        return siteVolume * distances.Where(distance => distance <= range).Sum(function.At);
    }
}
