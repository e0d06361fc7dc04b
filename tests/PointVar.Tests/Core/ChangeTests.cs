namespace PointVar.Tests;

public class ChangeTests
{
    private const double Day = TimeSpan.TicksPerDay;

    /// <summary>The binomial test of 30 in 40 against one half, and Clopper and Pearson's limits, as SciPy gives them.</summary>
    [Fact]
    public void PoissonCountsGiveTheExactTest()
    {
        var contrast = new Contrast(30, 1, 10, 1, new(1, double.PositiveInfinity));
        Make.Close(0.0022214337732293643, contrast.PValue, 1e-7);
        Make.Close(1.4274084701515852, contrast.Limits(0.025).Lower, 1e-7);
        Make.Close(6.8793017710183255, contrast.Limits(0.025).Upper, 1e-7);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void BurstsRaiseFewFalseAlarms(bool hasCycle)
    {
        double[] alarms = ChangeStudy.Alarms(Scenario.OnLine[4].Simulate, Scenario.OnLine[4], hasCycle, 200);
        Assert.All([0, 2, 4, 6], test => Make.ShareWithin(0, 0.065, alarms[test], 200));
        Assert.InRange(alarms[1], 0.4, 1);
    }

    [Fact]
    public void ADoublingIsFound()
    {
        double[] power = ChangeStudy.Power(new("a", new BurstModel(400, 0.001), Scenario.UnitLine), new("b", new BurstModel(800, 0.001), Scenario.UnitLine), 100);
        Assert.All([power[0], power[6]], share => Make.ShareWithin(0.9, 1, share, 100));
    }

    [Fact]
    public void SeveralStepsAreFoundUnderACycle()
    {
        static double Level(double day) => day < 5 ? 200 : day < 11 ? 600 : day < 16 ? 200 : 60;
        RateChange[] changes = ChangeFinder.Find(Make.Times(21, 900, day => Level(day) * (1 + 0.5 * Math.Sin(2 * Math.PI * day))).Analyse(), [TimeUnit.Day, TimeUnit.Week]);
        Assert.Equal(3, changes.Length);
        Assert.All(changes.Zip([5, 11, 16]), pair =>
        {
            Assert.InRange(new DateTime(Make.Monday).AddDays(pair.Second), pair.First.TimeLower!.Value, pair.First.TimeUpper!.Value);
            Make.Close(Level(pair.Second), pair.First.RateAfter, 0.25);
        });
    }

    [Fact]
    public void ABusyAfternoonIsNoChange()
    {
        Analysis analysis = Make.Times(7.6, 3000, day => day % 1 is > 0.4 and < 0.7 ? 3000 : 600).Analyse();
        RateComparison Judge(params TimeUnit[] cycles) => RateComparer.Judge([RateComparer.At(analysis, 7.5 * Day, cycles)])[0];
        Assert.Contains("-Cycle Day", Judge().Warning);
        Assert.Equal("None", Judge(TimeUnit.Day).Direction);
        Make.Close(1, Judge(TimeUnit.Day).Ratio, 0.2);
    }

    [Fact]
    public void AHeartbeatNeverChanges()
    {
        var draws = new Draws(1, 0);
        Analysis beats = Make.Times(7, Enumerable.Range(0, 2016).Select(beat => beat * Day / 288 + draws.Uniform(0, 2e7))).Analyse();
        Assert.All(Enumerable.Range(1, 60), minutes => Assert.InRange(RateComparer.At(beats, 7 * Day - (30 + minutes) * 6e8, []).Contrast.PValue, 0.05, 1));
        Assert.Empty(ChangeFinder.Find(beats, []));
    }

    [Fact]
    public void ASplitOrCutInsideATickMovesToItsEdge()
    {
        PointPattern hourly = Restriction.Apply(Make.Times(2, Enumerable.Range(0, 2880).Select(minute => minute * 6e8)), new() { Resolution = TimeSpan.TicksPerHour }, _ => { });
        Make.Close(1, RateComparer.At(hourly.Analyse(), 47.25 * Day / 24, []).Contrast.Ratio);
        Make.Close(1440, RateEstimator.Measure(Restriction.Apply(hourly, new() { Start = Make.Monday + (long)(40.25 * Day / 24) }, _ => { }).Analyse()).Rate);
    }

    [Fact]
    public void EmptySidesGiveValidAnswers()
    {
        RateComparison Judge(Func<double, double> rate) => RateComparer.Judge([RateComparer.At(Make.Times(2, 100, rate).Analyse(), Day, [])])[0];
        (RateComparison none, RateComparison started, RateComparison stopped) = (Judge(_ => 0), Judge(day => day < 1 ? 0 : 100), Judge(day => day < 1 ? 100 : 0));
        Assert.Equal(("None", 1.0, null), (none.Direction, none.PValue, none.Ratio));
        Assert.Equal(("Higher", null, null), (started.Direction, started.Ratio, started.Upper));
        Assert.Equal(("Lower", 0.0), (stopped.Direction, stopped.Ratio));
    }

    [Fact]
    public void ManyHostsAreAdjustedByHolm()
    {
        Analysis analysis = Make.Times(1, []).Analyse();
        RateComparison[] rows = RateComparer.Judge([.. new[] { 27, 30, 20 }.Select(count => new Comparison(analysis, new(count, 1, 40 - count, 1, new(1, double.PositiveInfinity)), analysis.Sample, analysis.Sample, "", null))]);
        Assert.Equal([2 * rows[0].PValue, 3 * rows[1].PValue, 1], rows.Select(row => row.AdjustedPValue));
        Assert.Equal([false, true, false], rows.Select(row => row.IsSignificant));
        Assert.InRange(rows[0].PValue, 0, 0.05);
    }
}
