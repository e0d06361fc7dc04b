using PointVar.Diagnostics;
using PointVar.Dispersion;
using PointVar.Numerics;
using PointVar.Pairs;
using PointVar.Patterns;

namespace PointVar.Correlation;

/// <summary>K and the pair correlation, with standard errors from the same pass over the pairs.</summary>
internal sealed class PairStatistics(Analysis analysis, EdgeCorrection correction, IFittedIntensity? model)
{
    /// <summary>The Epanechnikov kernel is this times 1 − u² on [−1, 1].</summary>
    private const double EpanechnikovHeight = 0.75;

    /// <summary>In pairs. The limits divide by the dispersion, which is 0 where the blocks are all alike.</summary>
    private const double MinDispersion = 1e-9;

    private readonly Sample _sample = PairChecks.RequirePair(analysis);

    /// <summary>
    /// What turns Σ≠ (1 − u²) e into the product density: the kernel's constant over the sphere's area.
    /// </summary>
    public static double DensityFactor(int dimension, double distance, double bandwidth) =>
        EpanechnikovHeight / bandwidth / Arithmetic.SphereArea(dimension, distance);

    /// <summary>Whether the intervals hold at all the distances together, rather than each at its own.</summary>
    public bool IsSimultaneous { get; init; }

    public KFunctionValue[] KFunction(double[]? distances)
    {
        double perUnit = 1 / analysis.Units.Scale;
        Statistic KAt(double distance) =>
            new(
                distance,
                new StepFunction(distance),
                perUnit,
                perUnit * Arithmetic.BallVolume(_sample.Dimension, distance)
            );

        distances ??= UsualDistances.For(analysis);
        PairEstimate[] estimates = Estimate(Array.ConvertAll(distances, KAt));
        return Arithmetic.Tabulate(distances.Length, i => new KFunctionValue(
            analysis,
            distances[i],
            correction,
            estimates[i]
        ));
    }

    public PairCorrelationValue[] PairCorrelation(double[]? distances, double? givenBandwidth)
    {
        double BandwidthAt(double distance) => givenBandwidth ?? UsualDistances.BandwidthAt(_sample, distance);
        Statistic CorrelationAt(double distance)
        {
            double bandwidth = BandwidthAt(distance);
            double factor = DensityFactor(_sample.Dimension, distance, bandwidth);
            return new Statistic(distance, new ParabolaFunction(distance, bandwidth), factor, Poisson: 1);
        }

        PairCorrelationValue ToRow(double distance, PairEstimate estimate)
        {
            if (distance < BandwidthAt(distance))
            {
                estimate = estimate with
                {
                    Warning = CodedWarning.Join(Warnings.DistanceUnderBandwidth(), estimate.Warning),
                };
            }

            return new PairCorrelationValue(analysis, distance, correction, estimate, BandwidthAt(distance));
        }

        distances ??= UsualDistances.For(analysis, shortest: givenBandwidth ?? 0);
        return [.. distances.Zip(Estimate(Array.ConvertAll(distances, CorrelationAt)), ToRow)];
    }

    /// <summary>Σ≠ f e/λ̂², or Σ≠ f e/(λ(x)λ(y)) under a model, times each statistic's factor.</summary>
    private PairEstimate[] Estimate(Statistic[] statistics)
    {
        RadialFunction[] functions = Array.ConvertAll(statistics, statistic => statistic.Function);
        PairChecks.RequireRoom(analysis, correction, functions.Max(function => function.Range));
        var blocks = new PairBlocks(_sample);
        double[]? inverseIntensities = InverseIntensities();
        var request = new PairRequest(_sample, functions, correction)
        {
            Marks = inverseIntensities,
            Groups = blocks.BlockOf,
            GroupCount = blocks.Grid.Count,
        };
        double[][] blockSums = PairSums.ByGroup(request, analysis.Work);

        // The sum is divided by the squared intensity, so a relative error in the intensity counts twice.
        double[] influence = IntensityInfluence(blocks);
        double[][] parts = Array.ConvertAll(blockSums, sums =>
            Vectors.Combine([sums, influence], [1, -2 * sums.Sum()])
        );

        var doubts = PairDoubts.Of(analysis, inverseIntensities);
        double scale = model is null ? 1 / _sample.SquaredIntensity : 1;
        double score = Score(statistics, parts, blocks);
        return Arithmetic.Tabulate(statistics.Length, EstimateAt);

        PairEstimate EstimateAt(int index)
        {
            Statistic statistic = statistics[index];
            double unit = scale * statistic.Factor;
            double value = unit * blockSums[index].Sum();
            double variance = unit * unit * blocks.Variance(parts[index]);

            double dispersion = DispersionOf(value, variance, statistic.Factor);
            var limits = CountLimits.Clustered(value, dispersion, score);
            double excess = Math.Max(0, value - statistic.Poisson);
            double upper = limits.Upper + excess * doubts.UnseenShare(Tails.Student(score, blocks.Freedom));
            double unrounding = Unrounding(statistic);
            return new PairEstimate(
                value,
                StandardError: Math.Sqrt(dispersion * value),
                Lower: limits.Lower * Math.Min(1, unrounding),
                Upper: upper * Math.Max(1, unrounding),
                IsSimultaneous,
                CodedWarning.Join(WarningAt(statistic.Function.Range), doubts.Warning)
            );
        }
    }

