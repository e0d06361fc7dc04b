namespace PointVar;

/// <summary>Σ over the events of every product of one wave from each of three axes, numbered with x fastest.</summary>
internal static class WaveSums
{
    private const double MostDirectProducts = 4e6;

    public static double[] Of(PointSet points, WaveAxis[] axes, Work work) => (double)points.Length * Products(axes) <= MostDirectProducts
        ? Direct(points.Length, i => (points[i], points.EventsAt(i)), axes)
        : SplineWaveSums.Of(points, axes, work);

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

    private static int Products(WaveAxis[] axes) => axes[0].Count * axes[1].Count * axes[2].Count;
}
