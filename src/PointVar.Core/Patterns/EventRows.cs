using System.Collections;
using System.Collections.ObjectModel;
using PointVar.Diagnostics;
using PointVar.Geometry;
using PointVar.Numerics;

namespace PointVar.Patterns;

/// <summary>A pattern's events as read-only rows, each made when it is asked for.</summary>
internal sealed class EventRows : IList<object>
{
    private readonly PointPattern _pattern;
    private readonly double[]? _eventsThrough;

    private EventRows(PointPattern pattern)
    {
        _pattern = pattern;
        _eventsThrough = pattern.Sample.Points.RunningCounts();
    }

    public int Count
    {
        get
        {
            if (_pattern.Count > int.MaxValue)
            {
                const string Remedy = "Cut the pattern to a shorter window first.";
                throw Errors.TooLarge($"a list of {_pattern.Count:N0} points", Remedy);
            }

            return (int)_pattern.Count;
        }
    }

    public bool IsReadOnly => true;

    public object this[int index]
    {
        get
        {
            if (index < 0 || index >= Count)
            {
                throw new ArgumentOutOfRangeException(nameof(index));
            }

            int place = _eventsThrough?.FirstAtLeast(index + 1) ?? index;
            return RowAt(_pattern.Window, _pattern.Sample.Points[place]);
        }
        set => throw new NotSupportedException();
    }

    public static ReadOnlyCollection<object> Of(PointPattern pattern) => new(new EventRows(pattern));

    public static object RowAt(PointWindow window, Point point) =>
        window.PatternKind switch
        {
            PatternKind.Time => new TimeRow(window.TimeAt(point.X)),
            PatternKind.Line => new LineRow(point.X),
            PatternKind.Space => new SpaceRow(point.X, point.Y, point.Z),
            _ when window.Projection?.ToDegrees(point) is { } degrees => new GeographicRow(
                point.X,
                point.Y,
                degrees.Y,
                degrees.X
            ),
            _ => new PlaneRow(point.X, point.Y),
        };

    public IEnumerator<object> GetEnumerator() =>
        Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public int IndexOf(object item) =>
        Enumerable.Range(0, Count).Where(index => this[index].Equals(item)).DefaultIfEmpty(-1).First();

    public bool Contains(object item) => IndexOf(item) >= 0;

    public void CopyTo(object[] array, int arrayIndex)
    {
        for (int i = 0; i < Count; i++)
        {
            array[arrayIndex + i] = this[i];
        }
    }

    public void Add(object item) => throw new NotSupportedException();

    public void Insert(int index, object item) => throw new NotSupportedException();

    public bool Remove(object item) => throw new NotSupportedException();

    public void RemoveAt(int index) => throw new NotSupportedException();

    public void Clear() => throw new NotSupportedException();

    private sealed record TimeRow(DateTime Time);

    private sealed record LineRow(double X);

    private sealed record PlaneRow(double X, double Y);

    private sealed record GeographicRow(double X, double Y, double Latitude, double Longitude);

    private sealed record SpaceRow(double X, double Y, double Z);
}
