namespace PointVar.Simulation;

/// <summary>A stationary point process with known moments.</summary>
internal abstract record ProcessModel(int Dimension)
{
    private const double MostPoints = 2e8;

    public abstract double Intensity { get; }

    /// <summary>σ²/λ.</summary>
    public abstract double Dispersion { get; }

    /// <summary>A realisation in the region, with no edge effect.</summary>
    public Sample Simulate(Region region, Draws draws, Work work)
    {
        var inside = new List<Point>();
        int drawn = 0;
        Generate(region, draws, work, point =>
        {
            if ((++drawn & 0xFFFF) == 0) work.ThrowIfStopped();
            if (region.Contains(point)) inside.Add(point);
        });
        return new(PointSet.From(Dimension, inside), region);
    }

    /// <summary>Emits every point that may lie in the region's bounds; others may come too.</summary>
    protected abstract void Generate(Region region, Draws draws, Work work, Action<Point> emit);

    /// <summary>Poisson points in the region's bounds, widened on every side, each of which will give about <paramref name="yield"/> points.</summary>
    protected static IEnumerable<Point> Scatter(Region region, double margin, double intensity, double yield, Draws draws)
    {
        Point border = Point.From(axis => axis < region.Dimension ? margin : 0);
        var widened = new Box(region.Dimension, region.Minimum - border, region.Maximum + border);
        double expected = intensity * widened.Volume * Math.Max(1, yield);
        if (expected > MostPoints) throw Errors.TooLarge($"about {expected:0.#e0} points to simulate", "Lower -Intensity or -Scale, or use a smaller window.");
        return Enumerable.Range(0, draws.Count(intensity * widened.Volume)).Select(_ => draws.InBox(widened));
    }
}

internal sealed record PoissonModel(int Dimension, double Rate) : ProcessModel(Dimension)
{
    public override double Intensity => Rate;

    public override double Dispersion => 1;

    protected override void Generate(Region region, Draws draws, Work work, Action<Point> emit)
    {
        foreach (Point point in Scatter(region, 0, Rate, 1, draws)) emit(point);
    }
}
