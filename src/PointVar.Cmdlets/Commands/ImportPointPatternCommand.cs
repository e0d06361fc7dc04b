namespace PointVar.Cmdlets;

[Cmdlet(VerbsData.Import, "PointPattern", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(PointPattern))]
public sealed class ImportPointPatternCommand : PatternCmdlet
{
    private readonly List<string> _files = [];

    [Parameter(ParameterSetName = nameof(Path), Mandatory = true, Position = 0, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    [Parameter(ParameterSetName = nameof(LiteralPath), Mandatory = true, ValueFromPipelineByPropertyName = true)]
    [Alias("PSPath", "LP")]
    public string[] LiteralPath { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Match { get; set; }

    [Parameter]
    public char? Delimiter { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public object? Encoding { get; set; }

    [Parameter]
    [ValidateRange(1, 9998)]
    public int? Year { get; set; }

    private protected override ReadOptions Refine(ReadOptions options) => options with
    {
        Filter = Match is null ? null : new(Match),
        Delimiter = Delimiter,
        Encoding = Encoding is null ? null : Bind.Unwrap(Encoding) as System.Text.Encoding ?? Encodings.Named($"{Encoding}"),
        Year = Year,
    };

    /// <summary>A missing file stops everything, since a pattern without it would look quiet.</summary>
    private protected override void Receive()
    {
        bool isLiteral = ParameterSetName == nameof(LiteralPath);
        foreach (string path in isLiteral ? LiteralPath : Path)
            if (!(MyInvocation.ExpectingInput && Directory.Exists(Files.Target(this, path)))) _files.AddRange(Files.Resolve(this, path, isLiteral));
    }

    private protected override void Finish()
    {
        string[] files = [.. _files.Distinct()];
        if (files.Length == 0) throw new PointVarException("PathNotFound", Fault.ObjectNotFound, $"No files were piped in, so there is nothing to read.");
        var reader = new EventReader(Options, Notices);
        foreach (string file in files) reader.ReadFile(file);
        string first = files.Select(file => System.IO.Path.GetFileName(file)).OrderBy(name => name.Length).First();
        WriteObject(reader.Finish(files.Length == 1 ? first : Invariant($"{first} +{files.Length - 1}")), true);
    }
}
