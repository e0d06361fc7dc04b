using PointVar.Dispersion;
using PointVar.Numerics;
using PointVar.Patterns;
using PointVar.Rates;

namespace PointVar.Tests;

/// <summary>
/// Comparisons and rates on streams whose level wanders at many scales, under a daily and a weekly cycle.
/// </summary>
public class WanderingLevelTests
{
    [Theory]
    [InlineData("Hour", 0.05, 0.9)]
    [InlineData("Day", 0.05, 0.95)]
    [InlineData("Week", 0.07, 0.95)]
    [InlineData("Month", 0.07, 0.95)]
    public void EachQuestionIsJudgedAtItsOwnScale(string name, double maxFalseAlarms, double minPower)
    {
        Question question = Question.All.Single(candidate => candidate.Name == name);

        SplitScore[] runs = WanderStudy.Run(WanderingStream.Busy, question, 100, (table, split) =>
            SplitScore.Of(table, split, question)
        );

        Sampling.ChanceAtMost(maxFalseAlarms, runs.Select(run => run.FalseAlarms > 0));
        Sampling.ChanceAtLeast(minPower, runs.Select(run => run.Tripling > 0));
        Assert.All(runs, run => Assert.Equal(1, run.Outage));
    }

    /// <summary>The level wanders by a factor, so the width is judged on the log scale.</summary>
    [Fact]
    public void TheIntervalHoldsTheFactorThatWasPutIn()
    {
        static Interval LogRatio(CountTable table, long split)
        {
            RateComparison row = RateComparer.Judge([SplitScore.Compare(table, split, Question.Day, factor: 2)])[0];
            return new Interval(Math.Log(row.Ratio!.Value), Math.Log(row.Lower), Math.Log(row.Upper!.Value));
        }

        Interval[] runs = WanderStudy.Run(WanderingStream.Busy, Question.Day, 300, LogRatio);

        Sampling.Intervals(runs, truth: Math.Log(2), coverage: (0.94, 0.97), width: (1, 1.25));
    }

    /// <summary>Among 500 hosts, each needs a p-value of 10⁻⁴.</summary>
    [Fact]
    public void ASilentHourStandsOutAmongManyHosts()
    {
        static double PValue(CountTable table, long split) =>
            SplitScore.Compare(table, split, Question.Hour, factor: 0).Contrast.PValue;

        double[] runs = WanderStudy.Run(WanderingStream.Busy, Question.Hour, 100, PValue);

        Sampling.ChanceAtLeast(0.9, runs.Select(pValue => pValue < 1e-4));
    }

    [Fact]
    public void TheRateWarnsOfALevelThatWandersAndNotOfACycle()
    {
        EventRate[] wandering = WanderStudy.Rates(WanderingStream.Busy, Question.Day, 100);
        EventRate[] steady = WanderStudy.Rates(WanderingStream.Steady, Question.Day, 100);

        Sampling.ChanceAtLeast(0.7, wandering.Select(WanderStudy.WarnsOfLevel));
        Sampling.ChanceAtMost(0.01, steady.Select(WanderStudy.WarnsOfLevel));
        Assert.Contains(wandering, rate => rate.WarningCode == "WanderingLevel,Cycle");
    }

    [Fact]
    public void ACycleIsFoundOnlyWhereThereIsOne()
    {
        static string[] Cycles(WanderingStream stream) =>
            WanderStudy.Run(stream, Question.Week, 100, (table, split) =>
                CycleChoice.Describe(SplitScore.Compare(table, split, Question.Week).Cycle)
            );

        Assert.All(Cycles(WanderingStream.Busy), cycle => Assert.Equal("Week", cycle));
        Sampling.ChanceAtMost(
            0.05,
            Cycles(WanderingStream.Busy with { HasCycle = false }).Select(cycle => cycle != "None")
        );
    }

    /// <summary>
    /// Means of independent counts have a variance of 1/l. Those of a random walk are integrals by hand.
    /// </summary>
    [Theory]
    [InlineData(-1, 1 + 1.0 / 7, 1)]
    [InlineData(1, 8, 3.5)]
    public void TheVariancesOfALevelMatchTheirClosedForms(double slope, double ofDifference, double aboutMean)
    {
        // A walk with an Allan variance of 1 gains a variance of 3 a unit. Its means over a and b differ by a + b.
        // Means k apart differ by 3k − 1, which averages 7 over the pairs among seven; half that is 3.5.
        Make.Close(ofDifference, Wander.OfDifference(length: 7, slope));
        Make.Close(aboutMean, Wander.AboutMean(pieces: 7, slope));
    }

    /// <summary>An empty stretch has the chance e^(−n/b), whatever the spread of the bursts' sizes.</summary>
    [Fact]
    public void UnevenBurstsCountByTheirMeanSizeInASilence()
    {
        var bursts = new BurstNoise(Dispersion: 19, MeanSize: 10, Freedom: double.PositiveInfinity);

        Make.Close(10, bursts.EquivalentSize(first: 0, second: 1e6, share: 1e-4), 1e-3);
        Make.Close(19, bursts.EquivalentSize(first: 10_100, second: 1e6, share: 0.01), 1e-3);
    }

    [Fact]
    public void SilencesShowTheMeanSizeOfBursts()
    {
        static double SizeOf(Draws draws)
        {
            var series = EventSeries.Of(Simulated.OverDays(new BurstModel(500, 1e-6), 1, draws).Pattern);
            return Silences.BurstSize(series, Exposure.Even(series));
        }

        Sampling.Mean((9.8, 10.2), Simulated.Runs(100, SizeOf));
    }

    [Fact]
    public void AFolderOfTablesIsSplitAtWholeHoursWithRoomForTheHistory()
    {
        (CountTable table, _) = WanderingStream.Steady.Simulate(Question.Week, new Draws(1, 0));

        long[] splits = StreamStudy.Splits(table, Question.Day);

        Assert.Equal(100, splits.Distinct().Count(split => split % TimeSpan.TicksPerHour == 0));
        Assert.InRange(splits[0] - table.Times[0], Question.Day.History.Ticks, Question.Day.Whole.Ticks);
        Assert.Empty(StreamStudy.Splits(table, Question.Month));
    }
}
