using System.Runtime.CompilerServices;
using MathNet.Numerics;
using PointVar.Geometry;

namespace PointVar.Pairs;

/// <summary>
/// f(r)/γ(r), or f(r)/|W|, on (From, To], as a polynomial in t = (r − Middle)/HalfWidth. γ is straight on a piece.
/// </summary>
internal sealed class PolynomialPiece
{
    /// <summary>Pieces are cut so that the series for 1/γ shrinks at least this fast.</summary>
    private const double MaxRatio = 1.0 / 16;

    /// <summary>The series ends where its terms are this small, next to the first.</summary>
    private const double Accuracy = 1e-14;

    /// <summary>
    /// The coefficients of vˡ(−u)ᵏ in the polynomial at t = v − u: for each l in turn, from the highest k down.
    /// </summary>
    private readonly double[] _expanded;

    private PolynomialPiece(RadialFunction function, double from, double to, Region region, OverlapCurve? curve)
    {
        From = from == 0 ? 0 : from + region.Tolerance;
        To = to + region.Tolerance;
        Middle = (from + to) / 2;
        HalfWidth = (to - from) / 2;

        // γ(r) = overlap × (1 − ratio·t).
        double overlap = curve?.At(Middle) ?? region.Volume;
        double ratio = -(curve?.SlopeAt(Middle) ?? 0) * HalfWidth / overlap;
        int degree = function is StepFunction ? 0 : 2;
        int seriesTerms = ratio == 0 ? 1 : (int)Math.Ceiling(Math.Log(Accuracy) / Math.Log(Math.Abs(ratio)));
        Terms = degree + seriesTerms;

        double[] quadratic = QuadraticThrough(function.At(from), function.At(Middle), function.At(to));
        _expanded = Expand(Divide(quadratic, overlap, ratio, Terms));
    }

    public double From { get; }

    public double To { get; }

    public double Middle { get; }

    public double HalfWidth { get; }

    /// <summary>The polynomial's degree, plus 1.</summary>
    public int Terms { get; }

    /// <summary>
    /// Pieces that cover the function's support. With a <paramref name="curve"/> of γ, its range must be under the
    /// window's width.
    /// </summary>
    public static IEnumerable<PolynomialPiece> Cover(RadialFunction function, Region region, OverlapCurve? curve)
    {
        // A piece that takes this share of the way to where γ would vanish has the largest ratio.
        const double MaxShare = 2 * MaxRatio / (1 + MaxRatio);

        double LongestFrom(double shift) =>
            curve is null ? double.PositiveInfinity : MaxShare * curve.At(shift) / Math.Abs(curve.SlopeAt(shift));

        double[] own = function.Breaks;
        IEnumerable<double> kinks = (curve?.Kinks ?? []).Where(kink => kink > own[0] && kink < own[^1]);
        double[] breaks = [.. own.Concat(kinks).OrderBy(shift => shift)];
        for (int i = 1; i < breaks.Length; i++)
        {
            double from = breaks[i - 1];
            while (from < breaks[i])
            {
                double to = Math.Min(breaks[i], from + LongestFrom(from));
                yield return new PolynomialPiece(function, from, to, region, curve);
                from = to;
            }
        }
    }

    /// <summary>Σ mass × polynomial(v − u), given the sums Σ mass × vˡ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Sum(double[] powers, double u)
    {
        double[] expanded = _expanded;
        double sum = 0;
        int next = 0;
        for (int l = 0; l < powers.Length; l++)
        {
            // Horner's rule in −u.
            double factor = 0;
            for (int k = powers.Length - l; k > 0; k--)
            {
                factor = expanded[next] - factor * u;
                next++;
            }

            sum += factor * powers[l];
        }

        return sum;
    }

    /// <summary>The coefficients, by rising power, of the quadratic with these values at t = −1, 0 and 1.</summary>
    private static double[] QuadraticThrough(double left, double middle, double right) =>
        [middle, (right - left) / 2, (right + left) / 2 - middle];

    /// <summary>Dividing by 1 − ratio·t makes each coefficient the quadratic's own plus ratio times the last.</summary>
    private static double[] Divide(double[] quadratic, double overlap, double ratio, int terms)
    {
        var series = new double[terms];
        for (int n = 0; n < terms; n++)
        {
            double own = n < quadratic.Length ? quadratic[n] / overlap : 0;
            double carried = n > 0 ? ratio * series[n - 1] : 0;
            series[n] = own + carried;
        }

        return series;
    }

    /// <summary>The binomial theorem on each power of v − u.</summary>
    private static double[] Expand(double[] series)
    {
        var expanded = new List<double>();
        for (int l = 0; l < series.Length; l++)
        {
            for (int n = series.Length - 1; n >= l; n--)
            {
                expanded.Add(series[n] * SpecialFunctions.Binomial(n, l));
            }
        }

        return [.. expanded];
    }
}
