using PointVar.Numerics;
using PointVar.Patterns;

namespace PointVar.Rates;

/// <summary>Adds steps one by one, and removes those that the bursts can explain.</summary>
internal static class StepSearch
{
    /// <summary>
    /// Steps that are not yet in the fit inflate the dispersion and hide each other, so the search goes this far past
    /// the last found. Study: Changes, several steps.
    /// </summary>
    private const int LookAhead = 7;

    /// <summary>
    /// A step found by looking ahead had many more chances, so its level is stricter. Study: Changes.
    /// </summary>
    private const double Strictness = 15;

    /// <summary>
    /// A step that is already found need only stay significant. A new one must pass its trial's level.
    /// </summary>
    public static Segmentation Run(Timeline line, int phases, double level, Work work)
    {
        var found = new Segmentation(line, phases, [0, line.Counts.Length]);
        Segmentation? trial = found.WithBestStep();
        while (trial is not null && trial.Steps <= found.Steps + LookAhead)
        {
            work.ThrowIfStopped();
            found = Better(found, trial, level);
            trial = trial.WithBestStep();
        }

        return found;
    }

    /// <summary>Removes the weakest step until each passes its level.</summary>
    public static Segmentation Pruned(Segmentation steps, Func<Segmentation, int, double> levelOf)
    {
        while (steps.Steps > 0)
        {
            double[] excesses = Arithmetic.Tabulate(steps.Steps, i => steps.PValue(i + 1) / levelOf(steps, i + 1));
            double worst = excesses.Max();
            if (!(worst >= 1))
            {
                break;
            }

            steps = steps.Without(Array.IndexOf(excesses, worst) + 1);
        }

        return steps;
    }

    /// <summary>
    /// What stands of a trial, if that is more steps or a better fit than were found; otherwise those.
    /// </summary>
    private static Segmentation Better(Segmentation found, Segmentation trial, double level)
    {
        bool isNext = trial.Steps == 1 || trial.Steps == found.Steps + 1;
        double strictLevel = level / (isNext ? trial.Steps : Strictness * trial.Steps);
        bool IsNew(Segmentation steps, int step) => !found.HasStepNear(steps.Bounds[step]);
        if (!Enumerable.Range(1, trial.Steps).Any(step => IsNew(trial, step) && trial.IsSignificant(step, strictLevel)))
        {
            return found;
        }

        Segmentation kept = Pruned(trial, (steps, step) => IsNew(steps, step) ? strictLevel : level);
        bool isBetter = kept.Steps > 0 && (kept.Steps > found.Steps || kept.Merit(kept) > found.Merit(kept));
        return isBetter ? kept : found;
    }
}
