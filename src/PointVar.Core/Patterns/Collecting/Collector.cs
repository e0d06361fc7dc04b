namespace PointVar.Patterns.Collecting;

/// <summary>Gathers events by group, and makes patterns that share one window.</summary>
internal abstract class Collector(CollectOptions options)
{
    /// <summary>The group of a record that was filtered out: it still shows that someone was watching.</summary>
    public const int NoGroup = -1;

    private const int MostGroups = 1_000_000;
    private readonly Dictionary<string, int> _groups = new(StringComparer.Ordinal);

    public abstract PatternKind Kind { get; }

    protected CollectOptions Options { get; } = options;

    public static Collector For(PatternKind kind, CollectOptions options)
    {
        if (options.Kind is { } wanted && (wanted.Dimension() != kind.Dimension() || wanted == PatternKind.Time != (kind == PatternKind.Time)))
        {
            throw options.Window is null
                ? Errors.NeedsKind("-Start, -End or -Resolution", "Time", kind)
                : Errors.WindowKind(wanted, kind);
        }

        return kind == PatternKind.Time ? new TimeCollector(options) : new PlaceCollector(kind, options);
    }

    /// <summary>Numbers the groups from 0, in the order they appear. Ungrouped events are all in group 0.</summary>
    public int GroupNamed(string name)
    {
        if (_groups.TryGetValue(name, out int group)) return group;
        if (_groups.Count == MostGroups) throw Errors.TooLarge($"-GroupBy gives more than {MostGroups:N0} groups", "Group by a column with fewer values.");
        return _groups[name] = _groups.Count;
    }

    /// <summary>One pattern a group, in order of name. Call it once: it takes over the collected events.</summary>
    public List<PointPattern> Build(string? defaultName, long unreadable, Action<CodedWarning> warn)
    {
        PointWindow window = SettleWindow(warn);
        var patterns = new List<PointPattern>();
        void Add(string? name, int group)
        {
            (PointSet points, Provenance provenance) = Take(group, window);
            patterns.Add(new(name, window, points, provenance with { Unreadable = unreadable, Zone = Options.Zone }));
        }

        if (!Options.IsGrouped)
        {
            Add(Options.Name ?? defaultName, 0);
            return patterns;
        }

        foreach (KeyValuePair<string, int> group in _groups.OrderBy(group => group.Key, StringComparer.Ordinal))
            Add(Options.Name is null ? group.Key : $"{Options.Name}/{group.Key}", group.Value);
        if (patterns.Count == 0) warn(Warnings.NoGroups());
        return patterns;
    }

    protected abstract PointWindow SettleWindow(Action<CodedWarning> warn);

    protected abstract (PointSet Points, Provenance Provenance) Take(int group, PointWindow window);
}
