using PointVar.Patterns;

namespace PointVar.Cmdlets;

/// <summary>Writes rows for each pattern, and gives each of their warnings once.</summary>
public abstract class AnalysisCmdlet : EventCmdlet
{
    /// <summary>More would push the rows off the screen.</summary>
    private const int MaxWarnings = 5;

    private readonly HashSet<string> _rowWarnings = [];

    private protected AnalysisCmdlet() { }

    [Parameter]
    [ValidateSet("Second", "Minute", "Hour", "Day", "Week")]
    public string Per { get; set; } = "Hour";

    [Parameter]
    public double ConfidenceLevel { get; set; } = DefaultConfidenceLevel;

    private protected abstract IEnumerable<AnalysisResult> Analyse(Analysis analysis);

    private protected override void Begin()
    {
        base.Begin();
        Bind.CheckLevel(ConfidenceLevel);
    }

    private protected override void Accept(PointPattern pattern) => Write(Analyse(AnalysisOf(pattern)));

    private protected Analysis AnalysisOf(PointPattern pattern) =>
        new(pattern, Bind.Choice<TimeUnit>(Per), ConfidenceLevel, Work);

    /// <summary>Warnings come first, so that they do not split a table.</summary>
    private protected void Write(IEnumerable<AnalysisResult> rows)
    {
        AnalysisResult[] all = [.. rows];
        foreach (AnalysisResult row in all)
        {
            WarnOf(row);
        }

        foreach (AnalysisResult row in all)
        {
            WriteObject(row);
        }
    }

    private void WarnOf(AnalysisResult row)
    {
        Silences.Warn(row.SilenceWarning);
        if (row.CodedWarning?.Message is not { } warning || !_rowWarnings.Add(warning))
        {
            return;
        }

        if (_rowWarnings.Count <= MaxWarnings)
        {
            WarnOnce(WithName(row.Name, warning));
        }
        else
        {
            WarnOnce("Other rows have warnings too. See each row's Warning property.");
        }
    }
}
