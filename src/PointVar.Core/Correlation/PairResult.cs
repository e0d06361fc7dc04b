using PointVar.Correlation;
using PointVar.Pairs;
using PointVar.Patterns;

namespace PointVar;

/// <summary>
/// A statistic of the pairs at one distance, with an interval that allows for the estimated intensity.
/// </summary>
public abstract class PairResult : AnalysisResult
{
    private protected PairResult(Analysis analysis, double distance, EdgeCorrection correction, PairEstimate estimate)
        : base(analysis)
    {
        Distance = analysis.Units.Length(distance);
        StandardError = estimate.StandardError;
        Lower = estimate.Lower;
        Upper = estimate.Upper;
        Correction = correction.ToString();
        IsSimultaneous = estimate.IsSimultaneous;
        CodedWarning = estimate.Warning;
    }

    /// <summary>For times, in the row's unit; for a geographic pattern, in kilometres.</summary>
    public double Distance { get; }

    public double StandardError { get; }

    public double Lower { get; }

    public double Upper { get; }

    public string Correction { get; }

    /// <summary>Whether the intervals of all the pattern's rows hold together.</summary>
    public bool IsSimultaneous { get; }
}
