using System.Runtime.CompilerServices;
using PointVar.Numerics;

namespace PointVar.Pairs;

/// <summary>The points [From, To) of one row that are within reach, in x, of where a sweep stands.</summary>
internal sealed class NeighbourRun(int first, int rowEnd, double reach)
{
    public int From { get; private set; } = first;

    public int To { get; private set; } = first;

    public int RowEnd { get; } = rowEnd;

    public double Reach { get; } = reach;

    /// <summary>Moves on to the neighbours of the stretch of x from low to high.</summary>
    [MethodImpl(Arithmetic.Hot)]
    public void Advance(double[] x, double low, double high)
    {
        int from = From;
        while (from < RowEnd && x[from] < low - Reach)
        {
            from++;
        }

        int to = Math.Max(To, from);
        while (to < RowEnd && x[to] <= high + Reach)
        {
            to++;
        }

        From = from;
        To = to;
    }
}
