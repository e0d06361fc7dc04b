using System.Runtime.CompilerServices;

namespace PointVar.Pairs;

/// <summary>f(r)/(T − r), or f(r)/T, on (From, To], as a polynomial in t = (r − Middle)/HalfWidth.</summary>
internal sealed class PolynomialPiece
{
    /// <summary>Pieces are cut so that the series for 1/(T − r) shrinks at least this fast.</summary>
    private const double LargestRatio = 1.0 / 16;

    private const double Accuracy = 1e-14;

    /// <summary>The coefficients of vˡ(−u)ᵏ in the polynomial at t = v − u: for each l in turn, from the highest k down.</summary>
    private readonly double[] _expanded;

    private PolynomialPiece(RadialFunction function, double from, double to, Region region, bool translate)
    {
        (From, To) = (from == 0 ? 0 : from + region.Tolerance, to + region.Tolerance);
        (Middle, HalfWidth) = ((from + to) / 2, (to - from) / 2);
        double left = function.At(from), middle = function.At(Middle), right = function.At(to);
        double[] quadratic = [middle, (right - left) / 2, (right + left) / 2 - middle];
        double overlap = region.Volume - (translate ? Middle : 0), ratio = translate ? HalfWidth / overlap : 0;
        Terms = (function is StepFunction ? 0 : 2) + (translate ? (int)Math.Ceiling(Math.Log(Accuracy) / Math.Log(ratio)) : 1);

        // Dividing by 1 − ratio·t makes each coefficient the quadratic's own plus ratio times the last.
        var series = new double[Terms];
        for (int n = 0; n < Terms; n++) series[n] = (n < 3 ? quadratic[n] / overlap : 0) + (n > 0 ? ratio * series[n - 1] : 0);
        var expanded = new List<double>();
        for (int l = 0; l < Terms; l++)
            for (int n = Terms - 1; n >= l; n--) expanded.Add(series[n] * MathNet.Numerics.SpecialFunctions.Binomial(n, l));
        _expanded = [.. expanded];
    }

    public double From { get; }

    public double To { get; }

    public double Middle { get; }

    public double HalfWidth { get; }

    public int Terms { get; }

    /// <summary>Pieces that cover the function's support. With <paramref name="translate"/>, its range must be under the window's length.</summary>
    public static IEnumerable<PolynomialPiece> Cover(RadialFunction function, Region region, bool translate)
    {
        double[] breaks = function.Breaks;
        for (int i = 1; i < breaks.Length; i++)
        {
            for (double from = breaks[i - 1], to; from < breaks[i]; from = to)
            {
                to = translate ? Math.Min(breaks[i], from + 2 * LargestRatio / (1 + LargestRatio) * (region.Volume - from)) : breaks[i];
                yield return new(function, from, to, region, translate);
            }
        }
    }

    /// <summary>Σ mass × polynomial(v − u), given the sums Σ mass × vˡ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Sum(double[] powers, double u)
    {
        double[] expanded = _expanded;
        double sum = 0;
        for (int l = 0, next = 0; l < powers.Length; l++)
        {
            double factor = 0;
            for (int k = powers.Length - l; k > 0; k--) factor = expanded[next++] - factor * u;
            sum += factor * powers[l];
        }

        return sum;
    }
}
