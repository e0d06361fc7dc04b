namespace PointVar.Variance;

/// <summary>An estimate of σ² in internal units, without its error.</summary>
/// <param name="Terms">
/// The number of independent squares that it is worth in a Gaussian field, so that its relative variance is about
/// 2/Terms. It falls as the bandwidth grows.
/// </param>
internal readonly record struct RawEstimate(double Bandwidth, double Variance, double Terms);
