using MathNet.Numerics;
using MathNet.Numerics.RootFinding;

namespace PointVar.Numerics;

/// <summary>
/// The one place that inverts distribution functions. Math.NET 5.0.0's own quantile functions throw on scattered
/// ordinary input, so its CDFs are inverted here inside a bracket that is known to hold the root.
/// </summary>
internal static class Quantiles
{
    /// <summary>A little further out, the normal tail is too small for a double.</summary>
    private const double MaxScore = 35;

    /// <summary>Past this shape, times z² if that is over 1, the expansion's next term is under 10⁻¹¹ of it.</summary>
    private const double MinShapeForExpansion = 2000;

    /// <summary>The exponential of this, and of its negative, are still ordinary doubles.</summary>
    private const double MaxLog = 690;

    /// <summary>On the log scale, so relative to the root.</summary>
    private const double RootAccuracy = 1e-12;

    /// <summary>Enough for bisection to narrow the widest bracket to rounding error.</summary>
    private const int MaxIterations = 60;

    /// <summary>The z that leaves <paramref name="tail"/> above it.</summary>
    public static double Normal(double tail) => Math.Sqrt(2) * SpecialFunctions.ErfcInv(2 * tail);

    /// <summary>
    /// The t that leaves <paramref name="tail"/>, at most one half, above it. The degrees of freedom may be infinite.
    /// </summary>
    public static double Student(double tail, double freedom)
    {
        double z = Normal(tail);
        if (freedom <= Tails.LargeFreedom && z > 0)
        {
            return SolveRising(t => tail - Tails.Student(t, freedom), guess: z, firstStep: 0.5);
        }

        // Fisher's expansion in 1/ν.
        double square = z * z;
        double firstTerm = (square + 1) / (4 * freedom);
        double secondTerm = ((5 * square + 16) * square + 3) / (96 * freedom * freedom);
        return z * (1 + firstTerm + secondTerm);
    }

    /// <summary>Γ⁻¹(Φ(z); shape). Taking the normal score keeps both far tails accurate.</summary>
    public static double Gamma(double shape, double z)
    {
        if (shape <= 0)
        {
            return 0;
        }

        z = z.Clamp(-MaxScore, MaxScore);
        if (shape > MinShapeForExpansion * Math.Max(1, z * z))
        {
            return CornishFisher(shape, z);
        }

        double tail = Tails.Normal(Math.Abs(z));
        double Excess(double x) => z < 0 ? Tails.GammaBelow(shape, x) - tail : tail - Tails.GammaAbove(shape, x);

        // The guess is the better, the larger the shape.
        return SolveRising(Excess, guess: WilsonHilferty(shape, z), firstStep: Math.Min(1, 0.1 / shape));
    }

    /// <summary>
    /// The positive root of a rising function, bracketed by widening steps on the log scale; 0 or ∞ if it has none.
    /// </summary>
    public static double SolveRising(Func<double, double> rising, double guess, double firstStep)
    {
        double AtLog(double x) => rising(Math.Exp(x));

        double low = Math.Log(guess);
        double high = low;
        for (double step = firstStep; AtLog(low) > 0; step *= 2)
        {
            if (low <= -MaxLog)
            {
                return 0;
            }

            high = low;
            low = Math.Max(-MaxLog, low - step);
        }

        for (double step = firstStep; AtLog(high) <= 0; step *= 2)
        {
            if (high >= MaxLog)
            {
                return double.PositiveInfinity;
            }

            low = high;
            high = Math.Min(MaxLog, high + step);
        }

        return Math.Exp(RootBetween(AtLog, low, high));
    }

    /// <summary>By Brent's method, or by bisection where that fails.</summary>
    private static double RootBetween(Func<double, double> rising, double low, double high)
    {
        // Brent's method also stops when the value is small, so the values are scaled to the bracket's.
        double scale = Math.Min(-rising(low), rising(high));
        double Scaled(double x) => rising(x) / scale;
        if (scale > 0 && Brent.TryFindRoot(Scaled, low, high, RootAccuracy, MaxIterations, out double root))
        {
            return root;
        }

        for (int i = 0; i < MaxIterations; i++)
        {
            double middle = (low + high) / 2;
            if (rising(middle) > 0)
            {
                high = middle;
            }
            else
            {
                low = middle;
            }
        }

        return low;
    }

    /// <summary>The gamma quantile's expansion in 1/√shape.</summary>
    private static double CornishFisher(double shape, double z)
    {
        double root = Math.Sqrt(shape);
        double square = z * z;
        return shape
            + z * root
            + (square - 1) / 3
            + z * (square - 7) / (36 * root)
            - ((3 * square + 7) * square - 16) / (810 * shape)
            + z * ((9 * square + 256) * square - 433) / (38880 * shape * root);
    }

    /// <summary>The cube-root approximation to the gamma quantile, kept positive so that it has a logarithm.</summary>
    private static double WilsonHilferty(double shape, double z)
    {
        const double MinCubeRoot = 0.1;
        double cubeRoot = 1 - 1 / (9 * shape) + z / (3 * Math.Sqrt(shape));
        return shape * Math.Pow(Math.Max(MinCubeRoot, cubeRoot), 3);
    }
}
