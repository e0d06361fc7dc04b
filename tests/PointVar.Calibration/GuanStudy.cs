using System.Diagnostics;
using MathNet.Numerics.Statistics;
using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Patterns;
using PointVar.Regression;
using PointVar.Simulation;

namespace PointVar.Calibration;

/// <summary>Guan's Table 1: Thomas clusters on the unit square, thinned to log λ = 7.02 + 2X, with our own X.</summary>
internal static class GuanStudy
{
    private const double Intercept = 7.02;
    private const double Slope = 2;
    private const double Parents = 50;
    private const double BlockSide = 0.25;

    private const int CellsPerSide = 64;
    private const double CovariateDeviation = 0.25;

    private const int NoiseSeed = 2008;
    private const int NoiseBumps = 4000;

    /// <summary>Bumps are scattered this far beyond the square, so that the field is as rough at its edges.</summary>
    private const double NoiseMargin = 0.4;

    private static readonly (string Name, BlockRequest Request)[] Methods =
    [
        ("NOB", new(BlockMethod.NonOverlapping, [BlockSide])),
        ("OB 49", new(BlockMethod.Overlapping, [BlockSide], Step: [BlockSide / 2])),
        ("OB 169", new(BlockMethod.Overlapping, [BlockSide], Step: [BlockSide / 4])),
        ("TBB 5×499", new(BlockMethod.ThinnedBootstrap, [BlockSide], Thinnings: 5)),
        ("TBB 20×999", new(BlockMethod.ThinnedBootstrap, [BlockSide], Thinnings: 20, Resamples: 999)),
        ("Corrected", new(BlockMethod.Corrected)),
    ];

    /// <param name="Rows">The slope's row in every run.</param>
    /// <param name="Seconds">The time for the variances of all the runs, without their fits.</param>
    public sealed record Result(TermEstimate[] Rows, double Seconds);

    /// <summary>A Gaussian field with standard deviation 0.25, smoothed over 1/8 of the side.</summary>
    public static Covariate Rough => field ??= Standardised(SmoothedNoise(1.0 / 8 / Math.Sqrt(2)));

    /// <summary>A slope along x, with the same standard deviation.</summary>
    public static Covariate Smooth => field ??= Standardised(place => place.X);

    /// <summary>A result for each request, all from the same fits.</summary>
    /// <param name="omega">The standard deviation of a point's offset from its parent.</param>
    public static Result[] Measure(Covariate covariate, double omega, int runs, params BlockRequest[] requests)
    {
        double peak = Math.Exp(Intercept + Slope * covariate.Maximum!.Value);
        var thomas = new ClusterModel(Dimension: 2, peak, ClusterSize: peak / Parents, omega, IsGaussian: true);
        var scenario = new Scenario(Invariant($"{covariate.Name} {omega}"), thomas, PointWindow.OfBox([0, 0], [1, 1]));

        double Retention(Point place) => Math.Min(1, Math.Exp(Intercept + Slope * covariate.At(place)) / peak);

        FittedRun FitRun(int run)
        {
            Draws draws = scenario.DrawsFor(run);
            Analysis analysis = Scenario.Analyse(Thinning.Apply(scenario.Simulate(draws), Retention, draws));
            var model = new IntensityModel(analysis, [Term.Of("X", covariate, analysis)]);
            return new FittedRun(analysis, model);
        }

        FittedRun[] fits = Work.AllCores.Map(runs, FitRun);
        return Array.ConvertAll(requests, request => EstimateSlopes(fits, request));
    }

    public static double Coverage(TermEstimate[] rows) =>
        rows.Share(row => Scoring.Covers(row.Lower, row.Upper, Slope));

    /// <summary>A slow study, which takes half the runs.</summary>
    public static void Print(int runs)
    {
        runs /= 2;
        BlockRequest[] requests = Array.ConvertAll(Methods, method => method.Request);
        (string Name, Covariate Values)[] covariates = [("Rough", Rough), ("Smooth", Smooth)];
        double[] omegas = [0.02, 0.04];

        Table.Start(
            Invariant($"Guan, Table 1: the slope's standard error relative to the truth, {runs} runs"),
            ["Covariate, ω", "", .. Methods.Select(method => method.Name)]
        );
        foreach ((string name, Covariate covariate) in covariates)
        {
            foreach (double omega in omegas)
            {
                PrintCase(Invariant($"{name}, {omega}"), Measure(covariate, omega, runs, requests));
            }
        }
    }

    private static void PrintCase(string name, Result[] results)
    {
        // Every method has the same fits, so any of them gives the slope's true spread.
        double trueError = results[0].Rows.Select(row => row.Estimate).StandardDeviation();
        double idealWidth = 2 * Scoring.NormalQuantile * trueError;

        static IEnumerable<double> Errors(Result result) => result.Rows.Select(row => row.StandardError ?? 0);
        static double MeanWidth(Result result) => result.Rows.Average(row => (row.Upper - row.Lower) ?? 0);

        void Row(string heading, string statistic, Func<Result, string> cell) =>
            Table.Row([heading, statistic, .. results.Select(cell)]);

        Row(name, "Bias", result => Table.Percent(Errors(result).Average() / trueError - 1));
        Row("", "SD", result => Table.Percent(Errors(result).StandardDeviation() / trueError));
        Row("", "Seconds", result => Table.Fixed(result.Seconds, decimals: 1));
        Row("", "Coverage", result => Table.Percent(Coverage(result.Rows)));
        Row("", "Width", result => Table.Fixed(MeanWidth(result) / idealWidth, decimals: 2));
    }

    private static Result EstimateSlopes(FittedRun[] fits, BlockRequest request)
    {
        TermEstimate SlopeOf(int run)
        {
            (Analysis analysis, IntensityModel model) = fits[run];
            TermEstimate[] terms = BlockVariance.OfCoefficients(analysis, model, request with { Seed = run }).Terms();
            return terms[1];
        }

        var clock = Stopwatch.StartNew();
        TermEstimate[] slopes = Work.AllCores.Map(fits.Length, SlopeOf);
        return new Result(slopes, clock.Elapsed.TotalSeconds);
    }

    /// <summary>A sum of Gaussian bumps of one scale, at random places and of normal heights.</summary>
    private static Func<Point, double> SmoothedNoise(double scale)
    {
        var draws = new Draws(NoiseSeed, 0);
        var bumps = new (Point Centre, double Height)[NoiseBumps];
        for (int i = 0; i < bumps.Length; i++)
        {
            double x = draws.Uniform(-NoiseMargin, 1 + NoiseMargin);
            double y = draws.Uniform(-NoiseMargin, 1 + NoiseMargin);
            bumps[i] = (new Point(x, y), draws.Gaussian());
        }

        double Falloff(Point offset) => Math.Exp(-offset.Length.Squared() / (2 * scale * scale));

        return place => bumps.Sum(bump => bump.Height * Falloff(bump.Centre - place));
    }

    /// <summary>The shape on a grid over the unit square, shifted to mean 0 and scaled to the usual spread.</summary>
    private static Covariate Standardised(Func<Point, double> shape)
    {
        var square = new Box(2, new Point(0, 0), new Point(1, 1));
        var grid = Grid.Over(square, _ => CellsPerSide);
        double[] values = Arithmetic.Tabulate(grid.Count, cell => shape(grid.Centre(cell)));

        double mean = values.Average();
        double deviation = values.StandardDeviation();
        double[] scaled = Array.ConvertAll(values, value => CovariateDeviation * (value - mean) / deviation);
        return new Covariate("X", grid.Edges()[..2], scaled);
    }

    private sealed record FittedRun(Analysis Analysis, IntensityModel Model);
}
