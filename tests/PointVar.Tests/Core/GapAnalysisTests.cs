using PointVar.Correlation;
using PointVar.Dispersion;
using PointVar.Geometry;
using PointVar.Intensity;
using PointVar.Numerics;
using PointVar.Pairs;
using PointVar.Patterns;
using PointVar.Patterns.Collecting;
using PointVar.Rates;
using PointVar.Regression;
using PointVar.Variance;

namespace PointVar.Tests;

/// <summary>The analyses of times, in windows with gaps.</summary>
public class GapAnalysisTests
{
    private const double Hour = Gaps.Hour;

    /// <summary>Bursts that a gap cuts vary less than σ² says, so the interval may be narrower than usual.</summary>
    [Theory]
    [InlineData("Poisson, one gap")]
    [InlineData("Hawkes 0.5, office hours")]
    [InlineData("100 bursts, 40 random gaps")]
    public void TheRateIsCovered(string name)
    {
        Scenario scenario = GapScenarios.Named(name);

        EventRate[] rates = scenario.Run(500, RateEstimator.Measure);

        IEnumerable<Interval> intervals = rates.Select(rate => new Interval(rate.Rate, rate.Lower, rate.Upper));
        Sampling.Intervals(intervals, scenario.Model.Intensity, coverage: (0.94, 0.96), width: (1.08, 1.2));

        // The test for a wandering level alone is at 1%.
        Sampling.ChanceAtMost(0.015, rates.Select(rate => rate.Warning is not null));
    }

    [Theory]
    [InlineData("Translation")]
    [InlineData("Isotropic")]
    public void PairSumsAgreeWithBruteForce(string correctionName)
    {
        var correction = Enum.Parse<EdgeCorrection>(correctionName);
        PointPattern pattern = Gaps.Collect(Gaps.Records(perHour: 10, hours: 31), Gaps.Uneven);
        Region region = pattern.Window.Region;
        RadialFunction[] functions = [new StepFunction(2.5 * Hour), new ParabolaFunction(2 * Hour, 0.6 * Hour)];
        double Exposure(Point x, Point y)
        {
            bool hasWholeSphere = region.Contains(x - (y - x));
            double isotropic = hasWholeSphere ? region.Volume : region.Volume / 2;
            return correction == EdgeCorrection.Translation ? region.Overlap(y - x) : isotropic;
        }

        double[] totals = PairSums.Totals(pattern.Sample, functions, correction, Make.Serial);
        double[][] slid = new SlidingSums(
            new PairRequest(pattern.Sample, functions, correction),
            Make.Serial
        ).ByGroup();

        for (int i = 0; i < functions.Length; i++)
        {
            RadialFunction function = functions[i];
            double Term(Point x, Point y) =>
                (y - x).Length <= function.Range ? function.At((y - x).Length) / Exposure(x, y) : 0;

            double expected = pattern.Events().OverPairs(Term);
            Make.Close(expected, totals[i]);
            Make.Close(expected, slid[i][0]);
        }
    }

    [Theory]
    [InlineData("Cylinder", 3)]
    [InlineData("Cone", 12)]
    public void TheKernelsMassAgreesWithARiemannSum(string kernel, double hours)
    {
        PointPattern pattern = Gaps.Collect(Gaps.Records(perHour: 1, hours: 31), Gaps.Uneven);
        Region region = pattern.Window.Region;
        RadialFunction weight = new VarianceRequest(Estimator.Centered, Enum.Parse<PairKernel>(kernel)).Weight(
            1,
            hours * Hour
        );
        var grid = Grid.Over(region, _ => 31 * 1000);
        Point[] cells = [.. Arithmetic.Tabulate(grid.Count, grid.Centre).Where(region.Contains)];
        double Term(Point offset) =>
            offset.Length <= weight.Range ? weight.At(offset.Length) / region.Overlap(offset) : 0;
        double sum = pattern.Events().Sum(x => cells.Sum(y => Term(y - x))) * grid.CellVolume;

        Make.Close(sum, LineMass.Total(pattern.Sample, weight, Make.Serial), 1e-4);
    }

    [Theory]
    [InlineData("Kernel")]
    [InlineData("Centered")]
    [InlineData("Binned")]
    public void TheVarianceIsUnbiased(string estimator)
    {
        Scenario scenario = GapScenarios.Named("100 bursts, office hours");
        var request = new VarianceRequest(Enum.Parse<Estimator>(estimator)) { Bandwidths = [0.006] };

        AsymptoticVariance[] rows = scenario.Run(200, analysis => VarianceEstimator.Measure(analysis, request)[0]);

        // Estimating the mean takes about a twentieth.
        Sampling.Mean((0.94, 1), rows.Select(row => row.Variance / scenario.Variance));
    }

    [Fact]
    public void WhatGapsWouldBiasIsRefused()
    {
        Analysis analysis = Gaps.Collect(Gaps.Records(perHour: 5, hours: 336), Gaps.OfficeHours(2)).Analyse();
        var isotropic = new PairStatistics(analysis, EdgeCorrection.Isotropic, model: null);
        void Variance(Estimator estimator, double hours) =>
            VarianceEstimator.Measure(analysis, new(estimator) { Bandwidths = [hours * Hour] });

        Make.Close(6.0 / 24, isotropic.KFunction([3 * Hour])[0].K, 0.05);
        Assert.Contains("isotropic", Make.Fails("BandwidthTooLarge", () => isotropic.KFunction([6 * Hour])));
        Assert.Contains("isotropic", Make.Fails("BandwidthTooLarge", () => Variance(Estimator.Isotropic, 6)));
        Assert.Contains("8h", Make.Fails("BandwidthTooLarge", () => Variance(Estimator.Kernel, 9)));
        Make.Fails("BoxRequired", () => Variance(Estimator.Spectral, 1));
    }

