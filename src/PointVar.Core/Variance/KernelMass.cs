using System.Runtime.CompilerServices;
using MathNet.Numerics.Interpolation;
using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Pairs;
using PointVar.Patterns;

namespace PointVar.Variance;

/// <summary>
/// Σ m(x) for the centered estimator on a box, where m(x) integrates w/γ over the window. m is the integral over the
/// whole ball, less what lies past each face, with inclusion and exclusion where faces meet. An error in the sum is
/// multiplied by the points per bandwidth, so it must be accurate.
/// </summary>
internal sealed class KernelMass
{
    /// <summary>The degree of the polynomial that interpolates what lies past one face.</summary>
    private const int FaceDegree = 24;

    // The nodes on each axis. 1/γ is steep where a kernel reaches past half the box, and the cost in space is cubic.
    private const int UsualOrder = 20;
    private const int WideKernelOrder = 64;
    private const int OrderInSpace = 12;

    /// <summary>What lies past several faces is small, and is integrated afresh for each point.</summary>
    private const int CornerOrder = 10;

    // Fewer points are not worth a thread's while.
    private const int MinPointsPerSlice = 1 << 12;
    private const int MaxSlices = 64;

    private readonly Region _box;
    private readonly RadialFunction _weight;
    private readonly int _order;

    /// <summary>
    /// For each axis, what lies past a face, against the arc cosine of the face's distance in ranges, in which it is
    /// smooth.
    /// </summary>
    private readonly Barycentric[] _pastFace;

    private KernelMass(Region box, RadialFunction weight)
    {
        _box = box;
        _weight = weight;
        _order = OrderFor(box, weight.Range);
        _pastFace = Arithmetic.Tabulate(box.Dimension, InterpolatePastFace);
    }

    /// <param name="omega">∫w, known exactly, so that only the small excess of 1/γ over 1/|W| is integrated.</param>
    public static double Total(Sample sample, RadialFunction weight, double omega, Work work)
    {
        if (sample.Region.HasGaps)
        {
            return LineMass.Total(sample, weight, work);
        }

        var mass = new KernelMass(sample.Region, weight);
        double excess = mass.Past(distances: default, faces: 0, 2 * mass._order, baseline: 1 / sample.Volume);
        double wholeBall = omega / sample.Volume + excess;

        double OutsideOf(int from, int to) => mass.Outside(sample.Points, from, to, work);
        double outside = work.MapSlices(sample.Points.Length, MinPointsPerSlice, MaxSlices, OutsideOf).Sum();
        return sample.Count * wholeBall - outside;
    }

    private static int OrderFor(Region box, double range)
    {
        if (box.Dimension == 3)
        {
            return OrderInSpace;
        }

        return range < box.Width / 2 ? UsualOrder : WideKernelOrder;
    }

    /// <summary>Through Chebyshev's points on the angles from 0 to π/2.</summary>
    private Barycentric InterpolatePastFace(int axis)
    {
        var angles = new double[FaceDegree + 1];
        var masses = new double[FaceDegree + 1];
        var weights = new double[FaceDegree + 1];
        for (int i = 0; i <= FaceDegree; i++)
        {
            angles[i] = Math.PI / 4 * (1 - Math.Cos(Math.PI * i / FaceDegree));
            Point distances = default(Point).With(axis, _weight.Range * Math.Cos(angles[i]));
            masses[i] = Past(distances, faces: 1, _order);

            double sign = i % 2 == 0 ? 1 : -1;
            weights[i] = i is 0 or FaceDegree ? sign / 2 : sign;
        }

        return new Barycentric(angles, masses, weights);
    }

    /// <summary>What the balls about some of the points have outside the box.</summary>
    [MethodImpl(Arithmetic.Hot)]
    private double Outside(PointSet points, int from, int to, Work work)
    {
        Point margin = Point.From(axis => axis < _box.Dimension ? _weight.Range : 0);
        var interior = new Box(_box.Dimension, _box.Minimum + margin, _box.Maximum - margin);
        double sum = 0;
        for (int i = from; i < to; i++)
        {
            if (interior.Contains(points[i]))
            {
                continue;
            }

            work.ThrowIfStopped();
            sum -= points.EventsAt(i) * SignedSum(points[i], axis: 0, distances: default, faces: 0, lastAxis: 0);
        }

        return sum;
    }

