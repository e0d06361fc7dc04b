namespace PointVar.Cmdlets;

[Cmdlet(VerbsCommon.New, "PointProcess")]
[OutputType(typeof(PointProcess))]
public sealed class NewPointProcessCommand : PointVarCmdlet
{
    [Parameter(Position = 0)]
    [ValidateSet("Poisson", "MaternCluster", "Thomas", "MaternHardCore", "Hawkes")]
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
    [ValidateRange(1, 3)]
    public int? Dimension { get; set; }

    [Parameter]
    [ValidateSet("Second", "Minute", "Hour", "Day", "Week")]
    public string Per { get; set; } = "Hour";

    private protected override void Finish()
    {
        ProcessKind kind = Bind.Choice<ProcessKind>(Model);
        WarnUnless(kind is ProcessKind.MaternCluster or ProcessKind.Thomas, "to the models MaternCluster and Thomas", nameof(ClusterSize));
        WarnUnless(kind == ProcessKind.Hawkes, "to the model Hawkes", nameof(Branching));
        WarnUnless(kind != ProcessKind.Poisson, "to models other than Poisson", nameof(Scale));
        if (Branching is not (>= 0 and < 1)) throw Errors.InvalidParameter($"-Branching is {Branching}, but must be at least 0 and less than 1, or the process explodes.");
        WriteObject(new PointProcess(new(
            kind, Bind.Positive(nameof(Intensity), Intensity), Bind.Positive(nameof(ClusterSize), ClusterSize), Branching, kind == ProcessKind.Poisson ? null : Bind.Length(nameof(Scale), Scale), Dimension, Bind.Choice<TimeUnit>(Per))));
    }
}
