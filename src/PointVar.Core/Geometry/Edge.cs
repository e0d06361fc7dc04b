using PointVar.Numerics;

namespace PointVar.Geometry;

/// <summary>A directed segment in the plane. Places along it run from 0 at its start to 1 at its end.</summary>
internal readonly record struct Edge(Point From, Point To)
{
    /// <summary>Twice the signed area of the triangle with the origin.</summary>
    public double Cross => From.X * To.Y - From.Y * To.X;

    /// <summary>The distance from the origin.</summary>
    public double Distance => At(Foot.Clamp(0, 1)).Length;

    /// <summary>Where the edge's line comes nearest to the origin.</summary>
    private double Foot => -From.Dot(To - From) / (To - From).SquaredLength;

    public Edge RelativeTo(Point origin) => new(From - origin, To - origin);

    public Point At(double share) => From + share * (To - From);

    /// <summary>
    /// Where the edge's line enters and leaves a circle about the origin; both are its nearest point if it misses.
    /// </summary>
    public (double Enters, double Leaves) Chord(double squaredRadius)
    {
        double foot = Foot;
        double squaredHalfChord = Math.Max(0, squaredRadius - At(foot).SquaredLength);
        double half = Math.Sqrt(squaredHalfChord / (To - From).SquaredLength);
        return (foot - half, foot + half);
    }

    /// <summary>The signed angle at the origin between two places along the edge.</summary>
    public double Angle(double fromShare, double toShare)
    {
        var part = new Edge(At(fromShare), At(toShare));
        return Math.Atan2(part.Cross, part.From.Dot(part.To));
    }
}
