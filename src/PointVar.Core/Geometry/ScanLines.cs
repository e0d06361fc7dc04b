using PointVar.Numerics;

namespace PointVar.Geometry;

/// <summary>Where along a line it crosses a polygon's boundary. Entering has the sign 1, and leaving −1.</summary>
internal readonly record struct Crossing(double Position, double Sign);

/// <summary>Parallel lines through a polygon, each as its crossings of the boundary.</summary>
internal static class ScanLines
{
    /// <summary>The pairs of crossings that one direction may cost, which bounds the time on a ragged coast.</summary>
    private const double PairBudget = 4e5;

    private const int MinLines = 32;
    private const int MaxLines = 1024;

    /// <summary>The cost of a line grows as the square of its crossings.</summary>
    private const int MaxCrossings = 256;

    /// <summary>Evenly spaced lines along a unit vector, fewer where each crosses the boundary often.</summary>
    public static List<Crossing>[] Across(Polygon polygon, Point along)
    {
        var normal = new Point(-along.Y, along.X);
        double low = double.PositiveInfinity;
        double high = double.NegativeInfinity;
        double travel = 0;
        foreach (Edge edge in polygon.Edges)
        {
            double offset = (edge.From - polygon.Minimum).Dot(normal);
            low = Math.Min(low, offset);
            high = Math.Max(high, offset);
            travel += Math.Abs((edge.To - edge.From).Dot(normal));
        }

        double crossingsPerLine = travel / (high - low);
        int count = (int)(PairBudget / crossingsPerLine.Squared()).Clamp(MinLines, MaxLines);

        // Each line runs down the middle of its strip, at a whole number on this scale.
        double LineNumber(Point place) => (place.Dot(normal) - low) / (high - low) * count - 0.5;

        List<Crossing>[] lines = Arithmetic.Tabulate(count, _ => new List<Crossing>());
        foreach (Edge edge in polygon.Edges)
        {
            Edge local = edge.RelativeTo(polygon.Minimum);
            double from = LineNumber(local.From);
            double to = LineNumber(local.To);
            double sign = from > to ? 1 : -1;
            for (int line = (int)Math.Ceiling(Math.Min(from, to)); line < Math.Max(from, to); line++)
            {
                Point place = local.At((line - from) / (to - from));
                lines[line].Add(new Crossing(place.Dot(along), sign));
            }
        }

        return lines;
    }

    /// <summary>
    /// If a line has too many crossings, shares each between two evenly spaced nodes, which keeps every length and
    /// blurs only finer detail.
    /// </summary>
    public static Crossing[] Simplify(List<Crossing> line)
    {
        if (line.Count <= MaxCrossings)
        {
            return [.. line];
        }

        double start = line.Min(crossing => crossing.Position);
        double end = line.Max(crossing => crossing.Position);
        double step = (end - start) / (MaxCrossings - 1);
        var signs = new double[MaxCrossings + 1];
        foreach (Crossing crossing in line)
        {
            double position = (crossing.Position - start) / step;
            int node = (int)position;
            double fraction = position % 1;
            signs[node] += crossing.Sign * (1 - fraction);
            signs[node + 1] += crossing.Sign * fraction;
        }

        return Arithmetic.Tabulate(signs.Length, node => new Crossing(start + node * step, signs[node]));
    }
}
