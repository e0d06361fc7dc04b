using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Patterns;

namespace PointVar;

/// <summary>
/// A value that is constant within each cell of a grid, or from each time of a series to the next. Immutable.
/// </summary>
public sealed class Covariate
{
    private readonly double[] _values;

    /// <param name="edges">Ascending, for each axis. For times, in ticks since <paramref name="startTicks"/>.</param>
    /// <param name="values">With x fastest; NaN where there is no data.</param>
    internal Covariate(string? name, double[][] edges, double[] values, long? startTicks = null)
    {
        Name = name;
        Edges = edges;
        _values = values;
        StartTicks = startTicks;

        MissingCount = values.Count(double.IsNaN);
        if (MissingCount < values.Length)
        {
            Minimum = values.Where(Arithmetic.IsFinite).Min();
            Maximum = values.Where(Arithmetic.IsFinite).Max();
        }
    }

    public string? Name { get; }

    public string Kind => (StartTicks is null ? PatternKinds.OfDimension(Edges.Length) : PatternKind.Time).ToString();

    /// <summary>The number of cells or steps.</summary>
    public int Count => _values.Length;

    public int MissingCount { get; }

    public double? Minimum { get; }

    public double? Maximum { get; }

    /// <summary>Where or when the covariate is defined.</summary>
    public PointWindow Window =>
        StartTicks is { } start
            ? PointWindow.OfTimes(start + (long)LowCorner[0], start + (long)HighCorner[0])
            : PointWindow.OfBox(LowCorner, HighCorner);

    internal double[][] Edges { get; }

    internal long? StartTicks { get; }

    internal double[] LowCorner => Array.ConvertAll(Edges, edges => edges[0]);

    internal double[] HighCorner => Array.ConvertAll(Edges, edges => edges[^1]);

    public override string ToString() => Name ?? Kind;

    /// <summary>NaN outside. A cell includes its low edges; the last also includes its high edge.</summary>
    internal double At(Point place)
    {
        int cell = 0;
        for (int axis = Edges.Length - 1; axis >= 0; axis--)
        {
            double[] edges = Edges[axis];
            double slack = Cuts.Slack(edges);
            bool isOutside = place[axis] < edges[0] - slack || place[axis] > edges[^1] + slack;
            if (isOutside)
            {
                return double.NaN;
            }

            cell = cell * (edges.Length - 1) + Cuts.IndexOf(edges, place[axis]);
        }

        return _values[cell];
    }
}
