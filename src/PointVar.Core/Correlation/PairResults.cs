namespace PointVar;

/// <summary>A statistic of the pairs at one distance, with an interval that allows for the estimated intensity.</summary>
public abstract class PairResult : AnalysisResult
{
    private protected PairResult(Analysis analysis, double distance, EdgeCorrection correction, PairEstimate estimate)
        : base(analysis)
    {
        (Distance, Correction, CodedWarning) = (analysis.Units.Length(distance), correction.ToString(), estimate.Warning);
        (StandardError, Lower, Upper) = (estimate.StandardError, estimate.Lower, estimate.Upper);
    }

    /// <summary>For times, in the row's unit; for a geographic pattern, in kilometres.</summary>
    public double Distance { get; }

    public double StandardError { get; }

    public double Lower { get; }

    public double Upper { get; }

    public string Correction { get; }
}

/// <summary>Ripley's K: the neighbours that a typical point has within a distance, over the intensity.</summary>
public sealed class KFunctionValue : PairResult
{
    internal KFunctionValue(Analysis analysis, double distance, EdgeCorrection correction, PairEstimate estimate)
        : base(analysis, distance, correction, estimate)
    {
        int dimension = analysis.Sample.Dimension;
        (K, L, PoissonK) = (estimate.Value, Math.Pow(estimate.Value / Arithmetic.BallVolume(dimension, 1), 1.0 / dimension), Arithmetic.BallVolume(dimension, Distance));
    }

    public double K { get; }

    /// <summary>The radius of a ball of volume K.</summary>
    public double L { get; }

    public double PoissonK { get; }
}

/// <summary>How much commoner pairs at a distance are than among independent points. The interval is the pair correlation's.</summary>
public sealed class PairCorrelationValue : PairResult
{
    internal PairCorrelationValue(Analysis analysis, double distance, EdgeCorrection correction, PairEstimate estimate, double bandwidth)
        : base(analysis, distance, correction, estimate) =>
        (PairCorrelation, ProductDensity, Bandwidth) = (estimate.Value, estimate.Value * analysis.Sample.SquaredIntensity * analysis.Units.Scale.Squared(), analysis.Units.Length(bandwidth));

    public double PairCorrelation { get; }

    public double ProductDensity { get; }

    public double Bandwidth { get; }
}

internal readonly record struct PairEstimate(double Value, double StandardError, double Lower, double Upper, CodedWarning? Warning);
