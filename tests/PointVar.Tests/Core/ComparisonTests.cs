using PointVar.Dispersion;
using PointVar.Numerics;
using PointVar.Patterns;
using PointVar.Patterns.Collecting;
using PointVar.Rates;

namespace PointVar.Tests;

/// <summary>Comparisons of rates on single patterns.</summary>
public class ComparisonTests
{
    private const double Day = TimeSpan.TicksPerDay;
    private const double Hour = TimeSpan.TicksPerHour;
    private const double Minute = TimeSpan.TicksPerMinute;

    /// <summary>SciPy's binomial test of 30 in 40 against one half, and its Clopper and Pearson limits.</summary>
    [Fact]
    public void PoissonCountsGiveTheExactTest()
    {
        var contrast = new CountContrast(new(30, 1), new(10, 1), new(1, double.PositiveInfinity));

        Make.Close(0.0022214337732293643, contrast.PValue, 1e-7);
        Make.Close(1.4274084701515852, contrast.Limits(0.025).Lower, 1e-7);
        Make.Close(6.8793017710183255, contrast.Limits(0.025).Upper, 1e-7);
    }

    [Fact]
    public void AnIntervalReachesOneAtTheLevelOfItsPValue()
    {
        Analysis analysis = Simulated.Spliced(
            new BurstModel(400, 0.001),
            new BurstModel(600, 0.001),
            2,
            1,
            new Draws(1, 0)
        );
        double pValue = Split(analysis, Day).PValue;

        RateComparison row = Split(analysis with { ConfidenceLevel = 1 - pValue }, Day);

        Make.Close(1, row.Lower, 1e-6);
    }

    [Fact]
    public void ARegionsIntervalReachesOneAtTheLevelOfItsPValue()
    {
        PointPattern reference = Make.Clustered(Make.Box(2), 400, seed: 1);
        Analysis analysis = Make.Clustered(Make.Box(2), 600, seed: 2).Analyse();
        RateComparison Compare(double level) =>
            RateComparer.Judge([
                RateComparer.WithReference(analysis with { ConfidenceLevel = level }, reference, CycleChoice.Automatic),
            ])[0];

        Make.Close(1, Compare(1 - Compare(0.95).PValue).Lower, 1e-6);
    }

    /// <summary>A rise of six standard errors has a Poisson p-value of 10⁻⁹. Five stretches cannot show that.</summary>
    [Fact]
    public void FewPiecesGiveNoTinyPValue()
    {
        static double PValue(int stretches) =>
            Split(
                Make.Times(stretches + 1, 1210, day => day < stretches ? 1000 : 1210).Analyse(),
                stretches * Day
            ).PValue;

        Assert.InRange(PValue(stretches: 5), 1e-4, 1e-2);
        Assert.InRange(PValue(stretches: 100), 0, 1e-4);
    }

    [Fact]
    public void AnExpectedRateAtTheLimitOfTheMeasuredOneIsJustSignificant()
    {
        Analysis analysis = Simulated.OverDays(new BurstModel(200, 0.001), 2, new Draws(1, 0));
        EventRate rate = RateEstimator.Measure(analysis);
        double PValue(double expected) =>
            RateComparer.Judge([ExpectedRateComparer.Compare(analysis, expected, CycleChoice.None)])[0].PValue;

        Make.Close(0.05, PValue(rate.Lower), 1e-6);
        Make.Close(0.05, PValue(rate.Upper), 1e-6);
    }

    [Fact]
    public void AStretchOfPoissonEventsGetsTheSameExactTest()
    {
        var noise = new StretchNoise(Dispersion: 1, BurstNoise.Poisson, FactorNoise.None, FactorNoise.None);
        var contrast = new StretchContrast(new(30, 1), new(10, 1), noise, IsStretchCurrent: true);

        Make.Close(0.0022214337732293643, contrast.PValue, 1e-6);
        Make.Close(1.4274084701515852, contrast.Limits(0.025).Lower, 1e-6);
        Make.Close(6.8793017710183255, contrast.Limits(0.025).Upper, 1e-6);
    }

