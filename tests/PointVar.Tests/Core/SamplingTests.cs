using Xunit.Sdk;

namespace PointVar.Tests;

/// <summary>The checks on which the statistical tests rest can fail, on either side.</summary>
public class SamplingTests
{
    [Theory]
    [InlineData(0, 1.96, true)]
    [InlineData(0, 1.5, false)]
    [InlineData(0, 2.6, false)]
    [InlineData(1, 1.96, false)]
    public void OnlyAnHonestIntervalPasses(double bias, double halfWidth, bool passes)
    {
        double[] estimates = Simulated.Runs(1000, draws => bias + draws.Gaussian());
        Interval[] intervals = [.. estimates.Select(x => new Interval(x, x - halfWidth, x + halfWidth))];

        Exception? failure = Xunit.Record.Exception(() =>
            Sampling.Intervals(intervals, truth: 0, coverage: (0.95, 0.95), width: (1, 1))
        );

        Assert.Equal(passes, failure is null);
    }

    [Fact]
    public void RightCoverageDoesNotExcuseAWrongWidth()
    {
        double[] estimates = Simulated.Runs(1000, draws => draws.Gaussian());
        Interval[] lopsided = [.. estimates.Select(x => new Interval(x, x - 1.645, x + 10))];

        var failure = Assert.Throws<TrueException>(() =>
            Sampling.Intervals(lopsided, truth: 0, coverage: (0.95, 0.95), width: (1, 1))
        );

        Assert.Contains("ratio", failure.Message);
    }

    [Fact]
    public void ABoundThatCannotFailIsRefused()
    {
        IEnumerable<bool> outcomes = Enumerable.Range(0, 100).Select(run => run < 95);

        var failure = Assert.Throws<TrueException>(() => Sampling.Chance((0.92, 0.98), outcomes));

        Assert.Contains("too few", failure.Message);
    }
}
