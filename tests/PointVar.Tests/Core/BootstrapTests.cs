using MathNet.Numerics.Statistics;
using PointVar.Correlation;
using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Pairs;
using PointVar.Patterns;

namespace PointVar.Tests;

/// <summary>Snethlage's closed forms for the variance of a sum over pairs.</summary>
public class BootstrapTests
{
    private const double Range = 2;

    /// <summary>A variance from so many skewed values is within a tenth of its limit.</summary>
    private const int Resamples = 6000;
    private const double ResamplingError = 0.1;

    private static readonly PointPattern Plot = Make.Clustered(Make.Box(2), 70, hasTies: true);

    [Theory]
    [InlineData(4)]
    [InlineData(6)]
    public void TheAlphasAgreeWithEnumeration(int n)
    {
        int[][] weights = Arithmetic.Tabulate((int)Math.Pow(n, n), resample => TimesDrawn(resample, n));
        double squaredMean = weights.Average(w => w[0] * w[1]).Squared();

        (double two, double three, double four) = PointBootstrap.Alphas(n);

        Make.Close(weights.Average(w => w[0] * w[0] * w[1] * w[1]) - squaredMean, two);
        Make.Close(weights.Average(w => w[0] * w[0] * w[1] * w[2]) - squaredMean, three);
        Make.Close(weights.Average(w => w[0] * w[1] * w[2] * w[3]) - squaredMean, four);
    }

    [Fact]
    public void TheBootstrapVarianceIsTheLimitOfResampling()
    {
        BootstrapVarianceResult row = new PointBootstrap(Plot.Analyse(), Resamples, 1).OfFunction(Cone, Range);

        Make.Close(Plot.Events().OverPairs(Cone), row.Estimate);
        Make.Close(row.BootstrapVariance, row.SimulatedVariance, ResamplingError);
    }

    [Fact]
    public void ThePoissonBootstrapVarianceIsTheLimitOfPoissonWeights()
    {
        Point[] events = Plot.Events();
        (int I, int J, double Value)[] closePairs =
        [
            .. from i in Enumerable.Range(0, events.Length)
            from j in Enumerable.Range(0, i)
            let value = Cone(events[i], events[j])
            where value > 0
            select (i, j, value),
        ];
        double Reweighted(Draws draws)
        {
            int[] weights = Array.ConvertAll(events, _ => draws.Count(1));
            return closePairs.Sum(pair => 2 * pair.Value * weights[pair.I] * weights[pair.J]);
        }

        BootstrapVarianceResult row = new PointBootstrap(Plot.Analyse(), null, 0).OfFunction(Cone, Range);

        Make.Close(row.PoissonBootstrapVariance, Simulated.Runs(Resamples, Reweighted).Variance(), ResamplingError);
    }

    /// <summary>The paper's claim, where hardly a point has two partners.</summary>
    [Fact]
    public void TheSparseBootstrapTriplesTheTruthAndBlocksDoNot()
    {
        BootstrapVarianceResult[] rows = PoissonProductDensities(distance: 0.1, bandwidth: 0.025);
        double[] estimates = [.. rows.Select(row => row.Estimate)];

        Sampling.RatioToVariance((2.8, 3), rows.Select(row => row.BootstrapVariance), estimates);
        Sampling.RatioToVariance((1, 1.1), rows.Select(row => row.BlockVariance), estimates);
    }

    /// <summary>Here most of the variance comes from pairs that share a point.</summary>
    [Fact]
    public void ThePoissonVarianceHoldsWherePointsHaveManyPartners()
    {
        BootstrapVarianceResult[] rows = PoissonProductDensities(distance: 1, bandwidth: 0.15);

        Sampling.RatioToVariance((1, 1), rows.Select(row => row.PoissonVariance), rows.Select(row => row.Estimate));
    }

    private static double Cone(Point x, Point y) => Math.Max(0, Range - (x - y).Length);

    /// <summary>How often a resample drew each of n points. Its number in base n lists its draws.</summary>
    private static int[] TimesDrawn(int resample, int n)
    {
        var times = new int[n];
        for (int draw = 0; draw < n; draw++)
        {
            times[resample % n]++;
            resample /= n;
        }

        return times;
    }

    private static BootstrapVarianceResult[] PoissonProductDensities(double distance, double bandwidth)
    {
        BootstrapVarianceResult Measure(Analysis analysis) =>
            new PointBootstrap(analysis, null, 0).OfProductDensity(distance, bandwidth, EdgeCorrection.None);

        return Scenario.Named("Poisson, [−20,20]²").Run(300, Measure);
    }
}
