namespace PointVar.Cmdlets;

[Cmdlet(VerbsDiagnostic.Measure, "EstimatorError")]
[OutputType(typeof(EstimatorError))]
public sealed class MeasureEstimatorErrorCommand : PointVarCmdlet
{
    /// <summary>Roughly an hour's work.</summary>
    private const double MostPoints = 1e10;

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
    public double ConfidenceLevel { get; set; } = 0.95;

    private protected override void Begin()
    {
        Bind.CheckLevel(ConfidenceLevel);
        Seed = SeedOr(Seed);
    }

    private protected override void Receive() => Attempt(Process, () =>
    {
        double points = Replicates * Process.Intensity * Units.Of(Window, Process.Per).Length(Window.Region.Volume);
        if (points > MostPoints) throw Errors.TooLarge($"about {points:0.#e0} points to simulate, which would take hours", "Lower -Replicates, or use a smaller window.");
        Work serial = Work.Serial;
        Analysis Realise(int replicate) => new(Process.Simulate(Window, Process.Model, new(Seed.GetValueOrDefault(), replicate), serial), Process.Per, ConfidenceLevel, serial);
        WriteObject(EstimatorError.Study(Realise, Process.AsymptoticVariance, Requests(), Replicates, Work), true);
    });

    /// <summary>Beside named estimators, Auto keeps choosing its own bandwidth, so that it can be compared with theirs.</summary>
    private VarianceRequest[] Requests()
    {
        Estimator[] estimators = Bind.Choices<Estimator>(Estimator);
        double[]? bandwidths = Bind.Lengths(nameof(Bandwidth), Bandwidth).For(Window.IsTime);
        return [.. estimators.Select(estimator => new VarianceRequest(estimator)
        {
            Bandwidths = estimator == Variance.Estimator.Auto && estimators.Length > 1 ? null : bandwidths,
            Smoothing = Bind.Length(nameof(Smoothing), Smoothing)?.For(Window.IsTime),
        }).SelectMany(request => request.UsesKernel || (request.Estimator == Variance.Estimator.Auto && estimators.Length == 1)
            ? Bind.Choices<PairKernel>(Kernel).Select(kernel => request with { Kernel = kernel })
            : [request])];
    }
}
