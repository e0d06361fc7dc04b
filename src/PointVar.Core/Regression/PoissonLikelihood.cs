using MathNet.Numerics.LinearAlgebra;
using PointVar.Diagnostics;
using PointVar.Numerics;
using PointVar.Patterns;

namespace PointVar.Regression;

/// <summary>The log-likelihood βᵀΣz(x) − ∫λ of a Poisson process, where log λ = βᵀz.</summary>
internal static class PoissonLikelihood
{
    /// <summary>Newton's method converges quadratically, so a fit that needs more is running away.</summary>
    private const int MaxIterations = 60;

    /// <summary>After a step this short in the standardised coefficients, the next would be rounding error.</summary>
    private const double ConvergedStep = 1e-8;

    /// <summary>With information so ill-conditioned, the steps are short only because λ has underflowed.</summary>
    private const double MaxConditionNumber = 1e13;

    /// <summary>A step is halved no further than to this share of itself.</summary>
    private const double MinStepShare = 1e-6;

    /// <summary>The fall in log-likelihood, for each event, that may be rounding error.</summary>
    private const double TolerancePerEvent = 1e-9;

    /// <summary>By Newton's method from a constant rate, halving any step that does not improve the fit.</summary>
    public static Fit Maximise(Design design, Sample sample, Work work)
    {
        if (sample.Count == 0)
        {
            throw FitErrors.NoEvents();
        }

        Collinearity.RequireNone(design);

        int terms = design.Terms.Length;
        Vector<double> totals = Vector<double>.Build.Dense(terms, term => design.Total(term, sample));
        Vector<double> constantRate = Vector<double>.Build.Dense(terms);
        constantRate[0] = Math.Log(sample.Count / design.Volumes.Sum());

        var fit = new Fit(design, constantRate);
        Vector<double> lastStep = totals;
        for (int iteration = 0; iteration < MaxIterations; iteration++)
        {
            work.ThrowIfStopped();

            // The first term is the constant, so the first column of ∫zzᵀλ is ∫zλ.
            Vector<double> score = totals - fit.Information.Column(0);
            Vector<double> step = fit.Information.Solve(score);
            if (!step.ForAll(Arithmetic.IsFinite))
            {
                break;
            }

            if (step.InfinityNorm() < ConvergedStep)
            {
                RequireWellConditioned(fit);
                return new Fit(design, fit.Coefficients + step);
            }

            fit = Advance(fit, step, totals, TolerancePerEvent * sample.Count);
            lastStep = step;
        }

        throw Diverges(design, lastStep);
    }

    /// <param name="totals">Σ z over the events.</param>
    private static double LogLikelihood(Fit fit, Vector<double> totals) =>
        totals * fit.Coefficients - fit.Expected.Sum();

    /// <summary>The whole step, or the first of its halves, quarters and so on that is no worse than staying.</summary>
    private static Fit Advance(Fit fit, Vector<double> step, Vector<double> totals, double tolerance)
    {
        double acceptable = LogLikelihood(fit, totals) - tolerance;
        var next = new Fit(fit.Design, fit.Coefficients + step);
        for (double share = 0.5; share > MinStepShare; share /= 2)
        {
            if (LogLikelihood(next, totals) >= acceptable)
            {
                break;
            }

            next = new Fit(fit.Design, fit.Coefficients + share * step);
        }

        return next;
    }

    private static void RequireWellConditioned(Fit fit)
    {
        if (!(fit.Information.ConditionNumber() < MaxConditionNumber))
        {
            throw Diverges(fit.Design, fit.Coefficients);
        }
    }

    /// <summary>Blames the term that goes furthest in a direction, and the intercept only if it is alone.</summary>
    private static PointVarException Diverges(Design design, Vector<double> direction)
    {
        int slopes = direction.Count - 1;
        int term = slopes == 0 ? 0 : 1 + direction.SubVector(1, slopes).AbsoluteMaximumIndex();
        return FitErrors.Diverges(design.Terms[term].Name);
    }
}
