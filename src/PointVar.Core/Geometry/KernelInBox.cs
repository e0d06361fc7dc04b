using PointVar.Numerics;

namespace PointVar.Geometry;

/// <summary>Integrates a smoothing kernel, centred on a place, over a box.</summary>
internal sealed class KernelInBox(SmoothingKernel kernel, Box box, Point place)
{
    /// <summary>The nodes between two kinks, where the integrand is smooth.</summary>
    private const int QuadratureOrder = 16;

    public double Integrate() =>
        kernel.Shape == KernelShape.Gaussian
            ? IntegrateGaussian()
            : IntegrateSlice(box.Dimension - 1, squaredOffset: 0);

    /// <summary>A Gaussian is a product over the axes.</summary>
    private double IntegrateGaussian()
    {
        double MassPast(double distance) => Tails.Normal(Math.Min(kernel.Range, distance) / kernel.Bandwidth);

        double product = 1;
        for (int axis = 0; axis < box.Dimension; axis++)
        {
            double shareInside = 1 - MassPast(ToLowFace(axis)) - MassPast(ToHighFace(axis));
            product = product * Math.Sqrt(2 * Math.PI) * kernel.Bandwidth * shareInside;
        }

        return product;
    }

    /// <summary>
    /// The integral over the axes up to <paramref name="axis"/>, in a slice that the later axes have put at a squared
    /// distance from the place. The offset on this axis is reach × sin(angle), which is smooth at the ball's ends.
    /// </summary>
    private double IntegrateSlice(int axis, double squaredOffset)
    {
        double reach = Math.Sqrt(Math.Max(0, kernel.Range.Squared() - squaredOffset));
        double from = Math.Max(-reach, box.Minimum[axis] - place[axis]);
        double to = Math.Min(reach, ToHighFace(axis));
        if (to <= from)
        {
            return 0;
        }

        return axis == 0
            ? IntegrateSegment(from, to, squaredOffset)
            : IntegrateByAngle(axis, squaredOffset, reach, from, to);
    }

    /// <summary>Exact, since both kernels are at most quadratic along a line.</summary>
    private double IntegrateSegment(double from, double to, double squaredOffset)
    {
        if (kernel.Shape == KernelShape.Uniform)
        {
            return to - from;
        }

        double meanSquaredDistance = squaredOffset + (from * from + from * to + to * to) / 3;
        return (to - from) * (1 - meanSquaredDistance / kernel.Bandwidth.Squared());
    }

    private double IntegrateByAngle(int axis, double squaredOffset, double reach, double from, double to)
    {
        double SliceAt(double angle)
        {
            double offset = reach * Math.Sin(angle);
            return reach * Math.Cos(angle) * IntegrateSlice(axis - 1, squaredOffset + offset.Squared());
        }

        double[] angles = Cuts.Between(Math.Asin(from / reach), Math.Asin(to / reach), Kinks(axis, reach));
        double sum = 0;
        for (int i = 1; i < angles.Length; i++)
        {
            sum += Quadrature.Integrate(SliceAt, angles[i - 1], angles[i], QuadratureOrder);
        }

        return sum;
    }

    /// <summary>The angles at which the slice's ball starts to cross a face or a corner of the earlier axes.</summary>
    private IEnumerable<double> Kinks(int axis, double reach)
    {
        double[] Faces(int inner) => inner < axis ? [0, ToLowFace(inner), ToHighFace(inner)] : [0];

        foreach (double x in Faces(0))
        {
            foreach (double y in Faces(1))
            {
                double angle = Math.Acos(Math.Min(1, Math.Sqrt(x * x + y * y) / reach));
                if (angle != 0)
                {
                    yield return angle;
                    yield return -angle;
                }
            }
        }
    }

    private double ToLowFace(int axis) => place[axis] - box.Minimum[axis];

    private double ToHighFace(int axis) => box.Maximum[axis] - place[axis];
}
