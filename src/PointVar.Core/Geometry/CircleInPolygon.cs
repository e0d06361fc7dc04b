using System.Numerics;

namespace PointVar.Geometry;

/// <summary>
/// The share of a circle in a polygon. An arc inside the window starts where the boundary leaves the disc, and ends
/// where it enters.
/// </summary>
internal sealed class CircleInPolygon : SphereShare
{
    // Edges are listed by annulus, so that a circle meets few that it does not cross.
    private const int MinAnnuli = 4;
    private const int MaxAnnuli = 256;
    private const int EdgesPerAnnulus = 4;

    /// <summary>An edge's distances are widened by this share, so that rounding cannot hide it from a circle.</summary>
    private const double DistanceSlack = 1e-9;

    /// <summary>Rounding can leave a whole circle this far past a full turn.</summary>
    private const double TurnSlack = 1e-7;

    private readonly double _range;

    /// <summary>For each annulus, the edges that reach into it, relative to the centre.</summary>
    private readonly List<Edge>?[] _annuli;

    private CircleInPolygon(Edge[] edges, double range)
    {
        _range = range;
        _annuli = new List<Edge>?[Math.Min(MaxAnnuli, MinAnnuli + edges.Length / EdgesPerAnnulus)];
        foreach (Edge edge in edges)
        {
            double nearest = edge.Distance * (1 - DistanceSlack);
            double farthest = Math.Max(edge.From.Length, edge.To.Length) * (1 + DistanceSlack);
            if (nearest <= range)
            {
                AddToAnnuli(edge, AnnulusOf(nearest), AnnulusOf(farthest));
            }
        }
    }

    /// <summary>Null if no edge is near.</summary>
    public static CircleInPolygon? Find(Polygon polygon, Point centre, double range)
    {
        Edge[] nearby = [.. polygon.EdgesNear(centre, range)];
        return nearby.Length == 0 ? null : new CircleInPolygon(nearby, range);
    }

    protected override double Share(double radius)
    {
        if (_annuli[AnnulusOf(radius)] is not { } edges)
        {
            return 1;
        }

        // Multiplying unit numbers adds their angles, so one arc tangent serves all the arcs.
        double square = radius * radius;
        Complex turn = Complex.One;
        foreach (Edge edge in edges)
        {
            bool startsInside = edge.From.SquaredLength < square;
            bool endsInside = edge.To.SquaredLength < square;
            if (startsInside && endsInside)
            {
                continue;
            }

            (double enters, double leaves) = edge.Chord(square);
            bool isChordOffEdge = enters == leaves || enters + leaves is <= 0 or >= 2;
            if (!startsInside && !endsInside && isChordOffEdge)
            {
                continue;
            }

            if (!startsInside)
            {
                Point arcEnd = edge.At(enters);
                turn *= new Complex(arcEnd.X / radius, arcEnd.Y / radius);
            }

            if (!endsInside)
            {
                Point arcStart = edge.At(leaves);
                turn *= new Complex(arcStart.X / radius, -arcStart.Y / radius);
            }
        }

        double share = turn.Phase / (2 * Math.PI);
        return share > TurnSlack ? share : Math.Min(1, share + 1);
    }

    private void AddToAnnuli(Edge edge, int first, int last)
    {
        for (int annulus = first; annulus <= last; annulus++)
        {
            _annuli[annulus] ??= [];
            _annuli[annulus]!.Add(edge);
        }
    }

    private int AnnulusOf(double distance) => (int)Math.Min(_annuli.Length - 1, distance / _range * _annuli.Length);
}
