using PointVar.Geometry;
using PointVar.Intensity;
using PointVar.Numerics;
using PointVar.Simulation;

namespace PointVar.Calibration;

/// <summary>The coverage of Get-IntensityConfidence's bands for the smoothed rate.</summary>
internal static class BandStudy
{
    private const int QuadratureNodes = 32;

    /// <summary>Every row of a band counts towards its pointwise coverage, so fewer runs are enough.</summary>
    private const int PointwiseRunsDivisor = 4;

    /// <summary>A map has many rows and is slow.</summary>
    private const int PlanarRunsDivisor = 10;

    /// <summary>The h that the columns for steady processes name.</summary>
    private const double GivenBandwidth = 0.05;

    /// <param name="Pointwise">The share of the rows that cover the true smoothed rate.</param>
    /// <param name="Everywhere">The share of the bands that cover it in every row.</param>
    /// <param name="Exact">The share of the bands that used the Exact method.</param>
    public sealed record Result(double Pointwise, double Everywhere, double Exact);

    /// <summary>Poisson events whose rate swings between 0.2 and 1 of its peak, twice in the window.</summary>
    public static Result Inhomogeneous(double peak, BandRequest request, int runs)
    {
        var scenario = new Scenario("Wave", new PoissonModel(Dimension: 1, peak), Scenario.UnitLine);

        IntensityBand[] BandOf(int run)
        {
            Draws draws = scenario.DrawsFor(run);
            PointPattern pattern = Thinning.Apply(scenario.Simulate(draws), place => ShareOfPeak(place.X), draws);
            return BandEstimator.Measure(Scenario.Analyse(pattern), request);
        }

        bool Covers(IntensityBand row)
        {
            var kernel = new SmoothingKernel(request.Kernel, row.Bandwidth);
            return Scoring.Covers(row.Lower, row.Upper, TrueSmoothedRate(peak, kernel, row.X!.Value));
        }

        IntensityBand[][] bands = Work.AllCores.Map(runs, BandOf);
        return new Result(
            Pointwise: bands.SelectMany(band => band).Share(Covers),
            Everywhere: bands.Share(band => band.All(Covers)),
            Exact: bands.Share(band => band[0].Method == nameof(BandMethod.Exact))
        );
    }

    /// <summary>A slow study, which takes half the runs.</summary>
    public static void Print(int runs)
    {
        PrintInhomogeneous(runs / 2);
        PrintSteady(runs / 2);
    }

    private static void PrintInhomogeneous(int runs)
    {
        (double Peak, KernelShape Kernel)[] rows =
        [
            (300, KernelShape.Uniform),
            (3000, KernelShape.Uniform),
            (3000, KernelShape.Epanechnikov),
            (3000, KernelShape.Gaussian),
            (30000, KernelShape.Uniform),
        ];

        Table.Start(
            Invariant($"Bands on inhomogeneous Poisson events, {runs} runs a row"),
            ["Peak rate", "Kernel", "Exact, a row", "Exact, simultaneous", "Auto, simultaneous", "Auto chose Exact"]
        );
        foreach ((double peak, KernelShape kernel) in rows)
        {
            var exact = new BandRequest(BandMethod.Exact, kernel, Bandwidth: 0.01, Step: 0.005);
            Result pointwise = Inhomogeneous(peak, exact, runs / PointwiseRunsDivisor);
            Result simultaneous = Inhomogeneous(peak, exact with { IsSimultaneous = true }, runs);
            Result auto = Inhomogeneous(peak, new BandRequest(Kernel: kernel, IsSimultaneous: true), runs);
            Table.Row(
                Invariant($"{peak}"),
                kernel.ToString(),
                Table.Percent(pointwise.Pointwise),
                Table.Percent(simultaneous.Everywhere),
                Table.Percent(auto.Everywhere),
                Table.Percent(auto.Exact)
            );
        }
    }

    private static void PrintSteady(int runs)
    {
        Table.Start(
            Invariant($"The default band on steady processes, {runs} runs a row"),
            ["Process", "Coverage", "Rows warned", "Coverage, not warned", "Coverage, h = 0.05", "Exact band, h = 0.05"]
        );
        foreach (Scenario scenario in Scenario.OnLine.Concat(Scenario.Planar(20)))
        {
            PrintSteadyRow(scenario, runs);
        }
    }

    /// <summary>The columns for a given bandwidth are left blank in the plane.</summary>
    private static void PrintSteadyRow(Scenario scenario, int runs)
    {
        bool isLine = scenario.Model.Dimension == 1;
        int rowRuns = isLine ? runs : runs / PlanarRunsDivisor;
        double truth = scenario.Model.Intensity;

        IntensityBand[] RowsOfAllRuns(BandRequest request) =>
            [.. scenario.Run(rowRuns, analysis => BandEstimator.Measure(analysis, request)).SelectMany(band => band)];

        string Coverage(IEnumerable<IntensityBand> rows) =>
            Table.Percent(rows.Share(row => Scoring.Covers(row.Lower, row.Upper, truth)));

        IntensityBand[] byDefault = RowsOfAllRuns(new BandRequest());
        Table.Row(
            scenario.Name,
            Coverage(byDefault),
            Table.Percent(byDefault.Share(row => row.Warning is not null)),
            Coverage(byDefault.Where(row => row.Warning is null)),
            isLine ? Coverage(RowsOfAllRuns(new BandRequest(Bandwidth: GivenBandwidth))) : "",
            isLine ? Coverage(RowsOfAllRuns(new BandRequest(BandMethod.Exact, Bandwidth: GivenBandwidth))) : ""
        );
    }

    private static double ShareOfPeak(double x) => 0.6 + 0.4 * Math.Sin(4 * Math.PI * x);

    /// <summary>The mean of the true rate, weighted by the part of the kernel that lies in the unit line.</summary>
    private static double TrueSmoothedRate(double peak, SmoothingKernel kernel, double centre)
    {
        double Weight(double x) => kernel.At((x - centre).Squared());

        double from = Math.Max(0, centre - kernel.Range);
        double to = Math.Min(1, centre + kernel.Range);
        double weightedShare = Quadrature.Integrate(x => Weight(x) * ShareOfPeak(x), from, to, QuadratureNodes);
        double mass = Quadrature.Integrate(Weight, from, to, QuadratureNodes);
        return peak * weightedShare / mass;
    }
}
