using System.Diagnostics;

namespace PointVar.Calibration;

/// <summary>Guan's Table 1: Thomas clusters on the unit square, thinned to log λ = 7.02 + 2X, with X of our own.</summary>
internal static class GuanStudy
{
    private const double Intercept = 7.02, Slope = 2, Parents = 50;
    private const int Cells = 64;

    /// <summary>A Gaussian field with standard deviation 0.25, smoothed over 1/8 of the side.</summary>
    public static Covariate Rough => field ??= Field(SmoothedNoise(1.0 / 8 / Math.Sqrt(2)));

    public static Covariate Smooth => field ??= Field(place => place.X);

    /// <summary>For each request, the slope's row in every run.</summary>
    public static (TermEstimate[] Rows, double Seconds)[] Measure(Covariate covariate, double omega, int runs, params BlockRequest[] requests)
    {
        double peak = Math.Exp(Intercept + Slope * covariate.Maximum!.Value);
        var scenario = new Scenario(Invariant($"{covariate.Name} {omega}"), new ClusterModel(2, peak, peak / Parents, omega, true), PointWindow.OfBox([0, 0], [1, 1]));
        (Analysis Analysis, IntensityModel Model)[] fits = Work.AllCores.Map(runs, run =>
        {
            Draws draws = scenario.DrawsFor(run);
            Analysis analysis = Scenario.Analyse(Thinning.Apply(scenario.Simulate(draws), place => Math.Min(1, Math.Exp(Intercept + Slope * covariate.At(place)) / peak), draws));
            return (analysis, new IntensityModel(analysis, [Term.Of("X", covariate, analysis)]));
        });
        return Array.ConvertAll(requests, request =>
        {
            var clock = Stopwatch.StartNew();
            return (Work.AllCores.Map(runs, run => BlockVariance.OfCoefficients(fits[run].Analysis, fits[run].Model, request with { Seed = run }).Terms()[1]), clock.Elapsed.TotalSeconds);
        });
    }

    public static double Coverage(TermEstimate[] rows) => rows.Share(row => row.Lower <= Slope && Slope <= row.Upper);

    public static void Print(int runs)
    {
        runs /= 2;
        double[] size = [0.25];
        (string Name, BlockRequest Request)[] methods =
        [
            ("NOB", new(BlockMethod.NonOverlapping, size)),
            ("OB 49", new(BlockMethod.Overlapping, size, [0.125])),
            ("OB 169", new(BlockMethod.Overlapping, size, [0.0625])),
            ("TBB 5×499", new(BlockMethod.ThinnedBootstrap, size, Thinnings: 5)),
            ("TBB 20×999", new(BlockMethod.ThinnedBootstrap, size, Thinnings: 20, Resamples: 999)),
            ("Corrected", new(BlockMethod.Corrected)),
        ];
        Table.Start(Invariant($"Guan, Table 1: the slope's standard error relative to the truth, {runs} runs"), ["Covariate, ω", "", .. methods.Select(method => method.Name)]);
        foreach (Covariate covariate in (Covariate[])[Rough, Smooth])
        {
            foreach (double omega in (double[])[0.02, 0.04])
            {
                (TermEstimate[] Rows, double Seconds)[] results = Measure(covariate, omega, runs, [.. methods.Select(method => method.Request)]);
                double truth = Spread(results[0].Rows.Select(row => row.Estimate));
                void Row(string label, Func<(TermEstimate[] Rows, double Seconds), string> cell) => Table.Row([label == "Bias" ? Invariant($"{(covariate == Rough ? "Rough" : "Smooth")}, {omega}") : "", label, .. results.Select(cell)]);
                Row("Bias", result => Table.Percent(result.Rows.Average(row => row.StandardError ?? 0) / truth - 1));
                Row("SD", result => Table.Percent(Spread(result.Rows.Select(row => row.StandardError ?? 0)) / truth));
                Row("Seconds", result => Table.Fixed(result.Seconds, 1));
                Row("Coverage", result => Table.Percent(Coverage(result.Rows)));
                Row("Width", result => Table.Fixed(result.Rows.Average(row => row.Upper - row.Lower ?? 0) / (2 * Quantiles.Normal(0.025) * truth), 2));
            }
        }
    }

    private static double Spread(IEnumerable<double> values) => MathNet.Numerics.Statistics.Statistics.StandardDeviation(values);

    private static Func<Point, double> SmoothedNoise(double scale)
    {
        var draws = new Draws(2008, 0);
        (Point Place, double Height)[] noise = Arithmetic.Tabulate(4000, _ => (new Point(draws.Uniform(-0.4, 1.4), draws.Uniform(-0.4, 1.4)), draws.Gaussian()));
        return place => noise.Sum(bump => bump.Height * Math.Exp(-(bump.Place - place).Length.Squared() / (2 * scale * scale)));
    }

    private static Covariate Field(Func<Point, double> shape)
    {
        var grid = Grid.Over(new Box(2, default, new(1, 1)), _ => Cells);
        double[] values = Arithmetic.Tabulate(grid.Count, cell => shape(grid.Centre(cell)));
        (double mean, double spread) = (values.Average(), Spread(values));
        return new("X", grid.Edges()[..2], Array.ConvertAll(values, value => 0.25 * (value - mean) / spread));
    }
}
