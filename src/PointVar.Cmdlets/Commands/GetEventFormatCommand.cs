using PointVar.Diagnostics;

namespace PointVar.Cmdlets;

[Cmdlet(VerbsCommon.Get, "EventFormat", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(EventFormat))]
public sealed class GetEventFormatCommand : PointVarCmdlet
{
    private const string TimeName = "Time";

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
    [ArgumentCompleter(typeof(FormatCompleter))]
    public string? Format { get; set; }

    [Parameter]
    [ValidateCount(1, 3)]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public string[]? Property { get; set; }

    [Parameter]
    public char? Delimiter { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public object? Encoding { get; set; }

    [Parameter]
    [ValidateRange(1, 9998)]
    public int? Year { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(TimeZoneCompleter))]
    public object? TimeZone { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(TimeFormatCompleter))]
    public string? TimeFormat { get; set; }

    [Parameter]
    [ValidateNotNull]
    public string? Culture { get; set; }

    private protected override void Receive()
    {
        ReadOptions options = Bind.TimeOptions(TimeZone, TimeFormat, Culture) with
        {
            Format = Bind.Format(Format),
            Property = Property ?? [],
            Delimiter = Delimiter,
            Encoding = Bind.Encoding(Encoding),
            Year = Year,
        };
        var report = new FormatReport(options, Notices, ToObject);
        bool isLiteral = ParameterSetName == nameof(LiteralPath);
        foreach (string path in isLiteral ? LiteralPath : Path)
        {
            Attempt(path, () =>
                Array.ForEach(Files.ResolveInput(this, path, isLiteral), file => Describe(file, report))
            );
        }
    }

    /// <summary>Names differ only by case in JSON, but not in an object. The time that was read comes first.</summary>
    private static PSObject ToObject(SampleRecord record)
    {
        var item = new PSObject();
        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        bool IsNew(string name) => ScriptRunner.IsPropertyName(name) && names.Add(name);
        if (record.Time is { } time)
        {
            names.Add(TimeName);
            item.Properties.Add(new PSNoteProperty(TimeName, time));
        }

        foreach ((string name, string value) in record.Fields.Where(field => IsNew(field.Name)))
        {
            item.Properties.Add(new PSNoteProperty(name, value));
        }

        return item;
    }

    /// <summary>
    /// Rows are written once the file is closed, since what the next command throws is not the file's fault.
    /// </summary>
    private void Describe(string file, FormatReport report)
    {
        var formats = new List<EventFormat>();
        Attempt(file, () => InputFile.ForEach(file, Work, DescribeContent).ForEach(damage => WarnOnce(damage.Warning)));
        WriteObject(formats, enumerateCollection: true);

        void DescribeContent(Content content)
        {
            try
            {
                formats.Add(report.Describe(content));
            }
            catch (PointVarException fault) when (content.IsMember && fault.Fault != Fault.LimitsExceeded)
            {
                WriteError(fault, content.Path);
            }
        }
    }
}
