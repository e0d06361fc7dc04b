namespace PointVar.Rates;

/// <summary>Finds the steps in a rate: adds them one by one, then removes those that the bursts can explain.</summary>
internal static class ChangeFinder
{
    /// <summary>Steps that are not yet in the fit inflate the dispersion and hide each other, so the search goes this far past the last found.</summary>
    private const int LookAhead = 7;

    /// <summary>A step found by looking ahead had many more chances, so its level is this much stricter.</summary>
    private const double Strictness = 15;

    public static RateChange[] Find(Analysis analysis, TimeUnit[] cycles, Action<CodedWarning>? warn = null)
    {
        if (analysis.Sample.Dimension > 1) throw Errors.NeedsKind("Finding changes", "Time or Line", analysis.Pattern.Window.PatternKind);
        RateComparer.RequireTimes(analysis, cycles);
        (Timeline line, int phases, CodedWarning? warning) = Cut(analysis, cycles);
        if (warning is not null) warn?.Invoke(warning);
        double level = 1 - analysis.ConfidenceLevel;
        Segmentation found = Search(line, phases, level, analysis.Work);
        if (phases > 100 && found.Steps > 1)
        {
            // Over a few weeks, the weekdays' weights can absorb a misplaced step, and the hours' weights cannot.
            Segmentation byDay = Search(line.WithPhases(piece => (int)(Zones.Phase(analysis.Zone, analysis.Pattern.Window.StartTicks + (long)line.Edges[piece], TimeSpan.TicksPerDay) / TimeSpan.TicksPerHour)), 24, level, analysis.Work);
            Segmentation rival = Pruned(new(line, phases, byDay.Bounds), (_, _) => level / byDay.Steps);
            if (rival.Merit(found) > found.Merit(found)) found = rival;
        }

        double[] pValues = Arithmetic.Tabulate(found.Steps, i => found.PValue(i + 1));
        Segmentation steps = found.Freed();
        double meanWeight = Enumerable.Range(0, line.Counts.Length).Sum(piece => line.Lengths[piece] * steps.PhaseWeight(piece)) / line.Lengths.Sum();
        return Arithmetic.Tabulate(steps.Steps, i =>
        {
            (int from, int at, int to) = (steps.Bounds[i], steps.Bounds[i + 1], steps.Bounds[i + 2]);
            (double before, double after) = (steps.Level(from, at), steps.Level(at, to));
            (double earliest, double latest) = Plausible(steps, line, i + 1, analysis);
            return new RateChange(analysis, Pinpoint(analysis.Sample.Points, line, at, before * steps.PhaseWeight(at), after * steps.PhaseWeight(at)), earliest, latest)
            {
                RateBefore = analysis.Units.Rate(before * meanWeight),
                RateAfter = analysis.Units.Rate(after * meanWeight),
                PValue = pValues[i],
                CodedWarning = warning,
            };
        });
    }

    private static (Timeline, int Phases, CodedWarning? Warning) Cut(Analysis analysis, TimeUnit[] cycles)
    {
        Sample sample = analysis.Sample;
        if (cycles.Length == 0)
        {
            return (Timeline.Plain(sample), 1, analysis.Units.IsTime && CycleCheck.Find(sample) is { } found
                ? Warnings.CycleHidesChanges(CycleCheck.Describe(found), found)
                : null);
        }

        TimeUnit[] fitting = [.. cycles.Where(cycle => sample.Volume >= 1.95 * (long)cycle)];
        if (fitting.Length == 0) throw Errors.TooShortForCycle(cycles.Min(), "two whole cycles");
        double[] cuts = Timeline.PhaseCuts(fitting.Max(), analysis.Zone, [analysis.Pattern.Window.StartTicks, analysis.Pattern.Window.EndTicks]);
        return (Timeline.Cyclic(sample, analysis.Pattern.Window.StartTicks, analysis.Zone, cuts), cuts.Length - 1,
            fitting.Length < cycles.Length ? Warnings.UnderTwoWeeks() : null);
    }

    /// <summary>A step that is already found need only stay significant. A new one must pass the stricter level of its trial.</summary>
    private static Segmentation Search(Timeline line, int phases, double level, Work work)
    {
        Segmentation found = new(line, phases, [0, line.Counts.Length]);
        for (Segmentation? trial = found.WithBestStep(); trial is not null && trial.Steps <= found.Steps + LookAhead; trial = trial.WithBestStep())
        {
            work.ThrowIfStopped();
            double strict = level / (trial.Steps == 1 ? 1 : trial.Steps == found.Steps + 1 ? trial.Steps : Strictness * trial.Steps);
            if (!Enumerable.Range(1, trial.Steps).Any(step => !found.HasStepNear(trial.Bounds[step]) && trial.IsSignificant(step, strict))) continue;
            Segmentation kept = Pruned(trial, (steps, step) => found.HasStepNear(steps.Bounds[step]) ? level : strict);
            if (kept.Steps > 0 && (kept.Steps > found.Steps || kept.Merit(kept) > found.Merit(kept))) found = kept;
        }

        return found;
    }

    /// <summary>Removes the weakest step until each passes its level.</summary>
    private static Segmentation Pruned(Segmentation steps, Func<Segmentation, int, double> level)
    {
        while (steps.Steps > 0 && Enumerable.Range(1, steps.Steps).Select(step => (Step: step, Excess: steps.PValue(step) / level(steps, step))).OrderByDescending(step => step.Excess).First() is { Excess: >= 1 } weakest)
            steps = steps.Without(weakest.Step);
        return steps;
    }

    /// <summary>The places that fit nearly as well as the best (Siegmund, 1988), and one piece more on each side.</summary>
    private static (double Earliest, double Latest) Plausible(Segmentation steps, Timeline line, int step, Analysis analysis)
    {
        (int from, int at, int to) = (steps.Bounds[step - 1], steps.Bounds[step], steps.Bounds[step + 1]);
        PooledDispersion noise = steps.Noise(step);
        double allowance = -2 * Math.Log(1 - Math.Sqrt(analysis.ConfidenceLevel)) * noise.Dispersion * (Quantiles.Student(analysis.Tail, noise.Freedom) / Quantiles.Normal(analysis.Tail)).Squared();
        int[] close = [.. Enumerable.Range(from + 1, to - from - 1).Where(edge => steps.Gain(from, edge, to) >= steps.Gain(from, at, to) - allowance)];
        return (line.Edges[close[0] - 1], line.Edges[close[^1] + 1]);
    }

    /// <summary>The likeliest place among the events in the two pieces that meet at an edge.</summary>
    private static double Pinpoint(PointSet points, Timeline line, int at, double before, double after)
    {
        double[] x = points.Axis(0);
        double start = line.Edges[at - 1], events = 0, logRatio = Math.Log((before + 1e-9 * after) / (after + 1e-9 * before));
        (double Place, double Fit) best = (line.Edges[at], double.NegativeInfinity);
        for (int i = x.FirstAtLeast(start); i < x.Length && x[i] < line.Edges[at + 1]; events += points.EventsAt(i++))
        {
            double fit = (events + (before > after ? points.EventsAt(i) : 0)) * logRatio - (before - after) * (x[i] - start);
            if (fit > best.Fit) best = (x[i], fit);
        }

        return best.Place;
    }
}
