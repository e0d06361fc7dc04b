namespace PointVar;

/// <summary>A rate with an interval that allows for bursts, and the Poisson interval beside it.</summary>
public sealed class EventRate : AnalysisResult
{
    internal EventRate(Analysis analysis)
        : base(analysis) => (Count, Start, End) = (analysis.Pattern.Count, analysis.Pattern.Start, analysis.Pattern.End);

    public long Count { get; }

    public double Rate { get; internal init; }

    public double Lower { get; internal init; }

    public double Upper { get; internal init; }

    /// <summary>1 for independent events, above 1 for bursts, below 1 for regular events; null with fewer than two events.</summary>
    public double? Dispersion { get; internal init; }

    /// <summary>How many independent events would tell as much.</summary>
    public double EffectiveCount { get; internal init; }

    public int? DegreesOfFreedom { get; internal init; }

    public double PoissonLower { get; internal init; }

    public double PoissonUpper { get; internal init; }

    public DateTime? Start { get; }

    public DateTime? End { get; }
}