    [Fact]
    public void ABusyAfternoonIsNoChange()
    {
        Analysis analysis = Make.Times(7.6, 3000, day => day % 1 is > 0.375 and < 0.75 ? 3000 : 600).Analyse();

        RateComparison plain = Split(analysis, 7.5 * Day, CycleChoice.None);
        RateComparison found = Split(analysis, 7.5 * Day);
        RateComparison named = Split(analysis, 7.5 * Day, CycleChoice.Of(TimeUnit.Day));

        Assert.Equal(("None", "Day", "Day"), (plain.Cycle, found.Cycle, named.Cycle));
        Assert.Equal((plain.Count, plain.Rate), (found.Count, found.Rate));
        Assert.Equal(("None", "None"), (found.Direction, named.Direction));
        Make.Close(1500, plain.ReferenceRate, 0.05);
        Make.Close(3000, found.ReferenceRate, 0.05);
        Make.Close(3000, named.ReferenceRate, 0.05);
    }

    /// <summary>The two sides share no hour, so naming the cycle is an error and finding it is none.</summary>
    [Fact]
    public void ACycleThatWasFoundIsNeverAnError()
    {
        Analysis analysis = Make.Times(1, 3000, day => 3000 * Simulated.DailyCycle(day)).Analyse();

        Make.Fails("WindowTooShort", () => Split(analysis, 0.5 * Day, CycleChoice.Of(TimeUnit.Day)));
        Assert.Equal("None", Split(analysis, 0.5 * Day).Cycle);
    }

    [Fact]
    public void TheRecentPartIsASplitCountedFromTheEnd()
    {
        Analysis analysis = Simulated.OverDays(new BurstModel(400, 0.001), 4, new Draws(1, 0));

        RateComparison recent = RateComparer.Judge([RateComparer.Recent(analysis, 6 * Hour, CycleChoice.Automatic)])[0];

        Assert.Equal(Split(analysis, 3.75 * Day).Summary, recent.Summary);
        Make.Fails("OutsideWindow", () => RateComparer.Recent(analysis, 4 * Day, CycleChoice.Automatic));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(6)]
    public void ExchangingTheSidesInvertsTheRatio(int referenceDays)
    {
        PointPattern first = Simulated.OverDays(new BurstModel(100, 0.001), 1, new Draws(1, 0)).Pattern;
        PointPattern second = Simulated.OverDays(new BurstModel(300, 0.001), referenceDays, new Draws(2, 0)).Pattern;
        static RateComparison Compare(PointPattern pattern, PointPattern reference) =>
            RateComparer.Judge([RateComparer.WithReference(pattern.Analyse(), reference, CycleChoice.Automatic)])[0];

        RateComparison forth = Compare(first, second);
        RateComparison back = Compare(second, first);

        Make.Close(forth.PValue, back.PValue);
        Make.Close(1 / forth.Lower, back.Upper);
    }

    [Fact]
    public void AWideIntervalIsNotCalledNoChange()
    {
        RateComparison sparse = Split(Make.Times(2, 4, _ => 4).Analyse(), Day);
        RateComparison dense = Split(Make.Times(2, 1000, _ => 1000).Analyse(), Day);

        Assert.StartsWith("Can't tell", sparse.Summary);
        Assert.Contains("More events would help", sparse.Summary);
        Assert.StartsWith("No change was found", dense.Summary);
        Assert.Contains(
            "fits any ratio",
            Split(Make.Times(2, Enumerable.Repeat(1.5 * Day, 300)).Analyse(), Day).Summary
        );
    }

    /// <summary>Counted as quiet, the two days would put the reference rate a third too low.</summary>
    [Fact]
    public void UnwatchedDaysAreNoPartOfEitherSide()
    {
        static long At(double day) => Make.Monday + (long)(day * Day);
        PointPattern whole = Make.Times(8, 2000, day => 2000 * Simulated.DailyCycle(day));
        var window = PointWindow.OfTimes([new Period(At(0), At(2)), new Period(At(4), At(8))]);
        Analysis analysis = Restriction.Apply(whole, new() { Window = window }, _ => { }).Analyse();

        RateComparison row = Split(analysis, 7 * Day);

        Assert.Equal(("Day", "None"), (row.Cycle, row.Direction));
        Make.Close(2000 * 2.0 / 3, row.ReferenceRate, 0.04);
        Assert.Empty(ChangeFinder.Find(analysis, CycleChoice.Automatic));
    }

