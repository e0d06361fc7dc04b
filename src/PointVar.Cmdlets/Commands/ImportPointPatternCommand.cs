namespace PointVar.Cmdlets;

[Cmdlet(VerbsData.Import, "PointPattern", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(PointPattern))]
public sealed class ImportPointPatternCommand : PatternCmdlet
{
    private readonly List<string> _files = [];

    [Parameter(
        ParameterSetName = nameof(Path),
        Mandatory = true,
        Position = 0,
        ValueFromPipeline = true,
        ValueFromPipelineByPropertyName = true
    )]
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

    private protected override ReadOptions Refine(ReadOptions options) =>
        options with
        {
            Filter = Match is null ? null : new RecordFilter(Match),
            Delimiter = Delimiter,
            Encoding = BindEncoding(),
            Year = Year,
        };

    /// <summary>A missing file stops everything, since a pattern without it would look quiet.</summary>
    private protected override void Receive()
    {
        bool isLiteral = ParameterSetName == nameof(LiteralPath);
        foreach (string path in isLiteral ? LiteralPath : Path)
        {
            bool isPipedFolder = MyInvocation.ExpectingInput && Directory.Exists(Files.Target(this, path));
            if (!isPipedFolder)
            {
                _files.AddRange(Files.Resolve(this, path, isLiteral));
            }
        }
    }

    private protected override void Finish()
    {
        string[] files = [.. _files.Distinct()];
        if (files.Length == 0)
        {
            throw CmdletErrors.NoFilesPiped();
        }

        var reader = new EventReader(Options, Notices);
        foreach (string file in files)
        {
            reader.ReadFile(file);
        }

        WritePatterns(reader.Finish(DefaultName(files)));
    }

    /// <summary>The shortest name, which among rotated logs is the current one's, and a count of the rest.</summary>
    private static string DefaultName(string[] files)
    {
        IEnumerable<string> names = files.Select(file => System.IO.Path.GetFileName(file));
        string shortest = names.OrderBy(name => name.Length).First();
        return files.Length == 1 ? shortest : Invariant($"{shortest} +{files.Length - 1}");
    }

    private System.Text.Encoding? BindEncoding() =>
        Bind.Unwrap(Encoding) switch
        {
            null => null,
            System.Text.Encoding encoding => encoding,
            _ => Encodings.Named($"{Encoding}"),
        };
}