    /// <summary>
    /// The factor that would undo the rounding's bias for independent events. The estimate takes the coordinates as
    /// they are, and the limits stretch to hold it both ways.
    /// </summary>
    private double Unrounding(Statistic statistic)
    {
        double? onLattice = LatticePairs.Integral(_sample, statistic.Function);
        return onLattice > 0 ? statistic.Poisson / (statistic.Factor * onLattice.Value) : 1;
    }

    /// <summary>Student's quantile for one interval, or for the largest of all. Close distances err together.</summary>
    private double Score(Statistic[] statistics, double[][] parts, PairBlocks blocks)
    {
        if (!IsSimultaneous)
        {
            return Quantiles.Student(analysis.Tail, blocks.Freedom);
        }

        double[][] byDistance =
        [
            .. parts
                .Zip(statistics, (part, statistic) => (part, statistic.Distance))
                .OrderBy(row => row.Distance)
                .Select(row => blocks.WaveSums(row.part)),
        ];
        return StudentPath.Quantile(analysis.Tail, blocks.Freedom, byDistance);
    }

    /// <summary>The variance over the value, which for a Poisson count of pairs is what one pair adds.</summary>
    private double DispersionOf(double value, double variance, double factor)
    {
        double onePair = 2 * factor / (_sample.SquaredIntensity * _sample.Volume);

        // A few pairs cannot show that they vary less than a Poisson count. Without this floor the interval covers
        // 64% where one pair is expected. Study: Pairs, run at such a distance.
        bool isSparse = value < Reliability.MinEvents * onePair;
        double floor = isSparse ? onePair : MinDispersion * onePair;
        return Math.Max(floor, value > 0 ? variance / value : 0);
    }

    private CodedWarning? WarningAt(double range)
    {
        if (_sample.Points.Length < Reliability.MinEvents)
        {
            return Warnings.FewPlaces();
        }

        if (PairChecks.IsNearRounding(_sample, range))
        {
            return Warnings.DistanceNearRounding(analysis.Units.Describe(_sample.Step));
        }

        return PairChecks.IsNearWindowSize(_sample.Region, range) ? Warnings.DistanceNearWindowSize() : null;
    }

    /// <summary>1/λ(x) at each place under the model; null without one.</summary>
    private double[]? InverseIntensities()
    {
        if (model is null)
        {
            return null;
        }

        double[] inverses = Arithmetic.Tabulate(_sample.Points.Length, i => 1 / model.At(_sample.Points[i]));
        if (!Array.TrueForAll(inverses, Arithmetic.IsFinite))
        {
            throw Errors.InvalidParameter($"The model has no intensity at some of the points. Fit it to this pattern.");
        }

        return inverses;
    }

    /// <summary>Each block's part in the relative error of the fitted intensity, averaged over the window.</summary>
    private double[] IntensityInfluence(PairBlocks blocks)
    {
        if (model is null)
        {
            return Array.ConvertAll(_sample.CountIn(blocks.Grid).Counts, count => count / _sample.Count);
        }

        PairChecks.RequireSamePattern(model.Pattern, analysis.Pattern);
        return model.InfluenceOfBlocks(_sample, blocks.Grid, analysis.Work);
    }

    /// <summary>Factor × Σ≠ f e/λ̂², in the result's units, and its value for independent points.</summary>
    private readonly record struct Statistic(double Distance, RadialFunction Function, double Factor, double Poisson);
}
