using MathNet.Numerics.LinearAlgebra;

namespace PointVar.Correlation;

/// <summary>K and the pair correlation, with standard errors from the same pass over the pairs.</summary>
internal sealed class PairStatistics(Analysis analysis, EdgeCorrection correction, IFittedIntensity? model)
{
    private const int UsualDistances = 25;
    private const double UsualMostNeighbours = 1000;
    private readonly Sample _sample = analysis.Sample.Count >= 2 ? analysis.Sample : throw Errors.TooFewEvents("A statistic of pairs", 2, analysis.Pattern.Count);

    /// <summary>Stoyan's rule of thumb, but wide enough to smooth over rounded coordinates, and well within the window.</summary>
    public static double UsualBandwidth(Sample sample) =>
        Math.Min(sample.Region.Width / 20, Math.Max((sample.Dimension == 1 ? 0.5 : 0.15) * sample.Spacing, 2 * sample.Step));

    /// <summary>Round steps up to a quarter of the window's width, or to where a point has a thousand neighbours; on a line, about thirty.</summary>
    public static double[] UsualDistancesFor(Analysis analysis)
    {
        Sample sample = analysis.Sample;
        double longest = Math.Min(sample.Region.Width / 4, sample.Spacing * Math.Pow(Math.Pow(UsualMostNeighbours, Math.Min(1, sample.Dimension / 2.0)) / Arithmetic.BallVolume(sample.Dimension, 1), 1.0 / sample.Dimension));
        double step = RoundSteps.AtLeast(longest / UsualDistances, analysis.Units.IsTime);
        return Arithmetic.Tabulate(Math.Max(1, (int)(longest / step + 1e-9)), i => (i + 1) * step);
    }

    /// <summary>What turns Σ≠ (1 − u²) e into the product density: the Epanechnikov kernel's constant over the sphere's area.</summary>
    public static double DensityFactor(int dimension, double distance, double bandwidth) => 0.75 / bandwidth / Arithmetic.SphereArea(dimension, distance);

    public KFunctionValue[] KFunction(double[]? distances)
    {
        distances ??= UsualDistancesFor(analysis);
        PairEstimate[] estimates = Estimate(Array.ConvertAll(distances, RadialFunction (distance) => new StepFunction(distance)), _ => 1 / analysis.Units.Scale);
        return Arithmetic.Tabulate(distances.Length, i => new KFunctionValue(analysis, distances[i], correction, estimates[i]));
    }

    public PairCorrelationValue[] PairCorrelation(double[]? distances, double? givenBandwidth)
    {
        double[] at = distances ?? UsualDistancesFor(analysis);
        double bandwidth = givenBandwidth ?? UsualBandwidth(_sample);
        PairEstimate[] estimates = Estimate(Array.ConvertAll(at, RadialFunction (distance) => new ParabolaFunction(distance, bandwidth)), i => DensityFactor(_sample.Dimension, at[i], bandwidth));
        return Arithmetic.Tabulate(at.Length, i => new PairCorrelationValue(analysis, at[i], correction, at[i] >= bandwidth
            ? estimates[i]
            : estimates[i] with { Warning = Warnings.DistanceUnderBandwidth() }, bandwidth));
    }

    /// <summary>Σ≠ f e/λ̂², or Σ≠ f e/(λ(x)λ(y)) under a model, times a factor.</summary>
    private PairEstimate[] Estimate(RadialFunction[] functions, Func<int, double> factor)
    {
        if (correction != EdgeCorrection.None) _sample.Region.RequireWiderThan(functions.Max(function => function.Range), "distance", analysis.Units);
        var blocks = new PairBlocks(_sample);
        double[][] sums = PairSums.ByGroup(new(_sample, functions, correction) { Marks = Marks(), Groups = blocks.BlockOf, GroupCount = blocks.Grid.Count }, analysis.Work);
        double site = _sample.Step;
        double[] influence = IntensityInfluence(blocks);
        double scale = model is null ? 1 / _sample.SquaredIntensity : 1, score = Quantiles.Student(analysis.Tail, blocks.Freedom);
        return Arithmetic.Tabulate(functions.Length, i =>
        {
            double total = sums[i].Sum(), unit = scale * factor(i), onePair = 2 * factor(i) / (_sample.SquaredIntensity * _sample.Volume), value = unit * total;
            double variance = unit * unit * blocks.Variance(Vectors.Combine([sums[i], influence], [1, -2 * total]));

            // A few pairs cannot show that they vary less than a Poisson count.
            bool isSparse = value < Reliability.MinEvents * onePair;
            double dispersion = Math.Max(isSparse ? onePair : 1e-9 * onePair, value > 0 ? variance / value : 0);
            var limits = CountLimits.Clustered(value, dispersion, score);
            CodedWarning? warning = _sample.Points.Length < Reliability.MinEvents ? Warnings.FewPlaces()
                : functions[i].Range < 5 * site ? Warnings.DistanceNearRounding(analysis.Units.Describe(site))
                : functions[i].Range > 0.3 * _sample.Region.Width ? Warnings.DistanceNearWindowSize()
                : null;
            return new PairEstimate(value, Math.Sqrt(dispersion * value), limits.Lower, limits.Upper, warning);
        });
    }

    private double[]? Marks() => model is null ? null : Arithmetic.Tabulate(_sample.Points.Length, i => 1 / model.At(_sample.Points[i]) is var mark && mark.IsFinite()
        ? mark
        : throw Errors.InvalidParameter($"The model has no intensity at some of the points. Fit it to this pattern."));

    /// <summary>Each block's part in the relative error of the fitted intensity, averaged over the window.</summary>
    private double[] IntensityInfluence(PairBlocks blocks)
    {
        if (model is null) return Array.ConvertAll(_sample.CountIn(blocks.Grid).Counts, count => count / _sample.Count);
        if (model.Pattern.Window.Payload != analysis.Pattern.Window.Payload) throw Errors.InvalidParameter($"The model was fitted in the window {model.Pattern.Window}, but the pattern's is {analysis.Pattern.Window}. Fit it to this pattern.");
        if (model.Pattern.Count != analysis.Pattern.Count) throw Errors.InvalidParameter($"The model was fitted to {model.Pattern.Count} events, but the pattern has {analysis.Pattern.Count}. Fit it to this pattern.");

        return model.InfluenceOfBlocks(_sample, blocks.Grid, analysis.Work);
    }
}
