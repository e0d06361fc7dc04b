using MathNet.Numerics.Distributions;

namespace PointVar.Calibration;

/// <summary>Poisson bursts of random size, whose events follow the start after exponential delays.</summary>
internal sealed record BurstModel(double Bursts, double MeanDelay, double? LogVariance = null) : ProcessModel(1)
{
    private const double MeanSize = 10;

    public override double Intensity => Bursts * MeanSize;

    /// <summary>E S²/E S. Rounding a log-normal size at random keeps its mean, and adds about 1/6 to its variance.</summary>
    public override double Dispersion => LogVariance is { } variance ? MeanSize * Math.Exp(variance) + 1 / (6 * MeanSize) : 2 * MeanSize - 1;

    protected override void Generate(Region region, Draws draws, Work work, Action<Point> emit)
    {
        foreach (Point start in Scatter(region, 20 * MeanDelay, Bursts, MeanSize, draws))
            for (int size = Size(draws); size > 0; size--) emit(new(start.X + draws.Exponential(MeanDelay)));
    }

    private int Size(Draws draws) => LogVariance is { } variance
        ? (int)(MeanSize * Math.Exp(Math.Sqrt(variance) * draws.Gaussian() - variance / 2) + draws.Uniform())
        : Geometric.Sample(draws.Source, 1 / MeanSize);
}

/// <summary>A source that gives Poisson events while on, with exponential spells on and off.</summary>
internal sealed record OnOffModel(double Rate, double Cycles, double ShareOn) : ProcessModel(1)
{
    public override double Intensity => Rate;

    public override double Dispersion => 1 + 2 * Rate * (1 - ShareOn).Squared() / Cycles;

    protected override void Generate(Region region, Draws draws, Work work, Action<Point> emit)
    {
        bool on = draws.Uniform() < ShareOn;
        for (double start = region.Minimum.X, end; start < region.Maximum.X; start = end, on = !on)
        {
            end = start + draws.Exponential((on ? ShareOn : 1 - ShareOn) / Cycles);
            for (int events = on ? draws.Count((end - start) * Rate / ShareOn) : 0; events > 0; events--) emit(new(draws.Uniform(start, end)));
        }
    }
}

/// <summary>Independent gamma gaps.</summary>
internal sealed record RenewalModel(double Rate, double Shape) : ProcessModel(1)
{
    public override double Intensity => Rate;

    public override double Dispersion => 1 / Shape;

    protected override void Generate(Region region, Draws draws, Work work, Action<Point> emit)
    {
        for (double time = region.Minimum.X - draws.Uniform(100, 200) / Rate; time < region.Maximum.X; time += Gamma.Sample(draws.Source, Shape, Shape * Rate))
            emit(new(time));
    }
}

/// <summary>A Poisson process on a line, drawn in order so that dense runs need no sorting.</summary>
internal sealed record OrderedPoissonModel(double Rate) : ProcessModel(1)
{
    public override double Intensity => Rate;

    public override double Dispersion => 1;

    protected override void Generate(Region region, Draws draws, Work work, Action<Point> emit)
    {
        for (double time = region.Minimum.X; time < region.Maximum.X;) emit(new(time += draws.Exponential(1 / Rate)));
    }
}
