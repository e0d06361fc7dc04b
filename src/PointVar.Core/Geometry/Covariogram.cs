namespace PointVar.Geometry;

/// <summary>
/// A table of a polygon's γ by direction and distance. Along a line, the overlap at every distance follows exactly from
/// the places where the line crosses the boundary, and γ is the sum over many parallel lines.
/// </summary>
internal sealed class Covariogram
{
    private const int Directions = 192, Radii = 256, MostLines = 1024, LeastLines = 32, MostCrossings = 256;
    private const double PairsPerDirection = 4e5;
    private readonly Polygon _polygon;
    private readonly double _diameter;
    private readonly double[][] _table;

    public Covariogram(Polygon polygon)
    {
        _polygon = polygon;
        _diameter = (polygon.Maximum - polygon.Minimum).Length;
        double[][] rows = Work.AllCores.Map(Directions, Tabulate);
        _table = [.. rows, rows[0]];
        Width = Radius(rows.Min(row => Array.FindIndex(row, overlap => overlap < 1e-3 * polygon.Volume)) - 1);
    }

    public double Width { get; }

    /// <summary>Directions are spaced evenly in x/(|x| + |y|), which needs no arc tangent.</summary>
    public double At(double x, double y)
    {
        if (y < 0) (x, y) = (-x, -y);
        double distance = Math.Sqrt(x * x + y * y);
        if (distance == 0) return _polygon.Volume;
        if (distance >= _diameter) return 0;
        double turn = (1 - x / (Math.Abs(x) + y)) * (Directions / 2);
        int direction = Math.Min(Directions - 1, (int)turn), radius = RadiusBelow(distance);
        double outward = (distance - Radius(radius)) / (Radius(radius + 1) - Radius(radius));
        double Along(double[] row) => row[radius] + outward * (row[radius + 1] - row[radius]);
        return Along(_table[direction]) + (turn - direction) * (Along(_table[direction + 1]) - Along(_table[direction]));
    }

    /// <summary>Radii grow as squares, so that short distances are resolved best.</summary>
    private double Radius(int index) => _diameter * index * index / (Radii * Radii);

    private int RadiusBelow(double distance) => Math.Min(Radii - 1, (int)(Radii * Math.Sqrt(distance / _diameter)));

    /// <summary>With crossings at eᵢ of sign sᵢ, a line's overlap at r is −r Σsᵢ²/2 − Σ over pairs of sᵢsⱼ max(|eᵢ − eⱼ|, r).</summary>
    private double[] Tabulate(int direction)
    {
        double x = 1 - 2.0 * direction / Directions;
        Point along = 1 / new Point(x, 1 - Math.Abs(x)).Length * new Point(x, 1 - Math.Abs(x));
        double[] signs = new double[Radii], moments = new double[Radii];
        double length = 0, slope = 0;
        foreach (List<(double At, double Sign)> line in Scan(along))
        {
            foreach ((double at, double sign) in line) length -= at * sign;
            (double At, double Sign)[] crossings = line.Count > MostCrossings ? Blur(line) : [.. line];
            for (int i = 0; i < crossings.Length; i++)
            {
                slope += crossings[i].Sign.Squared() / 2;
                for (int j = 0; j < i; j++)
                {
                    double distance = Math.Abs(crossings[i].At - crossings[j].At), sign = crossings[i].Sign * crossings[j].Sign;
                    int bin = RadiusBelow(distance);
                    signs[bin] += sign;
                    moments[bin] += sign * distance;
                }
            }
        }

        var row = new double[Radii + 1];
        double further = moments.Sum();
        for (int radius = 1; radius < Radii; radius++)
        {
            (slope, further) = (slope + signs[radius - 1], further - moments[radius - 1]);
            row[radius] = Math.Max(0, -(slope * Radius(radius) + further) / length * _polygon.Volume);
        }

        row[0] = _polygon.Volume;
        return row;
    }

    /// <summary>Evenly spaced lines, fewer where each crosses the boundary often. Entering has the sign 1.</summary>
    private List<(double At, double Sign)>[] Scan(Point along)
    {
        var across = new Point(-along.Y, along.X);
        double low = double.PositiveInfinity, high = double.NegativeInfinity, travel = 0;
        foreach (Edge edge in _polygon.Edges)
        {
            double offset = (edge.From - _polygon.Minimum).Dot(across);
            (low, high, travel) = (Math.Min(low, offset), Math.Max(high, offset), travel + Math.Abs((edge.To - edge.From).Dot(across)));
        }

        int count = (int)(PairsPerDirection / (travel / (high - low)).Squared()).Clamp(LeastLines, MostLines);
        List<(double At, double Sign)>[] lines = Arithmetic.Tabulate(count, _ => new List<(double At, double Sign)>());
        foreach (Edge edge in _polygon.Edges)
        {
            Edge local = edge.RelativeTo(_polygon.Minimum);
            double from = (local.From.Dot(across) - low) / (high - low) * count - 0.5, to = (local.To.Dot(across) - low) / (high - low) * count - 0.5;
            for (int line = (int)Math.Ceiling(Math.Min(from, to)); line < Math.Max(from, to); line++)
                lines[line].Add((local.At((line - from) / (to - from)).Dot(along), from > to ? 1 : -1));
        }

        return lines;
    }

    /// <summary>Shares each crossing between two fixed nodes, which keeps every length and blurs only finer detail.</summary>
    private static (double At, double Sign)[] Blur(List<(double At, double Sign)> line)
    {
        double start = line.Min(crossing => crossing.At), step = (line.Max(crossing => crossing.At) - start) / (MostCrossings - 1);
        (double At, double Sign)[] nodes = Arithmetic.Tabulate(MostCrossings + 1, node => (start + node * step, 0.0));
        foreach ((double at, double sign) in line)
        {
            double position = (at - start) / step;
            nodes[(int)position].Sign += sign * (1 - position % 1);
            nodes[(int)position + 1].Sign += sign * (position % 1);
        }

        return nodes;
    }
}
