using PointVar.Numerics;
using PointVar.Patterns;
using PointVar.Variance;

namespace PointVar.Cmdlets;

[Cmdlet(VerbsDiagnostic.Measure, "EstimatorError")]
[OutputType(typeof(EstimatorError))]
public sealed class MeasureEstimatorErrorCommand : PointVarCmdlet
{
    /// <summary>Roughly an hour's work.</summary>
    private const double MaxPoints = 1e10;

    [Parameter(Mandatory = true, ValueFromPipeline = true, Position = 0)]
    public PointProcess Process { get; set; } = null!;

    [Parameter(Mandatory = true)]
    public PointWindow Window { get; set; } = null!;

    [Parameter]
    [ValidateSet("Auto", "Kernel", "Isotropic", "ProductDensity", "Spectral", "Cosine", "Centered", "Binned")]
    public string[] Estimator { get; set; } = ["Auto"];

    [Parameter]
    [ValidateSet("Cylinder", "HalfBall", "Cone")]
    public string[] Kernel { get; set; } = ["Cylinder"];

    [Parameter]
    [ValidateNotNullOrEmpty]
    public object[]? Bandwidth { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Smoothing { get; set; }

    [Parameter]
    [ValidateRange(2, 1_000_000)]
    public int Replicates { get; set; } = 100;

    [Parameter]
    public int? Seed { get; set; }

    [Parameter]
    public double ConfidenceLevel { get; set; } = DefaultConfidenceLevel;

    private protected override void Begin()
    {
        Bind.CheckLevel(ConfidenceLevel);
        Seed = SeedOr(Seed);
    }

    private protected override void Receive() => Attempt(Process, RunStudy);

    private void RunStudy()
    {
        double windowSize = Units
            .Of(Window, Process.Per)
            .Length(Window.IsTime ? Window.Region.Side(0) : Window.Region.Volume);
        double points = Replicates * Process.Intensity * windowSize;
        if (points > MaxPoints)
        {
            throw CmdletErrors.TooManyPointsToSimulate(points);
        }

        // The replicates run side by side, so each keeps to one thread.
        Work serial = Work.Serial;
        Analysis Simulate(int replicate)
        {
            var draws = new Draws(Seed.GetValueOrDefault(), replicate);
            PointPattern pattern = Process.Simulate(Window, Process.Model, draws, serial);
            return new Analysis(pattern, Process.Per, ConfidenceLevel, serial);
        }

        IEnumerable<EstimatorError> rows = EstimatorError.Study(
            Simulate,
            Process.AsymptoticVariance,
            Requests(),
            Replicates,
            Work
        );
        WriteObject(rows, enumerateCollection: true);
    }

    /// <summary>
    /// One request an estimator and kernel. Beside named estimators, Auto keeps choosing its own bandwidth, so that
    /// it can be compared with theirs.
    /// </summary>
    private VarianceRequest[] Requests()
    {
        Estimator[] estimators = Bind.Choices<Estimator>(Estimator);
        PairKernel[] kernels = Bind.Choices<PairKernel>(Kernel);
        double[]? bandwidths = BindLengths(nameof(Bandwidth), Bandwidth).For(Window.IsTime);
        double? smoothing = BindLength(nameof(Smoothing), Smoothing)?.For(Window.IsTime);
        bool isAlone = estimators.Length == 1;

        var requests = new List<VarianceRequest>();
        foreach (Estimator estimator in estimators)
        {
            bool isAuto = estimator == Variance.Estimator.Auto;
            var request = new VarianceRequest(estimator)
            {
                Bandwidths = isAuto && !isAlone ? null : bandwidths,
                Smoothing = smoothing,
            };
            if (request.UsesKernel || (isAuto && isAlone))
            {
                requests.AddRange(kernels.Select(kernel => request with { Kernel = kernel }));
            }
            else
            {
                requests.Add(request);
            }
        }

        return [.. requests];
    }
}
