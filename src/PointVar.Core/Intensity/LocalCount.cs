namespace PointVar.Intensity;

/// <summary>The events around a place, under a kernel.</summary>
/// <param name="Count">The events within a bandwidth.</param>
/// <param name="Weight">The sum of the events' weights.</param>
/// <param name="Square">The sum of their squared weights.</param>
/// <param name="Exposure">The weight's integral over the window.</param>
internal readonly record struct LocalCount(double Count, double Weight, double Square, double Exposure)
{
    public double Intensity => Weight / Exposure;
}
