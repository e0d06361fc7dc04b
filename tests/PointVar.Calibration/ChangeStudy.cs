namespace PointVar.Calibration;

/// <summary>False alarms and power of Compare-EventRate and Find-RateChange, beside the plain Poisson test's.</summary>
internal static class ChangeStudy
{
    /// <summary>Not a whole number of days, so that the sides of a split cover the cycle unequally.</summary>
    private const double Days = 10.4;

    private static readonly long Start = new DateTime(2026, 3, 2, 3, 0, 0, DateTimeKind.Utc).Ticks;

    /// <summary>Alarms for the splits at 50% and 95%, for a reference, and for any change. Each is PointVar's, then Poisson's.</summary>
    public static double[] Alarms(Func<Draws, PointPattern> simulate, Scenario seeds, bool hasCycle, int runs)
    {
        TimeUnit[] cycles = hasCycle ? [TimeUnit.Day] : [];
        bool[][] alarms = Work.AllCores.Map<bool[]>(runs, run =>
        {
            Draws draws = seeds.DrawsFor(run);
            Analysis Draw() => Scenario.Analyse(hasCycle ? WithCycle(simulate(draws), draws) : simulate(draws));
            Analysis analysis = Draw();
            double length = analysis.Sample.Volume;
            Comparison[] comparisons = [RateComparer.At(analysis, 0.5 * length, cycles), RateComparer.At(analysis, 0.95 * length, cycles), RateComparer.WithReference(analysis, Draw().Pattern, cycles)];
            return [.. comparisons.SelectMany(comparison => new[] { comparison.Contrast.PValue < 0.05, PoissonAlarm(comparison) }), ChangeFinder.Find(analysis, cycles).Length > 0, PoissonStep(analysis.Sample)];
        });
        return Arithmetic.Tabulate(8, column => alarms.Share(run => run[column]));
    }

    /// <summary>The first scenario before the midpoint, and the second after it.</summary>
    public static double[] Power(Scenario before, Scenario after, int runs) => Alarms(
        draws => new(null, Scenario.UnitLine, PointSet.From([[.. before.Simulate(draws).Sample.Points.Between(0, 0.5).Axis(0), .. after.Simulate(draws).Sample.Points.Between(0.5, 1).Axis(0)]])), before, false, runs);

    public static void Print(int runs)
    {
        foreach (bool hasCycle in (bool[])[false, true])
        {
            Table.Start(Invariant($"False alarms at the 5% level{(hasCycle ? ", under a 3:1 daily cycle with -Cycle Day" : "")}, {runs} runs a row; Poisson test in brackets"), "Process", "Split at 50%", "Split at 95%", "Reference", "Find-RateChange");
            foreach (Scenario scenario in Scenario.OnLine) Row(scenario.Name, Alarms(scenario.Simulate, scenario, hasCycle, runs), 0, 1, 2, 3);
        }

        Table.Start(Invariant($"Power for a step at the midpoint, {runs} runs a row; Poisson test in brackets"), "Before, after", "Compare-EventRate", "Find-RateChange");
        Scenario Steady(ProcessModel model) => new("Power", model, Scenario.UnitLine);
        Row("200 bursts, 400 bursts", Power(Steady(new BurstModel(400, 0.001)), Steady(new BurstModel(800, 0.001)), runs), 0, 3);
        foreach ((int before, int after) in ((int, int)[])[(20, 40), (1000, 1100), (1000, 1150)])
            Row(Invariant($"Poisson, {before} and {after} events"), Power(Steady(new PoissonModel(1, 2 * before)), Steady(new PoissonModel(1, 2 * after)), runs), 0, 3);
    }

    private static void Row(string name, double[] alarms, params int[] tests) => Table.Row([name, .. tests.Select(test => $"{Table.Percent(alarms[2 * test])} ({Table.Percent(alarms[2 * test + 1])})")]);

    private static bool PoissonAlarm(Comparison comparison) =>
        new Contrast(comparison.Current.Count, comparison.Current.Volume, comparison.Reference!.Count, comparison.Reference.Volume, new(1, double.PositiveInfinity)).PValue < 0.05;

    private static bool PoissonStep(Sample sample)
    {
        var line = Timeline.Plain(sample);
        return new Segmentation(line, 1, [0, line.Counts.Length]).WithBestStep() is { } step && Segmentation.OverAllPlaces(Math.Sqrt(step.Gain(0, step.Bounds[1], line.Counts.Length))) < 0.05;
    }

    /// <summary>Stretches the unit line over some days, and thins it to a cycle that peaks in the window's last hours.</summary>
    private static PointPattern WithCycle(PointPattern line, Draws draws)
    {
        double length = Days * TimeSpan.TicksPerDay;
        var times = PointSet.From([Array.ConvertAll(line.Sample.Points.Axis(0), x => Math.Floor(x * length))], line.Sample.Points.Counts);
        var pattern = new PointPattern(null, PointWindow.OfTimes(Start, Start + (long)length), times, new() { Zone = TimeZoneInfo.Utc });
        return Thinning.Apply(pattern, time => (2 + Math.Cos(2 * Math.PI * (time.X / TimeSpan.TicksPerDay - 0.2))) / 3, draws);
    }
}