    /// <summary>
    /// Over each choice of at most one face an axis, what lies past them all, with the sign (−1)^faces.
    /// </summary>
    /// <param name="axis">The first axis on which the choice is still open.</param>
    /// <param name="distances">From the point to the faces chosen so far; 0 on the other axes.</param>
    /// <param name="lastAxis">The axis of the last face chosen.</param>
    private double SignedSum(Point point, int axis, Point distances, int faces, int lastAxis)
    {
        if (distances.Length >= _weight.Range)
        {
            return 0;
        }

        if (axis == _box.Dimension)
        {
            return faces switch
            {
                0 => 0,
                1 => _pastFace[lastAxis].Interpolate(Math.Acos(distances[lastAxis] / _weight.Range)),
                _ => Past(distances, faces, CornerOrder),
            };
        }

        Point withLowFace = distances.With(axis, point[axis] - _box.Minimum[axis]);
        Point withHighFace = distances.With(axis, _box.Maximum[axis] - point[axis]);
        return SignedSum(point, axis + 1, distances, faces, lastAxis)
            - SignedSum(point, axis + 1, withLowFace, faces + 1, axis)
            - SignedSum(point, axis + 1, withHighFace, faces + 1, axis);
    }

    /// <summary>
    /// ∫ w (1/γ − baseline) over the shifts past the given faces. An axis with no face counts both ways.
    /// </summary>
    private double Past(Point distances, int faces, int order, double baseline = 0)
    {
        int[] axes = [.. Enumerable.Range(0, _box.Dimension).OrderByDescending(axis => distances[axis])];
        var integral = new ShiftIntegral(_box, _weight, distances, axes, Quadrature.Rule(order), baseline);
        int mirrorImages = 1 << (axes.Length - faces);
        return mirrorImages * integral.From(level: 0, squaredShift: 0, overlap: 1);
    }

    /// <summary>A nested integral over the shifts in the kernel's ball that pass some distance on each axis.</summary>
    /// <param name="axes">From the outermost integral to the innermost.</param>
    private readonly struct ShiftIntegral(
        Region box,
        RadialFunction kernel,
        Point distances,
        int[] axes,
        (double Node, double Weight)[] rule,
        double baseline
    )
    {
        /// <summary>The integral over the axes from one level inwards.</summary>
        /// <param name="squaredShift">The squared length of the shift on the outer axes.</param>
        /// <param name="overlap">Their factors of γ, each a side less its shift.</param>
        public double From(int level, double squaredShift, double overlap)
        {
            if (level == axes.Length)
            {
                return kernel.At(Math.Sqrt(squaredShift)) * (1 / overlap - baseline);
            }

            double low = distances[axes[level]];
            double squaredHigh = SquaredRoom(level, squaredShift);
            if (squaredHigh <= low * low)
            {
                return 0;
            }

            // The outer axes use v = R sin θ, which smooths the square root at the ball's surface.
            bool isInnermost = level == axes.Length - 1;
            double high = Math.Sqrt(squaredHigh);
            double start = isInnermost ? low : Math.Asin(low / high);
            double end = isInnermost ? high : Math.PI / 2;
            double side = box.Side(axes[level]);

            double sum = 0;
            foreach ((double node, double weight) in rule)
            {
                double at = start + node * (end - start);
                double shift = isInnermost ? at : high * Math.Sin(at);
                double jacobian = isInnermost ? 1 : high * Math.Cos(at);
                sum += weight * jacobian * From(level + 1, squaredShift + shift * shift, overlap * (side - shift));
            }

            return sum * (end - start);
        }

        /// <summary>The largest squared shift at a level that lets the inner axes still pass their distances.</summary>
        private double SquaredRoom(int level, double squaredShift)
        {
            double room = kernel.Range.Squared() - squaredShift;
            for (int inner = level + 1; inner < axes.Length; inner++)
            {
                room -= distances[axes[inner]].Squared();
            }

            return room;
        }
    }
}
