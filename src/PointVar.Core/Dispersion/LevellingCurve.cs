using System.Runtime.CompilerServices;
using PointVar.Numerics;

namespace PointVar.Dispersion;

/// <summary>
/// Variance against scale for a steady process, which levels off at σ². Clusters raise the curve as the scale passes
/// their size, and regular spacing lowers it. A second rise may follow among the longest waves. As in
/// <see cref="ScaleCurve"/>, every curve on a grid is weighed by how well it explains the rungs, so a rise that they
/// cannot rule out keeps some weight.
/// </summary>
internal sealed class LevellingCurve
{
    // The prior chances of no first step and of no second. Events that cluster at one scale often do at another.
    // Study: Scales, coverage against width.
    private static readonly (double First, double Second) NoStepIfClustered = (0.3, 0.7);
    private static readonly (double First, double Second) NoStepOtherwise = (0.7, 0.98);

    /// <summary>
    /// The second rise counts in the estimate once it is this likely. Study: Variance, Matérn cluster.
    /// </summary>
    private const double ChanceToBelieve = 0.75;

    /// <summary>An estimate that is too high costs more relative error than one too low. Study: Variance.</summary>
    private const double EstimateQuantile = 0.45;

    /// <summary>
    /// Unless events are tied, the curve starts at Poisson's. Half the prior lies about this near it in the log, and
    /// half is spread over the wide range. Study: Scales, Cauchy.
    /// </summary>
    private const double NearPoisson = 0.1;
    private const double WideRange = 10;

    /// <summary>Curves this far below the best in log weight cannot together move a 99.9% limit.</summary>
    private const double NegligibleLogWeight = 18;

    private readonly LogNormalMixture _all;
    private readonly LogNormalMixture _withOneStep;

    /// <param name="finer">A rung beyond the shortest wave, if there is one.</param>
    /// <param name="isClustered">Whether the finest scales show clusters.</param>
    public LevellingCurve(WaveRungs waves, Rung? finer, bool isClustered)
    {
        var likelihood = new RungLikelihood(finer is { } rung ? [.. waves.Rungs, rung] : waves.Rungs);
        FitError = Math.Sqrt(2 / likelihood.Freedom);

        (double noFirst, double noSecond) = isClustered ? NoStepIfClustered : NoStepOtherwise;
        List<Curve> curves = Weigh(
            likelihood,
            CurveStep.First(waves, likelihood, noFirst),
            CurveStep.Second(waves, likelihood, noSecond)
        );

        _all = new LogNormalMixture(FitError);
        _withOneStep = new LogNormalMixture(FitError);
        double best = curves.Max(curve => curve.LogWeight);
        foreach (Curve curve in curves.Where(curve => curve.LogWeight > best - NegligibleLogWeight))
        {
            double weight = Math.Exp(curve.LogWeight - best);
            _all.Add(curve.Level, weight);
            if (!curve.RisesTwice)
            {
                _withOneStep.Add(curve.Level, weight);
            }
        }
    }

    /// <summary>The relative standard error of a curve's common factor.</summary>
    public double FitError { get; }

    /// <summary>
    /// The median σ² if a second rise is plain, and otherwise a little under that of the other curves.
    /// </summary>
    public double Estimate
    {
        get
        {
            bool risesTwice = 1 - _withOneStep.Weight / _all.Weight > ChanceToBelieve;
            return risesTwice ? _all.Quantile(0.5) : _withOneStep.Quantile(EstimateQuantile);
        }
    }

    /// <summary>The value that σ² lies below with a given chance.</summary>
    /// <param name="sharedNoise">The relative variance of an error that moves all the rungs together.</param>
    public double Quantile(double chance, double sharedNoise) => _all.Quantile(chance, sharedNoise);

    /// <summary>Every first step with every second, but for those that were hopeless when their turn came.</summary>
    [MethodImpl(Arithmetic.Hot)]
    private static List<Curve> Weigh(RungLikelihood likelihood, List<CurveStep> firsts, List<CurveStep> seconds)
    {
        double poisson = likelihood.Rungs[0].Poisson;
        double best = double.NegativeInfinity;
        var curves = new List<Curve>();
        foreach (CurveStep second in seconds)
        {
            foreach (CurveStep first in firsts)
            {
                (double start, double logLikelihood) = likelihood.Fit(first.Shape, second.Shape);
                double logWeight = first.LogPrior + second.LogPrior + logLikelihood;
                if (logWeight > best - NegligibleLogWeight)
                {
                    logWeight += LogPriorOfStart(start / poisson);
                    best = Math.Max(best, logWeight);
                    curves.Add(new Curve(start * first.Ratio * second.Ratio, logWeight, RisesTwice: second.Ratio > 1));
                }
            }
        }

        return curves;
    }

    /// <summary>Relative to its greatest value, so it is never positive.</summary>
    private static double LogPriorOfStart(double dispersion)
    {
        double near = Math.Exp(-(Math.Log(dispersion) / NearPoisson).Squared() / 2);
        double wide = NearPoisson * Math.Sqrt(2 * Math.PI) / WideRange;
        return Math.Log((near + wide) / (1 + wide));
    }

    /// <param name="Level">The σ² at which it levels off.</param>
    private readonly record struct Curve(double Level, double LogWeight, bool RisesTwice);
}
