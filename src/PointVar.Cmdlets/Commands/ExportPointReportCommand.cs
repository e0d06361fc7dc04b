namespace PointVar.Cmdlets;

[Cmdlet(VerbsData.Export, "PointReport", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportPointReportCommand : PointVarCmdlet
{
    private readonly List<Analysis> _patterns = [];
    private readonly List<object> _rows = [];
    private PipedEvents? _events;
    private string _target = "";
    private bool _isPage;

    [Parameter(Mandatory = true, Position = 0)]
    [Alias("LiteralPath")]
    public string Path { get; set; } = "";

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    public PSObject[] InputObject { get; set; } = [];

    [Parameter]
    [ValidateSet("Second", "Minute", "Hour", "Day", "Week")]
    public string Per { get; set; } = "Hour";

    [Parameter]
    public double ConfidenceLevel { get; set; } = 0.95;

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override void Begin()
    {
        Bind.CheckLevel(ConfidenceLevel);
        _target = Files.Target(this, Path);
        _isPage = System.IO.Path.GetExtension(_target).ToUpperInvariant() switch
        {
            ".HTML" or ".HTM" => true,
            ".SVG" => false,
            _ => throw Errors.InvalidParameter($"-Path '{Path}' must end in .html for a page, or in .svg for a chart."),
        };
        SafeFile.RequireWritable(_target, Force);
    }

    private protected override void Receive()
    {
        foreach (PSObject input in InputObject)
        {
            if (input.BaseObject is PointPattern || Stored.IsPattern(input)) Attempt(input, () => Add(Stored.Pattern(input)));
            else if (input.BaseObject is IntensityModel model) _rows.AddRange(BlockVariance.OfCoefficients(new(model.Pattern, model.Per, ConfidenceLevel, Work), model, new(BlockMethod.Corrected)).Terms());
            else if (input.BaseObject.GetType().Namespace == nameof(PointVar)) _rows.Add(input.BaseObject);
            else if (input.TypeNames.Any(name => name.Contains($".{nameof(PointVar)}."))) throw Errors.InvalidParameter($"Rows that were reshaped or stored cannot be drawn. Pipe them straight from the analysis, or pipe the patterns.");
            else (_events ??= new(new(), Notices)).Add(input);
        }
    }

    private protected override void Finish()
    {
        _events?.ToPatterns().ForEach(Add);
        if (_patterns.Count > 0 == _rows.Count > 0) throw Errors.InvalidParameter($"{(_rows.Count > 0 ? "A report shows patterns or result rows, but not both" : "Nothing was piped in, so there is nothing to report")}. No file was written.");
        WarnUnless(_rows.Count == 0, "to patterns, since rows have their own", nameof(Per));
        if (!ShouldProcess(_target, "Write report")) return;
        SafeFile.Write(_target, _rows.Count > 0 ? Reports.Report.OfRows(_rows, _isPage) : Reports.Report.OfPatterns(_patterns, _isPage), Force);
        if (PassThru) WriteObject(InvokeProvider.Item.Get([_target], force: true, literalPath: true), true);
    }

    private void Add(PointPattern pattern) => _patterns.Add(new(pattern, Bind.Choice<TimeUnit>(Per), ConfidenceLevel, Work));
}
