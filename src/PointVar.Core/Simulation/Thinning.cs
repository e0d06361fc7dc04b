namespace PointVar.Simulation;

internal static class Thinning
{
    /// <summary>Keeps each event independently, with a chance that depends on its place.</summary>
    public static PointPattern Apply(PointPattern pattern, Func<Point, double> retention, Draws draws)
    {
        PointSet points = pattern.Sample.Points;
        double[] kept = Arithmetic.Tabulate<double>(points.Length, i =>
        {
            double chance = retention(points[i]);
            if (chance is not (>= 0 and <= 1)) throw Errors.InvalidParameter($"-Retention gave {chance}, but must give a chance from 0 to 1. Divide the intensity function by its maximum.");
            int count = 0;
            for (double left = points.EventsAt(i); left > 0; left--) count += draws.Uniform() < chance ? 1 : 0;
            return count;
        });
        return new(pattern.Name, pattern.Window, PointSet.From(Arithmetic.Tabulate(points.Dimension, axis => points.Axis(axis).ToArray()), kept), pattern.Provenance);
    }
}
