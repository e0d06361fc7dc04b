namespace PointVar.Tests;

public class RegressionTests
{
    private static readonly Covariate Soil = new("soil", [Arithmetic.Tabulate(20, i => -4.3 + 1.3 * i), Arithmetic.Tabulate(11, j => 1.5 + 1.7 * j)], Arithmetic.Tabulate(190, cell => Math.Sin(cell * cell)));
    private static readonly Analysis Plot = Make.Clustered(Make.Box(2), 150, hasTies: true).Analyse();

    private static IntensityModel Model => new(Plot, [Term.Of("soil", Soil, Plot)]);

    [Fact]
    public void AStepHasItsClosedForm()
    {
        Analysis analysis = Make.Times(10, 90, day => day < 4 ? 30 : 90).Analyse();
        var step = new Covariate(null, [[0, 4.0 * TimeSpan.TicksPerDay, 10.0 * TimeSpan.TicksPerDay]], [100, 102], Make.Monday);
        var model = new IntensityModel(analysis, [Term.Of("step", step, analysis)]);
        double before = analysis.Sample.Between(0, 4.0 * TimeSpan.TicksPerDay).Count, after = analysis.Sample.Count - before;
        Make.Close(Math.Log(after / 6 / (before / 4)) / 2, model.Coefficients[1].Estimate);
        Make.Close(before / 4, model.GetIntensity(new DateTime(Make.Monday).AddDays(1)));
        Make.Close(Math.Sqrt(1 / before + 1 / after) / 2, BlockVariance.OfCoefficients(analysis, model, new(BlockMethod.Poisson)).Terms()[1].StandardError);
    }

    [Fact]
    public void TrendsAndCyclesAreRecovered()
    {
        Analysis analysis = Make.Times(20, 2000, day => 200 * Math.Exp(0.05 * day + 0.8 * Math.Cos(2 * Math.PI * day))).Analyse();
        TermEstimate[] terms = BlockVariance.OfCoefficients(analysis, new(analysis, [.. Term.Trend(analysis), .. Term.Cycle(analysis, TimeUnit.Day, 1)]), new(BlockMethod.Corrected)).Terms();
        Assert.All(terms.Zip([Math.Log(200), 0.05, 0.8, 0]), pair => Assert.Equal(pair.Second, pair.First.Estimate, 4 * pair.First.PoissonStandardError));
        Assert.All(terms, term => Assert.InRange(term.StandardError!.Value / term.PoissonStandardError, 0.5, 1.8));
    }

    /// <summary>The blocks neither align with the raster nor divide the window.</summary>
    [Theory]
    [InlineData(7, 5)]
    [InlineData(3.1, 2.3)]
    public void FastSumsEqualEquations15And16(double stepX, double stepY)
    {
        IntensityModel model = Model;
        Point[] sources = Corners(stepX, stepY, true);
        double Sum(bool isSameBlock) => Corners(7, 5, false).Sum(target => Plot.Pattern.Events().Select(x => sources.Select(source => Shifted(model, x, source, target)).ToArray()).ToArray() is var terms
            ? terms.SelectMany((x, i) => terms.Where((_, j) => j != i).Select(y => isSameBlock ? Vectors.Dot(x, y) : x.Sum() * y.Sum())).Sum()
            : 0);
        TermEstimate row = Statistic(model, new(BlockMethod.Overlapping, [7, 5], [stepX, stepY]));
        Make.Close(row.PoissonStandardError.Squared() + Sum(true) / sources.Length - Sum(false) / sources.Length / sources.Length, row.Variance);
    }

    /// <summary>Equation (8) adds (1 − 1/k) V₃/min λ to V₁ − V₂, and equation (7) takes ∫(Zλ)²/min λ away.</summary>
    [Fact]
    public void TheThinnedBootstrapApproachesEquation8()
    {
        IntensityModel model = Model;
        Point[] blocks = Corners(6, 4, true, 6, 4);
        double[] values = model.Fit.Design.Mesh.Values(Term.Of("soil", Soil, Plot), Make.Serial), products = Vectors.Product(values, model.Fit.Intensities);
        double v3 = blocks.Sum(target => blocks.Sum(source => Plot.Pattern.Events().Sum(x => Shifted(model, x, source, target, 6, 4).Squared() * model.Fit.At(x)))) / blocks.Length;
        double limit = Statistic(model, new(BlockMethod.NonOverlapping, [6, 4])).Variance
            + ((1 - 1.0 / blocks.Length) * v3 - Vectors.Dot(Vectors.Product(products, products), model.Fit.Design.Volumes)) / model.Fit.Intensities.Min();
        Make.Close(limit, Statistic(model, new(BlockMethod.ThinnedBootstrap, [6, 4], Thinnings: 1000, Resamples: 500, Seed: 1)).Variance, 0.03);
    }

