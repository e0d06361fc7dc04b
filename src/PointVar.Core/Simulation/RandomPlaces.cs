namespace PointVar.Simulation;

internal static class RandomPlaces
{
    public static Point InBox(this Draws draws, Box box) => new(
        draws.Uniform(box.Minimum.X, box.Maximum.X),
        box.Dimension > 1 ? draws.Uniform(box.Minimum.Y, box.Maximum.Y) : 0,
        box.Dimension > 2 ? draws.Uniform(box.Minimum.Z, box.Maximum.Z) : 0);

}
