using PointVar.Diagnostics;
using PointVar.Dispersion;
using PointVar.Numerics;
using PointVar.Patterns;

namespace PointVar.Rates;

/// <summary>Finds the steps in a rate, and says when each came and how large it was.</summary>
internal static class ChangeFinder
{
    /// <summary>A window that was taken from its events is a little short of two whole cycles.</summary>
    private const double MinCycles = 1.95;

    private const int HoursPerDay = 24;

    /// <summary>Keeps the log of the ratio finite when one side has no events.</summary>
    private const double MinLevelRatio = 1e-9;

    public static RateChange[] Find(Analysis analysis, TimeUnit[] cycles, Action<CodedWarning>? warn = null)
    {
        if (analysis.Sample.Dimension > 1)
        {
            throw Errors.NeedsKind("Finding changes", "Time or Line", analysis.Pattern.Window.PatternKind);
        }

        RateComparer.RequireTimes(analysis, cycles);
        (TimeUnit? cycle, CodedWarning? warning) = ChooseCycle(analysis, cycles);
        if (warning is not null)
        {
            warn?.Invoke(warning);
        }

        Segmentation found = Segment(analysis, cycle);
        Segmentation freed = found.Freed();
        return Arithmetic.Tabulate(found.Steps, i => Describe(analysis, freed, i + 1, found.PValue(i + 1), warning));
    }

    private static (TimeUnit? Cycle, CodedWarning? Warning) ChooseCycle(Analysis analysis, TimeUnit[] cycles)
    {
        if (cycles.Length == 0)
        {
            TimeUnit? seen = analysis.Units.IsTime ? CycleCheck.Find(analysis.Sample) : null;
            return (null, seen is { } cycle ? Warnings.CycleHidesChanges(CycleCheck.Describe(cycle), cycle) : null);
        }

        TimeUnit[] fitting = Array.FindAll(cycles, cycle => analysis.Sample.Volume >= MinCycles * (long)cycle);
        if (fitting.Length == 0)
        {
            throw Errors.TooShortForCycle(cycles.Min(), "two whole cycles");
        }

        return (fitting.Max(), fitting.Length < cycles.Length ? Warnings.UnderTwoWeeks() : null);
    }

    private static Segmentation Segment(Analysis analysis, TimeUnit? cycle)
    {
        double level = 1 - analysis.ConfidenceLevel;
        if (cycle is null)
        {
            return StepSearch.Run(Timeline.Plain(analysis.Sample), phases: 1, level, analysis.Work);
        }

        var side = Side.Of(analysis.Pattern);
        double[] cuts = Timeline.PhaseCuts(cycle.Value, analysis.Zone, side.Limits);
        Timeline line = side.Cut(analysis.Zone, cuts);
        Segmentation found = StepSearch.Run(line, cuts.Length - 1, level, analysis.Work);
        if (cycle != TimeUnit.Week || found.Steps <= 1)
        {
            return found;
        }

        Segmentation rival = RefitByHourOfDay(analysis, line, cuts.Length - 1, level);
        return rival.Merit(yardstick: found) > found.Merit(yardstick: found) ? rival : found;
    }

    /// <summary>Over a few weeks, weekday weights can absorb a misplaced step. Hourly weights cannot.</summary>
    private static Segmentation RefitByHourOfDay(Analysis analysis, Timeline line, int phases, double level)
    {
        int HourOfDay(int piece)
        {
            long utcTicks = analysis.Pattern.Window.StartTicks + (long)line.Edges[piece];
            return (int)(Zones.Phase(analysis.Zone, utcTicks, TimeSpan.TicksPerDay) / TimeSpan.TicksPerHour);
        }

        Segmentation daily = StepSearch.Run(line.WithPhases(HourOfDay), HoursPerDay, level, analysis.Work);
        double levelPerStep = level / daily.Steps;
        return StepSearch.Pruned(new Segmentation(line, phases, daily.Bounds), (_, _) => levelPerStep);
    }

    private static RateChange Describe(
        Analysis analysis,
        Segmentation steps,
        int step,
        double pValue,
        CodedWarning? warning
    )
    {
        int at = steps.Bounds[step];
        double before = steps.Level(steps.Bounds[step - 1], at);
        double after = steps.Level(at, steps.Bounds[step + 1]);
        double weight = steps.PhaseWeight(at);
        double place = Pinpoint(analysis.Sample.Points, steps.Line, at, before * weight, after * weight);
        (double earliest, double latest) = Plausible(analysis, steps, step);
        return new RateChange(analysis, place, earliest, latest)
        {
            RateBefore = analysis.Units.Rate(before * steps.MeanPhaseWeight),
            RateAfter = analysis.Units.Rate(after * steps.MeanPhaseWeight),
            PValue = pValue,
            CodedWarning = warning,
        };
    }

    /// <summary>The places that fit nearly as well as the best (Siegmund, 1988), and a piece more each way.</summary>
    private static (double Earliest, double Latest) Plausible(Analysis analysis, Segmentation steps, int step)
    {
        int from = steps.Bounds[step - 1];
        int to = steps.Bounds[step + 1];
        PooledDispersion noise = steps.Noise(step);
        double widening = Quantiles.Student(analysis.Tail, noise.Freedom) / Quantiles.Normal(analysis.Tail);
        double critical = -2 * Math.Log(1 - Math.Sqrt(analysis.ConfidenceLevel));
        double minGain = steps.Gain(from, steps.Bounds[step], to) - critical * noise.Dispersion * widening.Squared();
        int[] close = [.. Enumerable.Range(from + 1, to - from - 1).Where(at => steps.Gain(from, at, to) >= minGain)];
        return (steps.Line.Edges[close[0] - 1], steps.Line.Edges[close[^1] + 1]);
    }

    /// <summary>The likeliest place among the events in the two pieces that meet at an edge.</summary>
    private static double Pinpoint(PointSet points, Timeline line, int at, double before, double after)
    {
        double[] x = points.Axis(0);
        double start = line.Edges[at - 1];
        double logRatio = Math.Log((before + MinLevelRatio * after) / (after + MinLevelRatio * before));
        double earlierEvents = 0;
        double bestPlace = line.Edges[at];
        double bestFit = double.NegativeInfinity;
        for (int i = x.FirstAtLeast(start); i < x.Length && x[i] < line.Edges[at + 1]; i++)
        {
            // The events at the step itself belong to the busier side.
            double eventsBefore = earlierEvents + (before > after ? points.EventsAt(i) : 0);
            double fit = eventsBefore * logRatio - (before - after) * (x[i] - start);
            if (fit > bestFit)
            {
                bestPlace = x[i];
                bestFit = fit;
            }

            earlierEvents += points.EventsAt(i);
        }

        return bestPlace;
    }
}
