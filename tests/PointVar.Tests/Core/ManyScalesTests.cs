using PointVar.Correlation;
using PointVar.Dispersion;
using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Pairs;
using PointVar.Patterns;
using PointVar.Simulation;
using PointVar.Waves;

namespace PointVar.Tests;

/// <summary>σ² and K where clusters have more than one size, or a few patches dominate.</summary>
public class ManyScalesTests
{
    [Theory]
    [InlineData("Two scales", 0.7, 6.5)]
    [InlineData("Elongated", 0.75, 6)]
    [InlineData("Cauchy", 0.75, 6)]
    [InlineData("200 log-normal bursts", 0.7, 6.5)]
    public void AutoHeedsTheLongScales(string name, double medianShare, double medianWidth)
    {
        Scenario scenario = Scenario.Named(name);

        AsymptoticVariance[] rows = scenario.Run(150, ScaleStudy.Auto);

        Sampling.ChanceAtMost(0.05, rows.Select(row => row.Upper < scenario.Variance));
        Sampling.ChanceAtMost(0.05, rows.Select(row => row.Lower > scenario.Variance));
        Sampling.ChanceAtLeast(0.5, rows.Select(row => row.Variance >= medianShare * scenario.Variance));
        Sampling.ChanceAtLeast(0.5, rows.Select(row => row.Upper <= medianWidth * row.Lower));
    }

    [Fact]
    public void PoissonEventsKeepANarrowInterval()
    {
        Scenario scenario = Scenario.Named("Poisson, [−20,20]²");

        AsymptoticVariance[] rows = scenario.Run(100, ScaleStudy.Auto);

        Sampling.ChanceAtLeast(0.95, rows.Select(row => row.Lower <= 1 && row.Upper >= 1));
        Sampling.ChanceAtLeast(0.5, rows.Select(row => row.Upper < 1.5 * row.Lower));
    }

    /// <summary>So many places are pooled in cells before the waves are summed.</summary>
    [Fact]
    public void ALargePatternHasTheRungsOfItsExactWaves()
    {
        var model = new ClusterModel(2, 150_000, ClusterSize: 5, Scale: 0.01, IsGaussian: true);
        Sample sample = new Scenario("Large", model, ManyScales.UnitSquare).AnalyseRun(0).Sample;
        Spectrum exact = Spectrum.Lowest(sample, 8, Make.Serial);

        Make.Close(exact.Mean(0, 2), new WaveRungs(sample, Make.Serial).Rungs[0].Variance, relative: 0.01);
    }

    /// <summary>The first plateau of a hard core is a trough, at the core's own distance.</summary>
    [Theory]
    [InlineData("Hard core, 125 points")]
    [InlineData("Hard core, 900 points")]
    public void RegularEventsAreCoveredAndNotToldOfATrend(string name)
    {
        Scenario scenario = Scenario.Named(name);

        AsymptoticVariance[] rows = scenario.Run(150, ScaleStudy.Auto);

        Sampling.ChanceAtMost(0.02, rows.Select(row => row.Warning is not null));
        Sampling.ChanceAtLeast(0.95, rows.Select(row => Scoring.Covers(row.Lower, row.Upper, scenario.Variance)));
    }

    /// <summary>
    /// Sequential inhibition packs points closer than Matérn's model can, and the estimate swings more.
    /// </summary>
    [Fact]
    public void PackedEventsAreNotToldOfATrend()
    {
        static string? WarningOn(Draws draws)
        {
            var places = new List<Point>();
            while (places.Count < 150)
            {
                var candidate = new Point(draws.Uniform(), draws.Uniform());
                if (places.TrueForAll(place => (place - candidate).Length > 0.055))
                {
                    places.Add(candidate);
                }
            }

            var pattern = new PointPattern("Packed", ManyScales.UnitSquare, PointSet.From(2, places));
            return ScaleStudy.Auto(pattern.Analyse()).WarningCode;
        }

        Sampling.ChanceAtMost(0.01, Simulated.Runs(150, WarningOn).Select(code => code == "NoPlateau"));
    }

    /// <summary>The window is smaller than the study's, to keep the fields quick.</summary>
    [Fact]
    public void DensePatchesAreCoveredOrWarnedOf()
    {
        var model = new LogGaussianModel(2, 1000, Variance: 2, Scale: 0.08);
        var scenario = new Scenario("Patches", model, PointWindow.OfBox([0, 0], [0.5, 0.5]));
        double trueK = PairStudy.TrueK(model, 0.025);

        var runs = scenario.Run(100, analysis => (Variance: ScaleStudy.Auto(analysis), K: KAt(analysis, 0.025)));

        Sampling.ChanceAtMost(
            0.1,
            runs.Select(run => run.Variance.Upper < scenario.Variance && run.Variance.Warning is null)
        );
        Sampling.ChanceAtMost(0.1, runs.Select(run => run.K.Upper < trueK && run.K.Warning is null));
        Sampling.ChanceAtLeast(0.7, runs.Select(run => run.K.Warning?.Contains("-Model") == true));
    }

    [Fact]
    public void KAllowsForPatchesThatTheWindowLacks()
    {
        Scenario scenario = Scenario.Named("Log-Gaussian 1, 0.005, line");
        const double Distance = 0.002;
        var model = (LogGaussianModel)scenario.Model;
        double truth = 2 * Quadrature.Integrate(model.PairCorrelation, 0, Distance, order: 16);

        KFunctionValue[] rows = scenario.Run(400, analysis => KAt(analysis, Distance));

        Sampling.ChanceAtMost(0.03, rows.Select(row => row.Upper < truth));
        Sampling.ChanceAtLeast(0.5, rows.Select(row => row.Upper < 2.5 * row.Lower));
    }

    /// <summary>Bursts with no delay have a cell each, so the count is a formula in their sizes.</summary>
    [Fact]
    public void PatchesAreCountedFromTheMomentsOfTheirSizes()
    {
        var draws = new Draws(1, 0);
        double[] places = Arithmetic.Tabulate(3000, _ => draws.Uniform());
        double[] sizes = Arithmetic.Tabulate(places.Length, i => i % 10 == 0 ? 20.0 : 2);
        double Moment(int power) => sizes.Sum(size => Math.Pow(size, power));
        double dispersion = Moment(2) / Moment(1);
        double expected = Moment(1) / dispersion / Math.Pow(Moment(3) * Moment(1) / Moment(2).Squared(), 3);

        var patches = Patches.Of(new Sample(PointSet.From([places], [.. sizes]), Scenario.UnitLine.Region), dispersion);

        Make.Close(expected, patches.Count, relative: 0.3);
    }

    private static KFunctionValue KAt(Analysis analysis, double distance) =>
        new PairStatistics(analysis, EdgeCorrection.Translation, model: null).KFunction([distance])[0];
}
