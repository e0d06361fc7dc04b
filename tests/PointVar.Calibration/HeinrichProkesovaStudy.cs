using PointVar.Numerics;
using PointVar.Variance;

namespace PointVar.Calibration;

/// <summary>Section 7 of the paper: four models, three windows, four estimators, and its bandwidths.</summary>
internal static class HeinrichProkesovaStudy
{
    private const double MinBandwidth = 1;
    private const double BandwidthStep = 0.5;

    private static readonly (double HalfSide, double MaxBandwidth)[] Windows = [(5, 3), (10, 5), (20, 6)];

    private static readonly (string Name, VarianceRequest Request)[] Columns =
    [
        ("Cylinder", new VarianceRequest(Estimator.Kernel)),
        ("Isotropic", new VarianceRequest(Estimator.Isotropic)),
        ("HalfBall", new VarianceRequest(Estimator.Kernel, PairKernel.HalfBall)),
        ("Cone", new VarianceRequest(Estimator.Kernel, PairKernel.Cone)),
    ];

    /// <summary>A slow study, which takes half the runs.</summary>
    public static void Print(int runs)
    {
        runs /= 2;
        Table.Start(
            Invariant(
                $"Heinrich and Prokešová, section 7: least relative MSE, at h in steps of 0.5, {runs} runs a row"
            ),
            ["Process", .. Columns.Select(column => column.Name)]
        );
        foreach ((double halfSide, double maxBandwidth) in Windows)
        {
            int steps = (int)((maxBandwidth - MinBandwidth) / BandwidthStep);
            double[] bandwidths = Arithmetic.Tabulate(steps + 1, i => MinBandwidth + i * BandwidthStep);
            foreach (Scenario scenario in Scenario.Planar(halfSide))
            {
                Table.Row([scenario.Name, .. LeastErrors(scenario, bandwidths, runs).Select(Cell)]);
            }
        }
    }

    /// <summary>Each estimator's error at its best bandwidth.</summary>
    private static IEnumerable<EstimatorError> LeastErrors(Scenario scenario, double[] bandwidths, int runs)
    {
        VarianceRequest[] requests = [.. Columns.Select(column => column.Request with { Bandwidths = bandwidths })];
        IEnumerable<EstimatorError[]> curves = VarianceStudy.Measure(scenario, runs, requests).Chunk(bandwidths.Length);
        return curves.Select(curve => curve.MinBy(error => error.RelativeMse)!);
    }

    private static string Cell(EstimatorError error) => Invariant($"{error.RelativeMse:0.0000} ({error.Bandwidth})");
}
