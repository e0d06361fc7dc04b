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

    /// <summary>The events between each two edges of a line. The last cell includes its high edge.</summary>
    public static double[] Tally(double[] edges, PointSet points)
    {
        double[] x = points.Axis(0);
        double slack = Slack(edges);
        int from = 0;
        return Arithmetic.Tabulate(edges.Length - 1, cell =>
        {
            int start = from;
            from = cell == edges.Length - 2 ? x.Length : x.FirstAtLeast(edges[cell + 1] - slack, from, x.Length);
            return points.EventsBetween(start, from);
        });
    }
}
