namespace PointVar.Numerics;

/// <summary>Ascending edges that cut an axis into cells of any widths.</summary>
internal static class Cuts
{
    /// <summary>The rounding error that adding up many steps may leave, as a share of the axis's length.</summary>
    private const double LengthError = 1e-13;

    /// <summary>
    /// The rounding error of a stored coordinate, as a share of its size: a few units in the last place.
    /// </summary>
    private const double CoordinateError = 1e-15;

    /// <summary>A cell is at least this many slacks wide, so that the slack cannot carry a point across it.</summary>
    private const double MinSlacksPerCell = 8;

    /// <summary>Edges closer than this are one, and a point this far below an edge is on it.</summary>
    public static double Slack(double[] edges)
    {
        double length = edges[^1] - edges[0];
        double magnitude = Math.Max(Math.Abs(edges[0]), Math.Abs(edges[^1]));
        return LengthError * length + CoordinateError * magnitude;
    }

    /// <summary>A cell includes its low edge. Values beyond either end count in the end's cell.</summary>
    public static int IndexOf(double[] edges, double value)
    {
        int edgeAbove = edges.FirstAtLeast(value + Slack(edges));
        return (edgeAbove - 1).Clamp(0, edges.Length - 2);
    }

    /// <summary>The two ends, and the distinct edges between them.</summary>
    public static double[] Between(double low, double high, IEnumerable<double> edges, double minSlack = 0)
    {
        double slack = Math.Max(minSlack, MinSlacksPerCell * Slack([low, high]));
        double[] inner = [.. edges.Where(edge => edge > low + slack && edge < high - slack)];
        Array.Sort(inner);

        IEnumerable<double> distinct = inner.Where((edge, i) => i == 0 || edge > inner[i - 1] + slack);
        return [low, .. distinct, high];
    }

    /// <summary>The cell of a place among edges on three axes, numbered with x fastest.</summary>
    public static int CellOf(double[][] edges, double x, double y, double z)
    {
        int columns = edges[0].Length - 1;
        int rows = edges[1].Length - 1;
        return IndexOf(edges[0], x) + columns * (IndexOf(edges[1], y) + rows * IndexOf(edges[2], z));
    }
}
