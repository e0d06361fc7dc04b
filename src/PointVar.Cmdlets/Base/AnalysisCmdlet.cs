namespace PointVar.Cmdlets;

/// <summary>Writes rows for each pattern, and warns once of each reason to doubt them.</summary>
public abstract class AnalysisCmdlet : EventCmdlet
{
    private const int MostWarnings = 5;
    private readonly HashSet<string> _doubts = [];

    private protected AnalysisCmdlet()
    {
    }

    [Parameter]
    [ValidateSet("Second", "Minute", "Hour", "Day", "Week")]
    public string Per { get; set; } = "Hour";

    [Parameter]
    public double ConfidenceLevel { get; set; } = 0.95;

    private protected abstract IEnumerable<AnalysisResult> Analyse(Analysis analysis);

    private protected override void Begin()
    {
        base.Begin();
        Bind.CheckLevel(ConfidenceLevel);
    }

    private protected override void Accept(PointPattern pattern) => Write(Analyse(AnalysisOf(pattern)));

    private protected Analysis AnalysisOf(PointPattern pattern) => new(pattern, Bind.Choice<TimeUnit>(Per), ConfidenceLevel, Work);

    private protected void Write(IEnumerable<AnalysisResult> rows)
    {
        // Warnings come first, so that they do not split a table.
        AnalysisResult[] all = [.. rows];
        foreach (AnalysisResult row in all)
        {
            if (row.Warning is not { } warning || !_doubts.Add(warning)) continue;
            if (_doubts.Count <= MostWarnings) WarnOnce(row.Name is null ? warning : $"{ReadErrors.Quote(row.Name.AsSpan())}: {warning}");
            else WarnOnce("Other rows have warnings too. See each row's Warning property.");
        }

        foreach (AnalysisResult row in all) WriteObject(row);
    }
}
