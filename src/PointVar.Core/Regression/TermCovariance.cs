using PointVar.Patterns;

namespace PointVar;

/// <summary>One entry of the coefficients' covariance matrix.</summary>
public sealed class TermCovariance : AnalysisResult
{
    internal TermCovariance(Analysis analysis)
        : base(analysis) { }

    public string Term { get; internal init; } = "";

    public string OtherTerm { get; internal init; } = "";

    public double Covariance { get; internal init; }

    public double? Correlation { get; internal init; }

    public double PoissonCovariance { get; internal init; }

    public string Method { get; internal init; } = "";
}
