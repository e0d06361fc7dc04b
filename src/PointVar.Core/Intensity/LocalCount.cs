namespace PointVar.Intensity;

/// <summary>The events around a place, under a kernel.</summary>
/// <param name="Count">The events within a bandwidth.</param>
/// <param name="Weight">The sum of the events' weights.</param>
/// <param name="Square">The sum of their squared weights.</param>
/// <param name="Exposure">The weight's integral over the window, or its sum over a share's reference events.</param>
internal readonly record struct LocalCount(double Count, double Weight, double Square, double Exposure)
{
    /// <summary>For a share, the reference events within a bandwidth, and the sum of their squared weights.</summary>
    public (double Count, double Square)? OutOf { get; init; }

    public double Intensity => Weight / Exposure;
}
