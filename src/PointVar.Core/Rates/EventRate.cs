using PointVar.Patterns;

namespace PointVar;

/// <summary>A rate with an interval that allows for bursts, and the Poisson interval beside it.</summary>
public sealed class EventRate : AnalysisResult
{
    internal EventRate(Analysis analysis)
        : base(analysis)
    {
        Count = analysis.Pattern.Count;
        OutOfCount = analysis.Pattern.OutOfCount;
        Unit = analysis.Units.RateName;
        Start = analysis.Pattern.Start;
        End = analysis.Pattern.End;
    }

    public long Count { get; }

    /// <summary>The events of -OutOf; null unless the rate is a share.</summary>
    public long? OutOfCount { get; }

    public double Rate { get; internal init; }

    public double Lower { get; internal init; }

    public double Upper { get; internal init; }

    /// <summary>1 for independent events, more for bursts, less for regular ones; null with under two events.</summary>
    public double? Dispersion { get; internal init; }

    /// <summary>How many independent events would tell as much.</summary>
    public double EffectiveCount { get; internal init; }

    public int? DegreesOfFreedom { get; internal init; }

    public double PoissonLower { get; internal init; }

    public double PoissonUpper { get; internal init; }

    public DateTime? Start { get; }

    public DateTime? End { get; }
}
