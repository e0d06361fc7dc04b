using PointVar.Patterns;
using PointVar.Simulation;

namespace PointVar.Cmdlets;

[Cmdlet(VerbsCommon.New, "PointProcess")]
[OutputType(typeof(PointProcess))]
public sealed class NewPointProcessCommand : PointVarCmdlet
{
    /// <summary>Past this, nearly all the events lie in peaks too rare for any window to hold.</summary>
    private const double MaxVariance = 25;

    [Parameter(Position = 0)]
    [ValidateSet("Poisson", "MaternCluster", "Thomas", "MaternHardCore", "Hawkes", "LogGaussian")]
    public string Model { get; set; } = "Poisson";

    [Parameter]
    public double Intensity { get; set; } = 1;

    [Parameter]
    public double ClusterSize { get; set; } = 5;

    [Parameter]
    [ValidateNotNull]
    public object? Scale { get; set; }

    [Parameter]
    public double Branching { get; set; } = 0.5;

    [Parameter]
    public double Variance { get; set; } = 1;

    [Parameter]
    [ValidateRange(1, 3)]
    public int? Dimension { get; set; }

    [Parameter]
    [ValidateSet("Second", "Minute", "Hour", "Day", "Week")]
    public string Per { get; set; } = "Hour";

    private protected override void Finish()
    {
        ProcessKind kind = Bind.Choice<ProcessKind>(Model);
        bool hasClusters = kind is ProcessKind.MaternCluster or ProcessKind.Thomas;
        bool hasScale = kind != ProcessKind.Poisson;
        WarnUnless(hasClusters, "to the models MaternCluster and Thomas", nameof(ClusterSize));
        WarnUnless(kind == ProcessKind.Hawkes, "to the model Hawkes", nameof(Branching));
        WarnUnless(kind == ProcessKind.LogGaussian, "to the model LogGaussian", nameof(Variance));
        WarnUnless(hasScale, "to models other than Poisson", nameof(Scale));

        if (Branching is not (>= 0 and < 1))
        {
            throw CmdletErrors.BranchingOutOfRange(Branching);
        }

        Bind.CheckPositive(nameof(Intensity), Intensity);
        Bind.CheckPositive(nameof(ClusterSize), ClusterSize);
        Bind.CheckPositive(nameof(Variance), Variance);
        if (Variance > MaxVariance)
        {
            throw CmdletErrors.VarianceOutOfRange(Variance, MaxVariance);
        }

        Length? scale = hasScale ? BindLength(nameof(Scale), Scale) : null;
        TimeUnit per = Bind.Choice<TimeUnit>(Per);
        var settings = new ProcessSettings(kind, Intensity, ClusterSize, Branching, scale, Dimension, per, Variance);
        WriteObject(new PointProcess(settings));
    }
}
