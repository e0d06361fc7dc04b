using PointVar.Numerics;

namespace PointVar.Geometry;

/// <summary>
/// A table of a polygon's γ by direction and distance. Along a line, the overlap at every distance follows exactly from
/// the places where the line crosses the boundary, and γ is the sum over many parallel lines.
/// </summary>
internal sealed class Covariogram
{
    /// <summary>Over half a turn, since γ(−v) = γ(v): about one a degree.</summary>
    private const int Directions = 192;

    private const int Radii = 256;

    /// <summary>The width ends where the overlap falls under this share of the area in some direction.</summary>
    private const double MinOverlapShare = 1e-3;

    private readonly Polygon _polygon;
    private readonly double _diameter;

    /// <summary>By direction, then radius. The first direction is repeated at the end, for interpolation.</summary>
    private readonly double[][] _table;

    public Covariogram(Polygon polygon)
    {
        _polygon = polygon;
        _diameter = (polygon.Maximum - polygon.Minimum).Length;
        double[][] rows = Work.AllCores.Map(Directions, Tabulate);
        _table = [.. rows, rows[0]];

        double minOverlap = MinOverlapShare * polygon.Volume;
        int firstWithoutOverlap = rows.Min(row => Array.FindIndex(row, overlap => overlap < minOverlap));
        Width = Radius(firstWithoutOverlap - 1);
    }

    public double Width { get; }

    /// <summary>γ at a shift, interpolated in both direction and distance.</summary>
    public double At(double x, double y)
    {
        if (y < 0)
        {
            x = -x;
            y = -y;
        }

        double distance = Math.Sqrt(x * x + y * y);
        if (distance == 0)
        {
            return _polygon.Volume;
        }

        if (distance >= _diameter)
        {
            return 0;
        }

        // Directions are spaced evenly in x/(|x| + |y|), which needs no arc tangent.
        double turn = (1 - x / (Math.Abs(x) + y)) * (Directions / 2);
        int direction = Math.Min(Directions - 1, (int)turn);
        int radius = RadiusBelow(distance);
        double outward = (distance - Radius(radius)) / (Radius(radius + 1) - Radius(radius));

        double before = Interpolate(_table[direction], radius, outward);
        double after = Interpolate(_table[direction + 1], radius, outward);
        return before + (turn - direction) * (after - before);
    }

    private static double Interpolate(double[] row, int index, double share) =>
        row[index] + share * (row[index + 1] - row[index]);

    private static Point UnitVector(int direction)
    {
        double x = 1 - 2.0 * direction / Directions;
        var vector = new Point(x, 1 - Math.Abs(x));
        return 1 / vector.Length * vector;
    }

    /// <summary>Radii grow as squares, so that short distances are resolved best.</summary>
    private double Radius(int index) => _diameter * index * index / (Radii * Radii);

    private int RadiusBelow(double distance) => Math.Min(Radii - 1, (int)(Radii * Math.Sqrt(distance / _diameter)));

    /// <summary>
    /// With crossings at eᵢ of sign sᵢ, a line's overlap at r is −r Σsᵢ²/2 − Σ over pairs of sᵢsⱼ max(|eᵢ − eⱼ|, r).
    /// </summary>
    private double[] Tabulate(int direction)
    {
        var pairSigns = new double[Radii];
        var pairMoments = new double[Radii];
        double lengthInside = 0;
        double slope = 0;
        foreach (List<Crossing> line in ScanLines.Across(_polygon, UnitVector(direction)))
        {
            foreach (Crossing crossing in line)
            {
                lengthInside -= crossing.Position * crossing.Sign;
            }

            Crossing[] crossings = ScanLines.Simplify(line);
            foreach (Crossing crossing in crossings)
            {
                slope += crossing.Sign.Squared() / 2;
            }

            BinPairs(crossings, pairSigns, pairMoments);
        }

        // As r passes a pair's distance, the pair moves from the constant term to the slope.
        var row = new double[Radii + 1];
        row[0] = _polygon.Volume;
        double fartherMoments = pairMoments.Sum();
        for (int radius = 1; radius < Radii; radius++)
        {
            slope += pairSigns[radius - 1];
            fartherMoments -= pairMoments[radius - 1];
            double overlap = -(slope * Radius(radius) + fartherMoments);
            row[radius] = Math.Max(0, overlap / lengthInside * _polygon.Volume);
        }

        return row;
    }

    /// <summary>Adds each pair's sᵢsⱼ, and that times its distance, to the bin of its distance.</summary>
    private void BinPairs(Crossing[] crossings, double[] signs, double[] moments)
    {
        for (int i = 0; i < crossings.Length; i++)
        {
            for (int j = 0; j < i; j++)
            {
                double distance = Math.Abs(crossings[i].Position - crossings[j].Position);
                double sign = crossings[i].Sign * crossings[j].Sign;
                int bin = RadiusBelow(distance);
                signs[bin] += sign;
                moments[bin] += sign * distance;
            }
        }
    }
}
