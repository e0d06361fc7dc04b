using PointVar.Geometry;
using PointVar.Numerics;

namespace PointVar.Simulation;

internal static class RandomPlaces
{
    /// <summary>A uniform point, from one draw for each of the box's axes.</summary>
    public static Point InBox(this Draws draws, Box box)
    {
        double x = draws.Uniform(box.Minimum.X, box.Maximum.X);
        double y = box.Dimension > 1 ? draws.Uniform(box.Minimum.Y, box.Maximum.Y) : 0;
        double z = box.Dimension > 2 ? draws.Uniform(box.Minimum.Z, box.Maximum.Z) : 0;
        return new Point(x, y, z);
    }
}
