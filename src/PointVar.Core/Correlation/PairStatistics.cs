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

    /// <summary>The default distances are at most this many, which draw a smooth curve and fit on a screen.</summary>
    private const int MaxUsualDistances = 25;

    /// <summary>They end where a point has this many neighbours, which keeps the time linear in the points.</summary>
    private const double MaxUsualNeighbours = 1000;

    /// <summary>Or at a quarter of the window's width, which is Ripley's rule.</summary>
    private const double UsualRangesPerWidth = 4;

    /// <summary>A last distance that rounding left this share of a step too far is kept.</summary>
    private const double StepSlack = 1e-9;

    /// <summary>
    /// Stoyan's rule of thumb. A quarter of it is far noisier, and four times it blurs a hard core. Study: Pairs, run
    /// with the default bandwidth.
    /// </summary>
    private const double SpacingsPerBandwidth = 0.15;

    /// <summary>
    /// A kernel on a line holds fewer pairs, and Stoyan's width leaves about a fifth more error. Study: Pairs, run on a
    /// line.
    /// </summary>
    private const double SpacingsPerBandwidthOnLine = 0.5;

    /// <summary>
    /// Rounded points have pairs only at whole steps, so under a narrower kernel a flat g swings from 0 to 3. Study:
    /// Pairs, run on rounded times.
    /// </summary>
    private const double MinStepsPerBandwidth = 2;

    /// <summary>A sparse strip's spacing is beyond its width, and the default bandwidth would be refused.</summary>
    private const double MinBandwidthsPerWidth = 20;

    /// <summary>
    /// Rounding shifts K on a line by up to half a step, which is over a tenth within this many. Study: Pairs, run on
    /// rounded times.
    /// </summary>
    private const double MinStepsPerRange = 5;

    /// <summary>In pairs. The limits divide by the dispersion, which is 0 where the blocks are all alike.</summary>
    private const double MinDispersion = 1e-9;

    private readonly Sample _sample = PairChecks.RequirePair(analysis);

    /// <summary>
    /// Stoyan's rule of thumb, but wide enough to smooth over rounded coordinates, and well within the window.
    /// </summary>
    public static double UsualBandwidth(Sample sample)
    {
        double spacings = sample.Dimension == 1 ? SpacingsPerBandwidthOnLine : SpacingsPerBandwidth;
        double bandwidth = Math.Max(spacings * sample.Spacing, MinStepsPerBandwidth * sample.Step);
        return Math.Min(sample.Region.Width / MinBandwidthsPerWidth, bandwidth);
    }

    /// <summary>Round steps, up to a share of the window's width or to where a point has many neighbours.</summary>
    public static double[] UsualDistancesFor(Analysis analysis)
    {
        Sample sample = analysis.Sample;

        // A line takes the square root, about thirty, so as to reach about as many spacings as the plane does.
        double neighbours = sample.Dimension == 1 ? Math.Sqrt(MaxUsualNeighbours) : MaxUsualNeighbours;
        double spacings = Math.Pow(neighbours / Arithmetic.BallVolume(sample.Dimension, 1), 1.0 / sample.Dimension);
        double longest = Math.Min(sample.Region.Width / UsualRangesPerWidth, sample.Spacing * spacings);

        double step = RoundSteps.AtLeast(longest / MaxUsualDistances, analysis.Units.IsTime);
        int count = Math.Max(1, (int)(longest / step + StepSlack));
        return Arithmetic.Tabulate(count, i => (i + 1) * step);
    }

    /// <summary>
    /// What turns Σ≠ (1 − u²) e into the product density: the kernel's constant over the sphere's area.
    /// </summary>
    public static double DensityFactor(int dimension, double distance, double bandwidth) =>
        EpanechnikovHeight / bandwidth / Arithmetic.SphereArea(dimension, distance);

    public KFunctionValue[] KFunction(double[]? distances)
    {
        distances ??= UsualDistancesFor(analysis);
        RadialFunction[] steps = [.. distances.Select(distance => new StepFunction(distance))];
        PairEstimate[] estimates = Estimate(steps, factorAt: _ => 1 / analysis.Units.Scale);
        return Arithmetic.Tabulate(distances.Length, i => new KFunctionValue(
            analysis,
            distances[i],
            correction,
            estimates[i]
        ));
    }

    public PairCorrelationValue[] PairCorrelation(double[]? distances, double? givenBandwidth)
    {
        distances ??= UsualDistancesFor(analysis);
        double bandwidth = givenBandwidth ?? UsualBandwidth(_sample);
        RadialFunction[] kernels = [.. distances.Select(distance => new ParabolaFunction(distance, bandwidth))];
        PairEstimate[] estimates = Estimate(kernels, i => DensityFactor(_sample.Dimension, distances[i], bandwidth));
        return Arithmetic.Tabulate(distances.Length, i => ToRow(distances[i], estimates[i]));

        PairCorrelationValue ToRow(double distance, PairEstimate estimate)
        {
            if (distance < bandwidth)
            {
                estimate = estimate with { Warning = Warnings.DistanceUnderBandwidth() };
            }

            return new PairCorrelationValue(analysis, distance, correction, estimate, bandwidth);
        }
    }

    /// <summary>Σ≠ f e/λ̂², or Σ≠ f e/(λ(x)λ(y)) under a model, times each function's factor.</summary>
    private PairEstimate[] Estimate(RadialFunction[] functions, Func<int, double> factorAt)
    {
        PairChecks.RequireRoom(analysis, correction, functions.Max(function => function.Range));
        var blocks = new PairBlocks(_sample);
        var request = new PairRequest(_sample, functions, correction)
        {
            Marks = InverseIntensities(),
            Groups = blocks.BlockOf,
            GroupCount = blocks.Grid.Count,
        };
        double[][] blockSums = PairSums.ByGroup(request, analysis.Work);

        double[] influence = IntensityInfluence(blocks);
        double scale = model is null ? 1 / _sample.SquaredIntensity : 1;
        double score = Quantiles.Student(analysis.Tail, blocks.Freedom);
        return Arithmetic.Tabulate(functions.Length, EstimateAt);

        PairEstimate EstimateAt(int index)
        {
            double factor = factorAt(index);
            double unit = scale * factor;
            double total = blockSums[index].Sum();
            double value = unit * total;

            // The sum is divided by the squared intensity, so a relative error in the intensity counts twice.
            double[] parts = Vectors.Combine([blockSums[index], influence], [1, -2 * total]);
            double variance = unit * unit * blocks.Variance(parts);

            double dispersion = DispersionOf(value, variance, factor);
            var limits = CountLimits.Clustered(value, dispersion, score);
            double standardError = Math.Sqrt(dispersion * value);
            return new PairEstimate(
                value,
                standardError,
                limits.Lower,
                limits.Upper,
                WarningAt(functions[index].Range)
            );
        }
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

        if (range < MinStepsPerRange * _sample.Step)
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

        RequireSamePattern(model.Pattern, analysis.Pattern);
        return model.InfluenceOfBlocks(_sample, blocks.Grid, analysis.Work);
    }

    private static void RequireSamePattern(PointPattern fitted, PointPattern given)
    {
        const string Remedy = "Fit it to this pattern.";
        if (fitted.Window.Payload != given.Window.Payload)
        {
            throw Errors.InvalidParameter(
                $"The model was fitted in the window {fitted.Window}, but the pattern's is {given.Window}. {Remedy}"
            );
        }

        if (fitted.Count != given.Count)
        {
            throw Errors.InvalidParameter(
                $"The model was fitted to {fitted.Count} events, but the pattern has {given.Count}. {Remedy}"
            );
        }
    }
}
