using PointVar.Correlation;
using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Patterns;
using PointVar.Regression;
using PointVar.Simulation;

namespace PointVar.Tests;

/// <summary>
/// Test-PointPattern. A p-value is even on (0, 1) under chance, so its mean shows a bias in few runs.
/// </summary>
public class RandomnessTests
{
    [Theory]
    [InlineData("30 in a square")]
    [InlineData("200 on 50 sites")]
    public void IndependentEventsHaveEvenPValues(string name)
    {
        PatternTest[] tests = RandomnessStudy.Even.Single(row => row.Name == name).Run(150, RandomnessStudy.Test);

        Sampling.Mean((0.5, 0.5), tests.Select(test => test.PValue));
        Sampling.ChanceAtMost(0.05, tests.Select(test => test.IsSignificant));
        Assert.All(tests, test => Assert.Equal(test.PValue <= 0.05, test.IsSignificant));
    }

    [Fact]
    public void AFittedSlopeLeavesEvenPValues()
    {
        var scenario = new Scenario("Slope", new PoissonModel(1, 150), Scenario.UnitLine);

        Sampling.Mean((0.5, 0.5), RandomnessStudy.TestOnSlope(scenario, 150).Select(test => test.PValue));
    }

    /// <summary>Left free, the sum of the places would have a variance of N/12 or so.</summary>
    [Fact]
    public void SimulationsWouldGiveTheSameFit()
    {
        Analysis analysis = Simulated.OnUnitLine(new PoissonModel(1, 1000)).AnalyseRun(0);
        IFittedIntensity model = new IntensityModel(analysis, Term.Trend(analysis));
        var chance = new ChancePatterns(analysis, model.InCells(), maxEvents: 2000, new Draws(1, 0));
        double observed = analysis.Sample.Points.Axis(0).Sum();

        double[] gaps = Simulated.Runs(200, draws => chance.Draw(draws).Points.Axis(0).Sum() - observed);

        Sampling.Mean((0, 0.03), gaps.Select(gap => gap.Squared() / (analysis.Sample.Count / 12)));
    }

    /// <summary>Under 1% of these events are tied, but that is many times what unrounded times would give.</summary>
    [Fact]
    public void AFewTiesFromRoundingAreNoClusters()
    {
        var scenario = new Scenario("Seconds", new PoissonModel(1, 4000), Scenario.UnitLine, Tick: 1 / 250_000.0);

        Assert.True(scenario.Run(3, RandomnessStudy.Test).Max(test => test.PValue) > 0.05);
    }

    [Theory]
    [InlineData("Hard core, 125 points", "Regular")]
    [InlineData("Thomas, polygon", "Clustered")]
    [InlineData("100 bursts, delay 0.001", "Clustered")]
    [InlineData("Renewal, shape 10", "Regular")]
    public void APlainPatternIsNamed(string name, string direction)
    {
        PatternTest test = RandomnessStudy.Test(Scenario.Named(name).AnalyseRun(0));

        Assert.Equal(direction, test.Direction);
        Assert.Equal(1.0 / (test.Simulations + 1), test.PValue);
        Assert.Equal(direction == "Clustered", test.Ratio > 1);
        Assert.StartsWith($"The events are more {direction.ToLowerInvariant()} than chance", test.Summary);
    }

    /// <summary>Two uniform points of the unit line are within r with chance 2r − r².</summary>
    [Fact]
    public void TheRatioIsOfTheCountedPairsToTheExpected()
    {
        Analysis analysis = Scenario.Named("20 bursts, delay 0.001").AnalyseRun(0);
        Point[] events = analysis.Pattern.Events();

        PatternTest test = RandomnessStudy.Test(analysis);

        double pairs = events.OverPairs((x, y) => (x - y).Length <= test.Distance ? 1 : 0);
        double expected = events.Length * (events.Length - 1) * (2 * test.Distance - test.Distance.Squared());
        Make.Close(pairs / expected, test.Ratio, relative: 0.03);
    }

    [Fact]
    public void ATrendIsCalledClusteredAndPointsToAModel()
    {
        Analysis analysis = Make.Times(10, 400, day => 40 * day).Analyse();

        PatternTest alone = RandomnessStudy.Test(analysis);

        Assert.Equal(("Clustered", "Trend"), (alone.Direction, alone.WarningCode));
        Assert.Contains("-Model", alone.Warning);
    }

    [Fact]
    public void TheVerdictDependsOnTheSeedAndNotOnTheThreads()
    {
        PointPattern pattern = RandomnessStudy.Even[1].Simulate(new Draws(1, 0));
        PatternTest Test(Work work, int seed) => RandomnessTest.Run(pattern.Analyse(work), model: null, seed);

        Assert.Equal(Test(Make.Serial, 1).Ratio, Test(Work.AllCores, 1).Ratio);
        Assert.NotEqual(Test(Work.AllCores, 1).Ratio, Test(Work.AllCores, 2).Ratio);
    }

    [Fact]
    public void ALargePatternIsThinnedEvenly()
    {
        Analysis analysis = Simulated.OnUnitLine(new PoissonModel(1, 5000)).AnalyseRun(0);
        var cells = IntensityCells.Even(analysis.Sample.Region);

        Sample[] kept = Simulated.Runs(200, draws =>
            new ChancePatterns(analysis, cells, maxEvents: 500, draws).Observed
        );

        double meanPlace = analysis.Sample.Points.Axis(0).Average();
        Sampling.Mean((500, 500), kept.Select(sample => sample.Count));
        Sampling.Mean((meanPlace, meanPlace), kept.Select(sample => sample.Points.Axis(0).Average()));
    }
}
