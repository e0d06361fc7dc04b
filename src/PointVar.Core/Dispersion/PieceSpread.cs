namespace PointVar.Dispersion;

/// <summary>The residuals of the pieces of a series that are as long as the stretch in question.</summary>
/// <param name="Mean">Below 0, since the usual piece has less than the mean count.</param>
/// <param name="UpperKurtosis">The kurtosis, were both tails like the upper one.</param>
internal sealed record PieceSpread(Rung Rung, double Mean, double UpperKurtosis, double LowerKurtosis);
