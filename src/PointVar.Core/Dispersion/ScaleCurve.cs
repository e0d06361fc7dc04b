using PointVar.Numerics;

namespace PointVar.Dispersion;

/// <summary>
/// Variance against scale, as the sum of a count's, which falls like Poisson's, and a wandering level's, which follows
/// a power law. Every mix on a grid is weighed by how well it explains the rungs. Where the curve has levelled off, the
/// fine scales thus lend their degrees of freedom; where it still climbs, they lend only its slope.
/// </summary>
internal sealed class ScaleCurve
{
    /// <summary>The prior chance of a count alone. If it is as likely after the data, it is taken as certain.</summary>
    private const double ChanceOfCount = 0.5;

    /// <summary>Real levels wander much like flicker noise, whose slope is 0. Studies: Streams, Changes.</summary>
    private const double SlopeSpread = 0.5;

    private static readonly double[] Slopes = [-0.75, -0.5, -0.25, 0, 0.25, 0.5, 0.75, 1];

    /// <summary>The level's variance over the count's, at the scale in question: from a tenth to a thousand.</summary>
    private static readonly double[] Sizes = Arithmetic.Tabulate(9, i => Math.Pow(10, 0.5 * i - 1));

    private readonly Mix[] _mixes;

    /// <param name="poisson">The variance that Poisson events would give at the scale in question.</param>
    public ScaleCurve(IReadOnlyList<Rung> rungs, double poisson)
    {
        var likelihood = new RungLikelihood(rungs);
        Freedom = likelihood.Freedom;
        double priorTotal = Slopes.Sum(SlopePrior) * Sizes.Length;
        var mixes = new List<Mix> { Weigh(likelihood, new double[rungs.Count], slope: 0, size: 0, ChanceOfCount) };
        foreach (double slope in Slopes)
        {
            double[] wandering = [.. rungs.Select(rung => rung.Wandering(slope))];
            double prior = (1 - ChanceOfCount) * SlopePrior(slope) / priorTotal;
            mixes.AddRange(Sizes.Select(size => Weigh(likelihood, wandering, slope, size * poisson, prior)));
        }

        double best = mixes.Max(mix => mix.LogWeight);
        double logTotal = best + Math.Log(mixes.Sum(mix => Math.Exp(mix.LogWeight - best)));
        Mix[] weighed = [.. mixes.Select(mix => mix with { LogWeight = mix.LogWeight - logTotal })];
        _mixes = weighed[0].Weight > ChanceOfCount ? [weighed[0] with { LogWeight = 0 }] : weighed;
    }

    /// <summary>The degrees of freedom of all the rungs.</summary>
    public double Freedom { get; }

    /// <summary>The variance of some statistic, how much of it is the count's, and how sure it is.</summary>
    /// <param name="poisson">Its variance for Poisson events.</param>
    /// <param name="wandering">Its variance for a wandering level of unit size, by the slope.</param>
    public (double Variance, double CountShare, double Freedom) Predict(double poisson, Func<double, double> wandering)
    {
        double Shape(Mix mix) => poisson + mix.Size * wandering(mix.Slope);
        double LogVariance(Mix mix) => Math.Log(mix.Dispersion * Shape(mix));

        double mean = _mixes.Sum(mix => mix.Weight * LogVariance(mix));
        double betweenMixes = _mixes.Sum(mix => mix.Weight * (LogVariance(mix) - mean).Squared());
        double countShare = _mixes.Sum(mix => mix.Weight * poisson / Shape(mix));

        // The log of a χ² variable with ν degrees of freedom has a variance of about 2/ν.
        return (Math.Exp(mean), Math.Min(1, countShare), 2 / (betweenMixes + 2 / Freedom));
    }

    private static double SlopePrior(double slope) => Math.Exp(-(slope / SlopeSpread).Squared() / 2);

    private static Mix Weigh(RungLikelihood likelihood, double[] wandering, double slope, double size, double prior)
    {
        RungLikelihood.Shape shape = likelihood.ShapeOf(rung =>
            likelihood.Rungs[rung].Poisson + size * wandering[rung]
        );
        (double dispersion, double logLikelihood) = likelihood.Fit(shape);
        return new Mix(slope, size, dispersion, Math.Log(prior) + logLikelihood);
    }

    /// <summary>The curve Dispersion × (Poisson's variance + Size × the wandering level's).</summary>
    private readonly record struct Mix(double Slope, double Size, double Dispersion, double LogWeight)
    {
        public double Weight => Math.Exp(LogWeight);
    }
}
