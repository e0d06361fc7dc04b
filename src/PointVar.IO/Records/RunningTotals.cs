using System.Runtime.CompilerServices;
using PointVar.Geometry;
using PointVar.Numerics;

namespace PointVar.IO;

/// <summary>
/// Tells a row of totals from a place that is called Total, by whether it is the sum of the rows above.
/// </summary>
internal sealed class RunningTotals(int dimension)
{
    /// <summary>A total is often shown to fewer digits, and of values that were not yet rounded.</summary>
    private const double Tolerance = 0.005;

    private Point _all;
    private Point _sinceLastTotal;
    private long _rows;

    /// <summary>Call it on every row in turn.</summary>
    [MethodImpl(Arithmetic.Hot)]
    public bool IsTotal(Record record, Point place)
    {
        if (record.IsCalledTotal && _rows > 0 && (IsSum(place, _all) || IsSum(place, _sinceLastTotal)))
        {
            _sinceLastTotal = default;
            return true;
        }

        _all += place;
        _sinceLastTotal += place;
        _rows++;
        return false;
    }

    private bool IsSum(Point place, Point sum) =>
        Enumerable
            .Range(0, dimension)
            .All(axis => Math.Abs(place[axis] - sum[axis]) <= Tolerance * Math.Abs(sum[axis]));
}
