using PointVar.Diagnostics;
using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Patterns;

namespace PointVar.Simulation;

internal static class Thinning
{
    /// <summary>Keeps each event independently, with a chance that depends on its place.</summary>
    public static PointPattern Apply(PointPattern pattern, Func<Point, double> retention, Draws draws)
    {
        PointSet points = pattern.Sample.Points;
        var kept = new double[points.Length];
        for (int i = 0; i < points.Length; i++)
        {
            double chance = retention(points[i]);
            RequireChance(chance);
            kept[i] = CountKept(points.EventsAt(i), chance, draws);
        }

        double[][] axes = Arithmetic.Tabulate(points.Dimension, axis => points.Axis(axis).ToArray());
        return new PointPattern(pattern.Name, pattern.Window, PointSet.From(axes, kept), pattern.Provenance);
    }

    private static void RequireChance(double chance)
    {
        if (chance is not (>= 0 and <= 1))
        {
            const string Remedy = "Divide the intensity function by its maximum.";
            throw Errors.InvalidParameter($"-Retention gave {chance}, but must give a chance from 0 to 1. {Remedy}");
        }
    }

    private static int CountKept(double events, double chance, Draws draws)
    {
        int kept = 0;
        for (double left = events; left > 0; left--)
        {
            if (draws.Uniform() < chance)
            {
                kept++;
            }
        }

        return kept;
    }
}
