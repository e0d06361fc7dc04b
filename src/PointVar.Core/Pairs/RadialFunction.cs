using PointVar.Numerics;

namespace PointVar.Pairs;

/// <summary>
/// A function of a pair's distance that is 0 past its range. The pair engine vectorises the three simple shapes.
/// </summary>
internal abstract record RadialFunction(double Range)
{
    /// <summary>
    /// Ascending distances, the last being the range. In one dimension the function is quadratic between them, and 0
    /// below the first.
    /// </summary>
    public virtual double[] Breaks => [0, Range];

    /// <summary>The value at a distance within the range.</summary>
    public abstract double At(double distance);
}

/// <summary>1 up to and including the range.</summary>
internal sealed record StepFunction(double Range) : RadialFunction(Range)
{
    public override double At(double distance) => 1;
}

/// <summary>1 − r/range.</summary>
internal sealed record ConeFunction(double Range) : RadialFunction(Range)
{
    public override double At(double distance) => 1 - distance / Range;
}

/// <summary>1 − ((r − centre)/half-width)², where that is positive.</summary>
internal sealed record ParabolaFunction(double Centre, double HalfWidth) : RadialFunction(Centre + HalfWidth)
{
    public override double[] Breaks => [Math.Max(0, Centre - HalfWidth), Range];

    public override double At(double distance) => Math.Max(0, 1 - ((distance - Centre) / HalfWidth).Squared());
}
