using PointVar.Diagnostics;
using PointVar.Numerics;

namespace PointVar.Geometry;

/// <summary>
/// γ(r) of a one-dimensional region up to some range, exactly. It is straight but for a kink wherever the shift carries
/// one end of an interval past another.
/// </summary>
internal sealed class OverlapCurve
{
    /// <summary>So many pairs of ends take seconds, and their kinks up to 400 MB.</summary>
    private const int MaxPairsOfEnds = 10_000_000;

    private readonly double[] _values;
    private readonly double[] _slopes;

    public OverlapCurve(Region region, double range)
    {
        Dictionary<double, int> bends = Bends(region.Intervals, range);
        Kinks = [0, .. bends.Where(bend => bend.Value != 0).Select(bend => bend.Key).OrderBy(shift => shift)];
        _values = new double[Kinks.Length];
        _slopes = new double[Kinks.Length];
        _values[0] = region.Volume;
        _slopes[0] = -region.Intervals.Count;
        for (int i = 1; i < Kinks.Length; i++)
        {
            _values[i] = _values[i - 1] + _slopes[i - 1] * (Kinks[i] - Kinks[i - 1]);
            _slopes[i] = _slopes[i - 1] + bends[Kinks[i]];
        }
    }

    /// <summary>Ascending, from 0.</summary>
    public double[] Kinks { get; }

    public double At(double shift)
    {
        int piece = PieceAt(shift);
        return _values[piece] + _slopes[piece] * (shift - Kinks[piece]);
    }

    /// <summary>At a kink, the slope after it.</summary>
    public double SlopeAt(double shift) => _slopes[PieceAt(shift)];

    /// <summary>The change of slope at each shift: +1 where a start meets an end, −1 where like ends meet.</summary>
    private static Dictionary<double, int> Bends(IReadOnlyList<(double From, double To)> intervals, double range)
    {
        double[] ends = [.. intervals.SelectMany(interval => new[] { interval.From, interval.To })];
        var bends = new Dictionary<double, int>();
        int pairs = 0;
        for (int i = 0; i < ends.Length; i++)
        {
            for (int j = i + 1; j < ends.Length && ends[j] - ends[i] < range; j++)
            {
                double shift = ends[j] - ends[i];
                bends.TryGetValue(shift, out int bend);
                bends[shift] = bend + ((j - i) % 2 == 1 ? 1 : -1);
                pairs++;
            }

            if (pairs > MaxPairsOfEnds)
            {
                throw Errors.TooLarge(
                    $"a distance that spans so many of the window's {intervals.Count:N0} intervals",
                    "Use a shorter bandwidth or distance, or a window with fewer gaps."
                );
            }
        }

        return bends;
    }

    private int PieceAt(double shift)
    {
        int next = Kinks.FirstAtLeast(shift);
        return next < Kinks.Length && Kinks[next] == shift ? next : next - 1;
    }
}
