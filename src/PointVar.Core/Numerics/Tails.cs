using MathNet.Numerics;

namespace PointVar.Numerics;

/// <summary>Tail probabilities: the chance of a value above the one given, unless the name says otherwise.</summary>
internal static class Tails
{
    /// <summary>
    /// Past this, Math.NET's continued fraction for the beta function may stop early, and expansions take over.
    /// </summary>
    public const double LargeFreedom = 5000;

    /// <summary>Past this, the cube root of a gamma variable is as good as normal.</summary>
    private const double LargeShape = 1e6;

    /// <summary>
    /// Math.NET treats an x under 10⁻¹⁵ as 0, where a small shape still has much of its mass. Below this, the first
    /// term of the series is used instead.
    /// </summary>
    private const double TinyGammaValue = 1e-13;

    /// <summary>A tail whose normal score can still be found.</summary>
    private const double MinTail = 1e-300;

    public static double Normal(double z) => SpecialFunctions.Erfc(z / Math.Sqrt(2)) / 2;

    public static double Student(double t, double freedom)
    {
        if (t < 0)
        {
            return 1 - Student(-t, freedom);
        }

        if (freedom > LargeFreedom)
        {
            double z = t * (1 - 1 / (4 * freedom)) / Math.Sqrt(1 + t * t / (2 * freedom));
            return Normal(z);
        }

        return SpecialFunctions.BetaRegularized(freedom / 2, 0.5, freedom / (freedom + t * t)) / 2;
    }

    /// <summary>The normal score with a given upper tail, which may be 0.</summary>
    public static double ScoreOf(double tail) => Quantiles.Normal(Math.Max(MinTail, tail));

    /// <summary>The normal score with the same tail as a Student t that is not negative.</summary>
    public static double ScoreOfStudent(double t, double freedom) => ScoreOf(Student(t, freedom));

    /// <summary>The F distribution, with the degrees of freedom of the ratio's numerator and denominator.</summary>
    public static double Fisher(double ratio, double upperFreedom, double lowerFreedom)
    {
        double x = lowerFreedom / (lowerFreedom + upperFreedom * ratio);
        return ratio > 0 ? BetaBelow(lowerFreedom / 2, upperFreedom / 2, x) : 1;
    }

    public static double BetaBelow(double a, double b, double x)
    {
        if (x <= 0)
        {
            return 0;
        }

        if (x >= 1)
        {
            return 1;
        }

        if (Math.Min(a, b) <= LargeFreedom)
        {
            return SpecialFunctions.BetaRegularized(a, b, x);
        }

        // Paulson's cube-root approximation to the F distribution.
        double root = Math.Pow(b * x / (a * (1 - x)), 1.0 / 3);
        double u = 1 / (9 * a);
        double v = 1 / (9 * b);
        return Normal(((1 - u) - (1 - v) * root) / Math.Sqrt(u + v * root * root));
    }

    public static double GammaAbove(double shape, double x) =>
        shape > LargeShape ? Normal(CubeRootScore(shape, x)) : SpecialFunctions.GammaUpperRegularized(shape, x);

    public static double GammaBelow(double shape, double x)
    {
        if (x < TinyGammaValue)
        {
            return Math.Exp(shape * Math.Log(x) - SpecialFunctions.GammaLn(shape + 1));
        }

        return shape > LargeShape ? Normal(-CubeRootScore(shape, x)) : SpecialFunctions.GammaLowerRegularized(shape, x);
    }

    /// <summary>Wilson and Hilferty's approximation.</summary>
    private static double CubeRootScore(double shape, double x) =>
        (Math.Pow(x / shape, 1.0 / 3) - 1 + 1 / (9 * shape)) * 3 * Math.Sqrt(shape);
}
