using PointVar.Numerics;

namespace PointVar.Dispersion;

/// <summary>
/// How well a curve of variance against scale explains the rungs. Each rung is its expected value times a χ² variable,
/// and the curve's common factor, its dispersion, has a closed form.
/// </summary>
internal sealed class RungLikelihood
{
    /// <summary>A timer's rungs can be exactly 0.</summary>
    private const double MinShareOfPoisson = 1e-9;

    /// <summary>Each rung's variance, times its share of the degrees of freedom.</summary>
    private readonly double[] _weighted;

    public RungLikelihood(IReadOnlyList<Rung> rungs)
    {
        double Weighted(Rung rung) =>
            rung.Freedom / Freedom * Math.Max(rung.Variance, MinShareOfPoisson * rung.Poisson);

        Rungs = rungs;
        Freedom = rungs.Sum(rung => rung.Freedom);
        _weighted = [.. rungs.Select(Weighted)];
    }

    public IReadOnlyList<Rung> Rungs { get; }

    /// <summary>The degrees of freedom of all the rungs.</summary>
    public double Freedom { get; }

    /// <param name="valueAt">The curve at each rung, by its index, up to the common factor.</param>
    public Shape ShapeOf(Func<int, double> valueAt)
    {
        var inverses = new double[Rungs.Count];
        double logSum = 0;
        for (int i = 0; i < inverses.Length; i++)
        {
            double value = valueAt(i);
            inverses[i] = 1 / value;
            logSum += Rungs[i].Freedom * Math.Log(value);
        }

        return new Shape(inverses, logSum);
    }

    public (double Dispersion, double LogLikelihood) Fit(Shape shape) =>
        Fit(Vectors.Dot(_weighted, shape.Inverses), shape.LogSum);

    /// <summary>The fit of the product of two shapes.</summary>
    public (double Dispersion, double LogLikelihood) Fit(Shape first, Shape second)
    {
        double dispersion = 0;
        for (int i = 0; i < _weighted.Length; i++)
        {
            dispersion += _weighted[i] * first.Inverses[i] * second.Inverses[i];
        }

        return Fit(dispersion, first.LogSum + second.LogSum);
    }

    private (double Dispersion, double LogLikelihood) Fit(double dispersion, double logSum) =>
        (dispersion, -(Freedom * Math.Log(dispersion) + logSum) / 2);

    /// <summary>A curve at the rungs: the inverses of its values, and Σ freedom × log value.</summary>
    public readonly record struct Shape(double[] Inverses, double LogSum);
}
