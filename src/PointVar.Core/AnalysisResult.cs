namespace PointVar;

/// <summary>What every row of an analysis carries.</summary>
public abstract class AnalysisResult
{
    private readonly string? _windowCaveat;
    private readonly string? _warning;

    private protected AnalysisResult(Analysis analysis)
    {
        _windowCaveat = analysis.Pattern.Window.Caveat;
        Name = analysis.Pattern.Name;
        Unit = analysis.Units.Name;
        ConfidenceLevel = analysis.ConfidenceLevel;
    }

    public string? Name { get; }

    /// <summary>The unit of time, or km2; null for coordinates in the user's own units.</summary>
    public string? Unit { get; }

    public double ConfidenceLevel { get; }

    /// <summary>Why the row may not be trusted, and what to try; null if there is no such reason.</summary>
    public string? Warning
    {
        get => Analysis.Warn(_warning, _windowCaveat);
        internal init => _warning = value;
    }
}
