using System.Runtime.CompilerServices;

namespace PointVar.Waves;

/// <summary>Σ over the events of every product of one wave from each of three axes, numbered with x fastest.</summary>
internal static class WaveSums
{
    private const double MostDirectProducts = 4e6;

    /// <summary>Moving events this close together to their centroid changes a sum by about 10⁻⁷ of its size.</summary>
    private const int GroupsPerWave = 2048;

    public static double[] Of(PointSet points, WaveAxis[] axes, Work work) => (double)points.Length * Products(axes) <= MostDirectProducts
        ? Direct(points.Length, i => (points[i], points.EventsAt(i)), axes)
        : SplineWaveSums.Of(points.Dimension == 1 ? Condensed(points, axes[0]) : points, axes, work);

    public static double[] Direct(int count, Func<int, (Point Place, double Mass)> pointAt, WaveAxis[] axes)
    {
        var sums = new double[Products(axes)];
        double[][] waves = Array.ConvertAll(axes, axis => new double[axis.Count]);
        for (int i = 0; i < count; i++)
        {
            (Point place, double mass) = pointAt(i);
            for (int axis = 0; axis < 3; axis++) axes[axis].Evaluate(place[axis], waves[axis]);
            int product = 0;
            foreach (double z in waves[2])
            {
                foreach (double y in waves[1])
                    foreach (double x in waves[0]) sums[product++] += mass * z * y * x;
            }
        }

        return sums;
    }

    /// <summary>Dense events on a line, with close neighbours joined at their centroid.</summary>
    [MethodImpl(Arithmetic.Hot)]
    private static PointSet Condensed(PointSet points, WaveAxis waves)
    {
        if (points.Length < 2L * GroupsPerWave * waves.Count) return points;
        double[] x = points.Axis(0);
        double span = (x[^1] - x[0]) / GroupsPerWave / waves.Count;
        var (places, masses) = (new List<double>(), new List<double>());
        for (int i = 0; i < x.Length;)
        {
            double first = x[i], mass = 0, moment = 0;
            for (; i < x.Length && x[i] - first <= span; i++) (mass, moment) = (mass + points.EventsAt(i), moment + points.EventsAt(i) * (x[i] - first));
            places.Add(first + moment / mass);
            masses.Add(mass);
        }

        return PointSet.From([[.. places]], [.. masses]);
    }

    private static int Products(WaveAxis[] axes) => axes[0].Count * axes[1].Count * axes[2].Count;
}
