using System.Runtime.CompilerServices;
using MathNet.Numerics.Interpolation;

namespace PointVar.Variance;

/// <summary>
/// Σ m(x) for the centered estimator on a box, where m(x) integrates w/γ over the window. m is the integral over the
/// whole ball, less what lies past each face, with inclusion and exclusion where faces meet.
/// </summary>
internal sealed class KernelMass
{
    private const int FaceNodes = 24;
    private readonly Region _box;
    private readonly RadialFunction _weight;
    private readonly int _order;

    /// <summary>What lies past a face, against the arc cosine of the face's distance in ranges, in which it is smooth.</summary>
    private readonly Barycentric[] _pastFace;

    private KernelMass(Region box, RadialFunction weight)
    {
        (_box, _weight) = (box, weight);
        _order = box.Dimension == 3 ? 12 : weight.Range < box.Width / 2 ? 20 : 64;
        double[] angles = Arithmetic.Tabulate(FaceNodes + 1, i => Math.PI / 4 * (1 - Math.Cos(Math.PI * i / FaceNodes)));
        double[] chebyshev = Arithmetic.Tabulate(FaceNodes + 1, i => (i % 2 == 0 ? 1 : -1) * (i % FaceNodes == 0 ? 0.5 : 1));
        _pastFace = Arithmetic.Tabulate(box.Dimension, axis => new Barycentric(
            angles,
            Array.ConvertAll(angles, angle => Past(Point.From(other => other == axis ? weight.Range * Math.Cos(angle) : 0), 1, _order, 0)),
            chebyshev));
    }

    /// <param name="omega">∫w, known exactly, so that only the small excess of 1/γ over 1/|W| is integrated.</param>
    public static double Total(Sample sample, RadialFunction weight, double omega, Work work)
    {
        var mass = new KernelMass(sample.Region, weight);
        double whole = omega / sample.Volume + mass.Past(default, 0, 2 * mass._order, 1 / sample.Volume);
        return sample.Count * whole - work.MapSlices(sample.Points.Length, 1 << 12, 64, (from, to) => mass.Outside(sample.Points, from, to, work)).Sum();
    }

    [MethodImpl(Arithmetic.Hot)]
    private double Outside(PointSet points, int from, int to, Work work)
    {
        Point margin = Point.From(axis => axis < _box.Dimension ? _weight.Range : 0);
        var interior = new Box(_box.Dimension, _box.Minimum + margin, _box.Maximum - margin);
        double sum = 0;
        for (int i = from; i < to; i++)
        {
            if (interior.Contains(points[i])) continue;
            work.ThrowIfStopped();
            sum -= points.EventsAt(i) * SignedSum(points[i], 0, default, 0, 0);
        }

        return sum;
    }

    /// <summary>Over each choice of at most one face an axis, what lies past them all, with the sign (−1)^faces.</summary>
    private double SignedSum(Point point, int axis, Point distances, int faces, int lastFace)
    {
        if (distances.Length >= _weight.Range) return 0;
        if (axis == _box.Dimension) return faces == 0 ? 0 : faces == 1 ? _pastFace[lastFace].Interpolate(Math.Acos(distances[lastFace] / _weight.Range)) : Past(distances, faces, Math.Min(_order, 10), 0);
        return SignedSum(point, axis + 1, distances, faces, lastFace)
            - SignedSum(point, axis + 1, distances.With(axis, point[axis] - _box.Minimum[axis]), faces + 1, axis)
            - SignedSum(point, axis + 1, distances.With(axis, _box.Maximum[axis] - point[axis]), faces + 1, axis);
    }

    /// <summary>∫ w (1/γ − less) over the shifts past the given faces. An axis with no face counts both ways.</summary>
    private double Past(Point distances, int faces, int order, double less)
    {
        int[] axes = [.. Enumerable.Range(0, _box.Dimension).OrderByDescending(axis => distances[axis])];
        (double Node, double Weight)[] rule = Quadrature.Rule(order);
        return (1 << (axes.Length - faces)) * Nest(0, 0, 1);

        // The outer axes use v = R sin θ, which smooths the square root at the ball's surface.
        double Nest(int level, double square, double overlap)
        {
            if (level == axes.Length) return _weight.At(Math.Sqrt(square)) * (1 / overlap - less);
            double room = _weight.Range.Squared() - square, low = distances[axes[level]], side = _box.Side(axes[level]), sum = 0;
            for (int inner = level + 1; inner < axes.Length; inner++) room -= distances[axes[inner]].Squared();
            if (room <= low * low) return 0;
            bool isInnermost = level == axes.Length - 1;
            double high = Math.Sqrt(room), from = isInnermost ? low : Math.Asin(low / high), span = (isInnermost ? high : Math.PI / 2) - from;
            foreach ((double node, double weight) in rule)
            {
                double at = from + node * span, shift = isInnermost ? at : high * Math.Sin(at);
                sum += weight * (isInnermost ? 1 : high * Math.Cos(at)) * Nest(level + 1, square + shift * shift, overlap * (side - shift));
            }

            return sum * span;
        }
    }
}