    [Fact]
    public void CorrectedCoversAndDoesNotCryTrend()
    {
        Make.ShareWithin(0.93, 0.97, GuanStudy.Coverage(GuanStudy.Measure(GuanStudy.Smooth, 0.04, 250, new BlockRequest(BlockMethod.Corrected))[0].Rows), 250);
        Make.ShareWithin(0.03, 0.065, TrendStudy.FalseAlarms(Scenario.OnLine[4], 250).Corrected, 250);
    }

    [Fact]
    public void PolygonsWorkWithEveryMethod()
    {
        Analysis analysis = Make.Clustered(Make.Holed, 1500).Analyse();
        var model = new IntensityModel(analysis, Term.Trend(analysis));
        Assert.All(Enum.GetValues<BlockMethod>()[..^1], method => Assert.InRange(BlockVariance.OfCoefficients(analysis, model, new(method)).Terms()[1] is var term ? term.StandardError!.Value / term.PoissonStandardError : 0, 1.1, 4));
    }

    [Fact]
    public void AGridThatMissesDetailIsReported()
    {
        Assert.Contains("-GridStep", SampledTerm.Of("road", place => Math.Abs(place.Y - 9.03) < 0.14 ? 1 : 0, Plot).Warning?.Message);
        Assert.Null(SampledTerm.Of("road", place => Math.Abs(place.Y - 9.2) < 0.2 ? 1 : 0, Plot).Warning);
        Assert.Null(SampledTerm.Of("hill", place => Math.Sin(place.X), Plot).Warning);
    }

    [Fact]
    public void FaultsAreNamed()
    {
        Term Of(string name, Func<Point, double> at) => SampledTerm.Of(name, at, Plot);
        void Fit(params Term[] terms) => _ = new IntensityModel(Plot, terms);
        Point first = Plot.Sample.Points[0];
        Assert.Contains("'b' is collinear with 'a'", Make.Fails("CollinearCovariates", () => Fit(Of("a", place => place.X), Of("b", place => 3 - place.X))));
        Assert.Contains("with 'TrendY' in", Make.Fails("CollinearCovariates", () => Fit([.. Term.Trend(Plot), Of("a", place => place.Y)])));
        Make.Fails("ConstantCovariate", () => Fit(Of("a", _ => 0.1)));
        Make.Fails("PointOnNoData", () => Fit(Of("a", place => (place - first).Length < 1 ? double.NaN : place.X)));
        Make.Fails("CovariateDoesNotCover", () => Fit(Term.Of("a", new(null, [[0, 5, 9], [0, 30]], [1, 2]), Plot)));
        Make.Fails("FitDidNotConverge", () => Fit(Term.Of("a", new(null, [[-4, first.X - 1e-3, 20], [0, 30]], [1, 2]), Plot)));
        Make.Fails("TooFewBlocks", () => BlockVariance.OfCoefficients(Plot, Model, new(BlockMethod.NonOverlapping, [15])));
    }

    private static TermEstimate Statistic(IntensityModel model, BlockRequest request) => BlockVariance.OfStatistic(Plot, model, request, Term.Of("soil", Soil, Plot), Soil.At).Terms()[0];

    private static Point[] Corners(double stepX, double stepY, bool mustFit, double width = 7, double height = 5) =>
        [.. from i in Enumerable.Range(0, 20)
            from j in Enumerable.Range(0, 20)
            where mustFit ? i * stepX + width <= 24 && j * stepY + height <= 16 : i * stepX < 24 && j * stepY < 16
            select new Point(-4 + i * stepX, 2 + j * stepY)];

    /// <summary>Zλ(x − source + target)/λ(x), if x is in the source and lands in the window.</summary>
    private static double Shifted(IntensityModel model, Point x, Point source, Point target, double width = 7, double height = 5) =>
        x - source is { X: >= 0, Y: >= 0 } offset && offset.X < width && offset.Y < height && Plot.Sample.Region.Contains(target + offset)
            ? Soil.At(target + offset) * model.Fit.At(target + offset) / model.Fit.At(x)
            : 0;
}
