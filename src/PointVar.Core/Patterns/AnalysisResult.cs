using PointVar.Diagnostics;
using PointVar.Patterns;

namespace PointVar;

/// <summary>What every row of an analysis carries.</summary>
public abstract class AnalysisResult
{
    private readonly CodedWarning? _patternWarning;

    private protected AnalysisResult(Analysis analysis)
    {
        _patternWarning = CodedWarning.Join(analysis.Pattern.Window.Warning, analysis.Pattern.ShareWarning);
        SilenceWarning = analysis.Pattern.SilenceWarning;
        Name = analysis.Pattern.Name;
        Group = analysis.Pattern.Group;
        Unit = analysis.Units.Name;
        ConfidenceLevel = analysis.ConfidenceLevel;
    }

    public string? Name { get; }

    /// <summary>Each value of -GroupBy by its name; null if the events were not grouped.</summary>
    public IReadOnlyDictionary<string, object?>? Group { get; }

    /// <summary>The unit of time, km2 or Share; null for coordinates in the user's own units.</summary>
    public string? Unit { get; private protected init; }

    public double ConfidenceLevel { get; }

    /// <summary>Why the row may not be trusted, and what to try; null if there is no such reason.</summary>
    public string? Warning => AllWarnings?.Message;

    /// <summary>The warning's stable code. Several are separated by commas.</summary>
    public string? WarningCode => AllWarnings?.Code;

    /// <summary>The row's own warning, which is read together with its window's and its share's.</summary>
    internal CodedWarning? CodedWarning
    {
        get => CodedWarning.Join(field, _patternWarning);
        init;
    }

    /// <summary>Kept apart, since all the groups of a log share it, and it is to be given only once.</summary>
    internal CodedWarning? SilenceWarning { get; }

    private CodedWarning? AllWarnings => CodedWarning.Join(CodedWarning, SilenceWarning);
}
