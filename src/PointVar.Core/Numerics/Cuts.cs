namespace PointVar.Numerics;

/// <summary>Ascending edges that cut an axis into cells of any widths.</summary>
internal static class Cuts
{
    /// <summary>Edges closer than this are one, and a point this far below an edge is on it.</summary>
    public static double Slack(double[] edges) => 1e-13 * (edges[^1] - edges[0]) + 1e-15 * Math.Max(Math.Abs(edges[0]), Math.Abs(edges[^1]));

    /// <summary>A cell includes its low edge. Values beyond either end count in the end's cell.</summary>
    public static int IndexOf(double[] edges, double value) => (edges.FirstAtLeast(value + Slack(edges)) - 1).Clamp(0, edges.Length - 2);

    /// <summary>The two ends, and the distinct edges between them.</summary>
    public static double[] Between(double low, double high, IEnumerable<double> edges, double leastSlack = 0)
    {
        double slack = Math.Max(leastSlack, 8 * Slack([low, high]));
        double[] inner = [.. edges.Where(edge => edge > low + slack && edge < high - slack)];
        Array.Sort(inner);
        return [low, .. inner.Where((edge, i) => i == 0 || edge > inner[i - 1] + slack), high];
    }

    /// <summary>The cell of a place among edges on three axes, numbered with x fastest.</summary>
    public static int CellOf(double[][] edges, double x, double y, double z) =>
        IndexOf(edges[0], x) + (edges[0].Length - 1) * (IndexOf(edges[1], y) + (edges[1].Length - 1) * IndexOf(edges[2], z));
}
