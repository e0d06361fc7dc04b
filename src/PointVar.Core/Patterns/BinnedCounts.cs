namespace PointVar.Patterns;

/// <summary>The events in each of some bins, and the volume of the window that each bin holds.</summary>
internal readonly record struct BinnedCounts(double[] Counts, double[] Exposures);
