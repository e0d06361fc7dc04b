using System.Runtime.CompilerServices;

namespace PointVar.Geometry;

/// <summary>A place or a shift. Coordinates beyond the data's dimension are 0.</summary>
internal readonly record struct Point(double X, double Y = 0, double Z = 0)
{
    public double this[int axis]
    {
        // The axis is often a constant, and then the switch vanishes.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get =>
            axis switch
            {
                0 => X,
                1 => Y,
                _ => Z,
            };
    }

    public double SquaredLength => X * X + Y * Y + Z * Z;

    public double Length => Math.Sqrt(SquaredLength);

    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Point operator *(double scale, Point a) => new(scale * a.X, scale * a.Y, scale * a.Z);

    public static Point From(Func<int, double> coordinate) => new(coordinate(0), coordinate(1), coordinate(2));

    public static Point From(IReadOnlyList<double> coordinates) =>
        From(axis => axis < coordinates.Count ? coordinates[axis] : 0);

    public static Point Min(Point a, Point b) => new(Math.Min(a.X, b.X), Math.Min(a.Y, b.Y), Math.Min(a.Z, b.Z));

    public static Point Max(Point a, Point b) => new(Math.Max(a.X, b.X), Math.Max(a.Y, b.Y), Math.Max(a.Z, b.Z));

    public double Dot(Point other) => X * other.X + Y * other.Y + Z * other.Z;

    public Point With(int axis, double value) =>
        new(axis == 0 ? value : X, axis == 1 ? value : Y, axis == 2 ? value : Z);

    public double[] ToArray(int dimension) =>
        dimension switch
        {
            1 => [X],
            2 => [X, Y],
            _ => [X, Y, Z],
        };
}
