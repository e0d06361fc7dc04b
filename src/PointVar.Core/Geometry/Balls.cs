using PointVar.Numerics;

namespace PointVar.Geometry;

/// <summary>Parts of balls and spheres in one to three dimensions.</summary>
internal static class Balls
{
    /// <summary>The volume that balls of radii a and b share when their centres are r apart.</summary>
    public static double Intersection(int dimension, double a, double b, double r)
    {
        if (r >= a + b)
        {
            return 0;
        }

        if (r <= Math.Abs(a - b))
        {
            return Arithmetic.BallVolume(dimension, Math.Min(a, b));
        }

        // The two spheres meet in a plane, which cuts a cap from each.
        double toPlane = (r * r + (a - b) * (a + b)) / (2 * r);
        return Cap(dimension, a, toPlane) + Cap(dimension, b, r - toPlane);
    }

    /// <summary>The volume of a ball beyond a plane at a signed distance from its centre.</summary>
    public static double Cap(int dimension, double radius, double plane)
    {
        plane = plane.Clamp(-radius, radius);
        double height = radius - plane;
        return dimension switch
        {
            1 => height,
            2 => radius * radius * Math.Acos(plane / radius) - plane * Math.Sqrt(height * (radius + plane)),
            _ => Math.PI * height.Squared() * (2 * radius + plane) / 3,
        };
    }

    /// <summary>The area of a sphere beyond a plane that lies between its centre and its surface.</summary>
    public static double CapArea(int dimension, double radius, double plane) =>
        dimension switch
        {
            1 => 1,
            2 => 2 * radius * Math.Acos(plane / radius),
            _ => 2 * Math.PI * radius * (radius - plane),
        };
}
