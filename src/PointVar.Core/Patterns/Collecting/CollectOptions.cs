namespace PointVar.Patterns.Collecting;

/// <summary>What the user said of the patterns' window, name and resolution. Times are UTC ticks.</summary>
internal sealed record CollectOptions
{
    public string? Name { get; init; }

    public PointWindow? Window { get; init; }

    public long? Start { get; init; }

    public long? End { get; init; }

    /// <summary>Whether the window's end is the present, and no time that the user named.</summary>
    public bool EndsNow { get; init; }

    /// <summary>Longer silences of the whole input were not watched.</summary>
    public long? MaxGap { get; init; }

    /// <summary>False for the events of a pattern, whose log was judged when it was read.</summary>
    public bool JudgesSilences { get; init; } = true;

    /// <summary>0 keeps every time as it is.</summary>
    public long Resolution { get; init; }

    /// <summary>Null for the machine's.</summary>
    public TimeZoneInfo? Zone { get; init; }

    /// <summary>The kind of pattern that these options call for, if any.</summary>
    public PatternKind? Kind => Window?.PatternKind ?? (NamesTimes ? PatternKind.Time : null);

    private bool NamesTimes => Start.HasValue || End.HasValue || Resolution > 0 || MaxGap.HasValue;
}
