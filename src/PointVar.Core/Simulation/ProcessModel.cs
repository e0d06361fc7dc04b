using PointVar.Diagnostics;
using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Patterns;

namespace PointVar.Simulation;

/// <summary>A stationary point process with known moments.</summary>
internal abstract record ProcessModel(int Dimension)
{
    /// <summary>So many points already take about 5 GB.</summary>
    private const double MaxPoints = 2e8;

    private const int PointsPerStopCheck = 1 << 16;

    public abstract double Intensity { get; }

    /// <summary>σ²/λ.</summary>
    public abstract double Dispersion { get; }

    /// <summary>A realisation in the region, with no edge effect.</summary>
    public Sample Simulate(Region region, Draws draws, Work work)
    {
        var inside = new List<Point>();
        int drawn = 0;

        void KeepIfInside(Point point)
        {
            drawn++;
            if (drawn % PointsPerStopCheck == 0)
            {
                work.ThrowIfStopped();
            }

            if (region.Contains(point))
            {
                inside.Add(point);
            }
        }

        Generate(region, draws, work, KeepIfInside);
        return new Sample(PointSet.From(Dimension, inside), region);
    }

    /// <summary>Emits every point that may lie in the region's bounds; others may come too.</summary>
    protected abstract void Generate(Region region, Draws draws, Work work, Action<Point> emit);

    /// <summary>
    /// Poisson points in the region's bounds, widened on every side by a margin. Their number is drawn at once, and
    /// each place only when it is asked for.
    /// </summary>
    /// <param name="yield">About how many points each will give, so that too large a request is refused.</param>
    protected static IEnumerable<Point> Scatter(
        Region region,
        double margin,
        double intensity,
        double yield,
        Draws draws
    )
    {
        Point border = Point.From(axis => axis < region.Dimension ? margin : 0);
        var widened = new Box(region.Dimension, region.Minimum - border, region.Maximum + border);
        double meanCount = intensity * widened.Volume;
        RequireAffordable(meanCount * Math.Max(1, yield));

        int count = draws.Count(meanCount);
        return Enumerable.Range(0, count).Select(_ => draws.InBox(widened));
    }

    protected static void RequireAffordable(double expectedPoints)
    {
        if (expectedPoints > MaxPoints)
        {
            throw Errors.TooLarge(
                $"about {expectedPoints:0.#e0} points to simulate",
                "Lower -Intensity or -Scale, or use a smaller window."
            );
        }
    }
}
