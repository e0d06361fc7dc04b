using PointVar.Diagnostics;

namespace PointVar.Patterns.Collecting;

/// <summary>Gathers events by group, and makes patterns that share one window.</summary>
internal abstract class Collector(CollectOptions options)
{
    /// <summary>The group of a record that was filtered out: it still shows that someone was watching.</summary>
    public const int NoGroup = -1;

    private const int MaxGroups = 1_000_000;
    private readonly Dictionary<string, int> _groups = new(StringComparer.Ordinal);

    public abstract PatternKind Kind { get; }

    protected CollectOptions Options { get; } = options;

    protected bool HasSeveralGroups => _groups.Count > 1;

    public static Collector For(PatternKind kind, CollectOptions options)
    {
        if (options.Kind is { } wanted && !CanHold(wanted, kind))
        {
            throw options.Window is null
                ? Errors.NeedsKind("-Start, -End, -MaxGap or -Resolution", "Time", kind)
                : Errors.WindowKind(wanted, kind);
        }

        return kind == PatternKind.Time ? new TimeCollector(options) : new PlaceCollector(kind, options);
    }

    /// <summary>Numbers the groups from 0, in the order they appear. Ungrouped events are all in group 0.</summary>
    public int GroupNamed(string name)
    {
        if (_groups.TryGetValue(name, out int group))
        {
            return group;
        }

        if (_groups.Count == MaxGroups)
        {
            const string Remedy = "Group by a column with fewer values.";
            throw Errors.TooLarge($"-GroupBy gives more than {MaxGroups:N0} groups", Remedy);
        }

        group = _groups.Count;
        _groups.Add(name, group);
        return group;
    }

    /// <summary>One pattern a group, in order of name. Call it once: it takes over the collected events.</summary>
    public List<PointPattern> Build(string? defaultName, long unreadable, Action<CodedWarning> warn)
    {
        PointWindow window = SettleWindow(warn);
        PointPattern PatternOf(string? name, int group)
        {
            (PointSet points, Provenance provenance) = Take(group, window);
            provenance = provenance with { Unreadable = unreadable, Zone = Options.Zone };
            return new PointPattern(name, window, points, provenance);
        }

        if (!Options.IsGrouped)
        {
            return [PatternOf(Options.Name ?? defaultName, 0)];
        }

        if (_groups.Count == 0)
        {
            warn(Warnings.NoGroups());
        }

        string prefix = Options.Name is null ? "" : $"{Options.Name}/";
        IEnumerable<string> names = _groups.Keys.OrderBy(name => name, StringComparer.Ordinal);
        return [.. names.Select(name => PatternOf(prefix + name, _groups[name]))];
    }

    protected abstract PointWindow SettleWindow(Action<CodedWarning> warn);

    protected abstract (PointSet Points, Provenance Provenance) Take(int group, PointWindow window);

    /// <summary>A plane and a geographic window serve for each other's points. A line and a period do not.</summary>
    private static bool CanHold(PatternKind window, PatternKind points)
    {
        bool agreeOnTime = (window == PatternKind.Time) == (points == PatternKind.Time);
        return agreeOnTime && window.Dimension() == points.Dimension();
    }
}
