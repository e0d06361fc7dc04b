namespace PointVar.Patterns;

/// <summary>Points in a region, in internal units (ticks for times): all that an estimator needs of a pattern.</summary>
internal sealed record Sample(PointSet Points, Region Region)
{
    public int Dimension => Region.Dimension;

    /// <summary>N.</summary>
    public double Count => Points.Events;

    /// <summary>|W|.</summary>
    public double Volume => Region.Volume;

    /// <summary>λ̂ = N/|W|.</summary>
    public double Intensity => Count / Volume;

    /// <summary>N(N−1)/|W|², which is unbiased for λ² in a Poisson process.</summary>
    public double SquaredIntensity => Count * Math.Max(0, Count - 1) / Volume.Squared();

    /// <summary>The side of the cube that holds one event on average.</summary>
    public double Spacing => Math.Pow(Volume / Math.Max(1, Count), 1.0 / Dimension);

    /// <summary>The part of a one-dimensional sample in [from, to). The window's own end keeps an event that lies on it.</summary>
    public Sample Between(double from, double to) =>
        new(Points.Between(from, to >= Region.Maximum.X ? double.PositiveInfinity : to), Box.Interval(from, to));
}
