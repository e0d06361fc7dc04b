using MathNet.Numerics;
using MathNet.Numerics.RootFinding;

namespace PointVar.Numerics;

/// <summary>
/// The one place that inverts distribution functions. Math.NET 5.0.0's own quantile functions throw on scattered
/// ordinary input, so its CDFs are inverted here inside a bracket that is known to hold the root.
/// </summary>
internal static class Quantiles
{
    /// <summary>The z that leaves <paramref name="tail"/> above it.</summary>
    public static double Normal(double tail) => Math.Sqrt(2) * SpecialFunctions.ErfcInv(2 * tail);

    /// <summary>The t that leaves <paramref name="tail"/>, at most one half, above it. The degrees of freedom may be infinite.</summary>
    public static double Student(double tail, double freedom)
    {
        double z = Normal(tail);
        if (freedom <= Tails.LargeFreedom && z > 0) return SolveRising(t => tail - Tails.Student(t, freedom), z, 0.5);

        // Fisher's expansion in 1/ν.
        double s = z * z;
        return z * (1 + (s + 1) / (4 * freedom) + ((5 * s + 16) * s + 3) / (96 * freedom * freedom));
    }

    /// <summary>Γ⁻¹(Φ(z); shape). Taking the normal score keeps both far tails accurate.</summary>
    public static double Gamma(double shape, double z)
    {
        if (shape <= 0) return 0;
        z = z.Clamp(-35, 35);
        double root = Math.Sqrt(shape), s = z * z;
        if (shape > 2000 * Math.Max(1, s))
        {
            // Cornish and Fisher; the next term is below 10⁻¹¹ of the result.
            return shape + z * root + (s - 1) / 3 + z * (s - 7) / (36 * root) - ((3 * s + 7) * s - 16) / (810 * shape)
                + z * ((9 * s + 256) * s - 433) / (38880 * shape * root);
        }

        double tail = Tails.Normal(Math.Abs(z));
        double wilsonHilferty = shape * Math.Pow(Math.Max(0.1, 1 - 1 / (9 * shape) + z / (3 * root)), 3);
        return SolveRising(
            x => z < 0 ? Tails.GammaBelow(shape, x) - tail : tail - Tails.GammaAbove(shape, x),
            wilsonHilferty,
            Math.Min(1, 0.1 / shape));
    }

    /// <summary>The positive root of a rising function, bracketed by widening steps on the log scale; 0 or ∞ if it has none.</summary>
    public static double SolveRising(Func<double, double> rising, double guess, double firstStep)
    {
        const double LogLimit = 690;
        double AtLog(double x) => rising(Math.Exp(x));
        double low = Math.Log(guess), high = low;
        for (double step = firstStep; AtLog(low) > 0; step *= 2)
        {
            if (low <= -LogLimit) return 0;
            (high, low) = (low, Math.Max(-LogLimit, low - step));
        }

        for (double step = firstStep; AtLog(high) <= 0; step *= 2)
        {
            if (high >= LogLimit) return double.PositiveInfinity;
            (low, high) = (high, Math.Min(LogLimit, high + step));
        }

        // Brent's method also stops when the value is small, so the values are scaled to the bracket's.
        double scale = Math.Min(-AtLog(low), AtLog(high));
        if (scale > 0 && Brent.TryFindRoot(x => AtLog(x) / scale, low, high, 1e-12, 60, out double root)) return Math.Exp(root);
        for (int i = 0; i < 60; i++)
        {
            double middle = (low + high) / 2;
            if (AtLog(middle) > 0) high = middle;
            else low = middle;
        }

        return Math.Exp(low);
    }
}