    /// <summary>
    /// The five minutes after 17:00 are ten times as busy, and must count for five minutes, not an hour.
    /// </summary>
    [Fact]
    public void ATargetIsTheMeanOverTheHoursThatAreWatched()
    {
        static long At(double ticks) => Make.Monday + (long)ticks;
        PointPattern whole = Make.Times(20, 24_000, day => day % 1 * 24 < 17 ? 2400 : 24_000);
        Period[] open = Arithmetic.Tabulate(20, day => new Period(
            At(day * Day + 9 * Hour),
            At(day * Day + 17 * Hour + 5 * Minute)
        ));
        Analysis analysis = Restriction.Apply(whole, new() { Window = PointWindow.OfTimes(open) }, _ => { }).Analyse();

        Comparison comparison = ExpectedRateComparer.Compare(analysis, 2400, CycleChoice.Of(TimeUnit.Day));

        Make.Close((480 * 2400 + 5 * 24_000) / 485.0, RateComparer.Judge([comparison])[0].Rate, 0.02);
    }

    /// <summary>A short side holds one beat more or fewer by where the split happens to fall.</summary>
    [Fact]
    public void AHeartbeatNeverDiffersFromItself()
    {
        Analysis beats = Simulated.Heartbeat(days: 7);
        for (int minutes = 31; minutes <= 90; minutes++)
        {
            Assert.InRange(Split(beats, 7 * Day - minutes * Minute).PValue, 0.05, 1);
        }
    }

    /// <summary>Every eighth of an earlier hour has one beat, so the history shows no noise at any scale.</summary>
    [Fact]
    public void OneLateBeatIsNoChange()
    {
        double[] beats = Arithmetic.Tabulate(7 * 24 * 8, i => (i + 0.99) * Hour / 8);
        RateComparison Without(int last) => Split(Make.Times(7, beats.SkipLast(last)).Analyse(), 7 * Day - Hour);

        Assert.InRange(Without(1).PValue, 0.05, 1);
        Assert.InRange(Without(4).PValue, 0, 0.01);
    }

    [Fact]
    public void ASplitInsideATickMovesToItsEdge()
    {
        PointPattern hourly = Restriction.Apply(Make.EveryMinute(days: 2), new() { Resolution = (long)Hour }, _ => { });

        Make.Close(1, Split(hourly.Analyse(), 47.25 * Hour).Ratio);
    }

    [Fact]
    public void EmptySidesGiveValidAnswers()
    {
        static RateComparison Compare(double before, double after) =>
            Split(Make.Times(2, 100, day => day < 1 ? before : after).Analyse(), Day);

        RateComparison none = Compare(0, 0);
        RateComparison started = Compare(0, 100);
        RateComparison stopped = Compare(100, 0);

        Assert.Equal(("None", 1.0, null), (none.Direction, none.PValue, none.Ratio));
        Assert.Equal(("Higher", null, null), (started.Direction, started.Ratio, started.Upper));
        Assert.Equal(("Lower", 0.0), (stopped.Direction, stopped.Ratio));
    }

    /// <summary>The least p-value counts four times, the next three times, and none may pass one before it.</summary>
    [Fact]
    public void ManyHostsAreAdjustedByHolm()
    {
        Analysis analysis = Make.Times(1, 1000, _ => 1000).Analyse();
        Comparison WithPValue(double pValue)
        {
            double limit = RateEstimator.Measure(analysis with { ConfidenceLevel = 1 - pValue }).Lower;
            return ExpectedRateComparer.Compare(analysis, limit, CycleChoice.None);
        }

        RateComparison[] rows = RateComparer.Judge([
            WithPValue(0.021),
            WithPValue(0.6),
            WithPValue(0.01),
            WithPValue(0.02),
        ]);

        double[] expected = [0.06, 0.6, 0.04, 0.06];
        Assert.Equal(expected, rows.Select(row => Math.Round(row.AdjustedPValue, 6)));
        Assert.Equal([false, false, true, false], rows.Select(row => row.IsSignificant));
        Assert.Contains("once all 4 comparisons", rows[0].Summary);
    }

    private static RateComparison Split(Analysis analysis, double at, CycleChoice? cycles = null) =>
        RateComparer.Judge([RateComparer.At(analysis, at, cycles ?? CycleChoice.Automatic)])[0];
}