    [Fact]
    public void IntervalsThatVanishInTheirBoundsAreRefusedForAModel()
    {
        Analysis analysis = Gaps.Collect(Gaps.Records(5, 100), Gaps.Window((0, 100), (4e5, 4e5 + 1))).Analyse();
        var model = new IntensityModel(analysis, []);

        Make.Fails("GapsTooLong", () =>
            BlockVariance.OfCoefficients(analysis, model, new(BlockMethod.Corrected)).Terms()
        );
    }

    [Theory]
    [InlineData(0)]
    [InlineData(45)]
    public void TheHoursOfAWindowAreNoCycle(int minutesPerStep)
    {
        bool FindsCycle(int seed)
        {
            double step = minutesPerStep / 60.0;
            IEnumerable<double> records = Gaps.Records(perHour: 200, hours: 336, seed)
                .Select(hour => step == 0 ? hour : Math.Floor(hour / step) * step);
            return CycleCheck.Find(Gaps.Collect(records, Gaps.OfficeHours(2)).Sample) is not null;
        }

        Sampling.ChanceAtMost(0.005, Work.AllCores.Map(40, FindsCycle));
    }

    [Fact]
    public void ACycleWithinTheHoursIsFound()
    {
        PointPattern whole = Make.Times(28, 500, day => 500 * Simulated.DailyCycle(day));

        PointPattern open = Gaps.Collect(whole.Events().Select(time => time.X / Hour), Gaps.OfficeHours(4));

        Assert.Equal(TimeUnit.Day, CycleCheck.Find(open.Sample));
    }

    [Fact]
    public void ABandDividesByTheWatchedTimeAndHasNoRowInAGap()
    {
        PointPattern pattern = Gaps.Collect(Gaps.Records(perHour: 20, hours: 31), Gaps.Uneven);
        var request = new BandRequest(BandMethod.Exact, Bandwidth: 2 * Hour, Step: Hour);

        IntensityBand[] rows = BandEstimator.Measure(pattern.Analyse(), request);

        double[] hours = [.. rows.Select(row => (row.Time!.Value.Ticks - Make.Monday) / Hour)];
        Assert.Equal([7, 9, 10, 20], Enumerable.Range(0, 31).Where(hour => !hours.Contains(hour)));
        foreach ((IntensityBand row, double hour) in rows.Zip(hours))
        {
            double days = pattern.Window.Watched.LengthWithin(Hosts.Hours(hour - 2, hour + 2)) / (24 * Hour);
            int events = pattern.Events().Count(time => Math.Abs(time.X / Hour - hour) <= 2);
            Make.Close(events / days, row.Intensity);
        }
    }

    [Fact]
    public void ABandOfCountsIsFlatUpToTheEdgesOfGaps()
    {
        var options = new CollectOptions { Window = Gaps.Uneven, Resolution = TimeSpan.TicksPerHour };
        PointPattern steady = Gaps.Collect(Enumerable.Range(0, 31 * 60).Select(minute => (minute + 0.5) / 60), options);

        IntensityBand[] rows = BandEstimator.Measure(steady.Analyse(), new(Bandwidth: 2 * Hour, Step: Hour));

        Assert.All(rows, row => Make.Close(1440, row.Intensity));
    }

    [Fact]
    public void AModelIsFittedToTheWatchedTime()
    {
        const double Slope = 0.05;
        PointPattern whole = Make.Times(28, 2000, day => 400 * Math.Exp(Slope * day));
        Analysis analysis = Gaps.Collect(whole.Events().Select(time => time.X / Hour), Gaps.OfficeHours(4)).Analyse();

        var constant = new IntensityModel(analysis, []);
        var trend = new IntensityModel(analysis, Term.Trend(analysis));

        Make.Close(Math.Log(analysis.Pattern.Count / (160.0 / 24)), constant.Coefficients[0].Estimate);
        TermEstimate slope = BlockVariance.OfCoefficients(analysis, trend, new(BlockMethod.Corrected)).Terms()[1];
        Assert.InRange(Slope, slope.Lower!.Value, slope.Upper!.Value);
        Assert.InRange(slope.StandardError!.Value / slope.PoissonStandardError, 0.5, 1.6);
    }

    [Fact]
    public void RoundedTimesWarnIfTheIntervalsCutTheirSteps()
    {
        double[] hourly = [.. Gaps.Records(perHour: 200, hours: 120).Select(Math.Floor)];
        string? CodeWithDaysUntil(double hour)
        {
            PointWindow days = Gaps.Window([.. Enumerable.Range(0, 5).Select(day => (24.0 * day, 24 * day + hour))]);
            return RateEstimator.Measure(Gaps.Collect(hourly, days).Analyse()).WarningCode;
        }

        Assert.Null(CodeWithDaysUntil(8));
        Assert.Equal("Rounding", CodeWithDaysUntil(8.25));
    }
}
