using PointVar.Diagnostics;
using PointVar.Geometry;

namespace PointVar.Regression;

internal enum BlockMethod
{
    Corrected,
    Overlapping,
    NonOverlapping,
    ThinnedBootstrap,
    Poisson,
}

/// <summary>How to estimate a covariance. Sizes and steps have one length for all axes, or one for each.</summary>
internal sealed record BlockRequest(
    BlockMethod Method,
    double[]? Size = null,
    double[]? Step = null,
    int Thinnings = 20,
    int Resamples = 499,
    int Seed = 0
)
{
    /// <summary>The size on each of three axes, those beyond the dimension being 1. Null if none was given.</summary>
    public Point? SizeIn(int dimension) => PerAxis(Size, dimension);

    /// <summary>The step, in the same form as <see cref="SizeIn"/>.</summary>
    public Point? StepIn(int dimension) => PerAxis(Step, dimension);

    private static Point? PerAxis(double[]? lengths, int dimension)
    {
        if (lengths is null)
        {
            return null;
        }

        if (lengths.Length != 1 && lengths.Length != dimension)
        {
            string allowed = Invariant($"one length, or one for each of the {dimension} axes");
            throw Errors.InvalidParameter(
                $"-BlockSize and -BlockStep take {allowed}, but {lengths.Length} were given."
            );
        }

        return Point.From(axis => axis < dimension ? lengths[axis % lengths.Length] : 1);
    }
}
