namespace PointVar.Patterns.Collecting;

/// <summary>Applies a window, a name or a resolution to a pattern that already exists.</summary>
internal static class Restriction
{
    /// <summary>A limit that was inferred may be moved outward; one that the user gave may not.</summary>
    public static PointPattern Apply(PointPattern pattern, CollectOptions options, Action<CodedWarning> warn)
    {
        Provenance before = pattern.Provenance with { Zone = options.Zone ?? pattern.Provenance.Zone };
        if (options.Kind is null) return options is { Name: null, Zone: null } ? pattern : new(options.Name ?? pattern.Name, pattern.Window, pattern.Sample.Points, before);
        var warnings = new WarningLog(warn);
        PointWindow watched = pattern.Window;
        PointSet points = pattern.Sample.Points;
        if (before.Resolution > 0) options = OnWholeTicks(options, watched, before.Resolution, warnings.Add);
        CollectOptions complete = !watched.IsTime || options.Window is not null
            ? options
            : options with { Start = options.Start ?? watched.StartTicks, End = options.End ?? EndOf(pattern) };

        var collector = Collector.For(watched.PatternKind, complete);
        for (int i = 0; i < points.Length; i++)
        {
            if (collector is TimeCollector times) times.Add(watched.TimeAt(points[i].X).Ticks, 0, points.EventsAt(i));
            else ((PlaceCollector)collector).Add(watched.Projection?.ToDegrees(points[i]) ?? points[i], 0, points.EventsAt(i));
        }

        PointPattern cut = collector.Build(pattern.Name, before.Unreadable, warnings.Add)[0];
        if (!WasWatched(cut.Window, pattern)) throw Errors.WindowNotWatched(cut.Window.ToString(), watched.ToString());
        bool keepsStart = options.Window is null && options.Start is null, keepsEnd = options.Window is null && options.End is null;
        PointWindow window = keepsEnd ? PointWindow.OfTimes(cut.Window.StartTicks, watched.EndTicks) : cut.Window;
        return new(cut.Name, window, cut.Sample.Points, before with
        {
            IsStartInferred = keepsStart && before.IsStartInferred,
            IsEndInferred = keepsEnd && before.IsEndInferred,
            Warning = CodedWarning.Join(before.Warning, warnings.All),
            Dropped = before.Dropped + cut.DroppedCount,
            Resolution = Math.Max(before.Resolution, options.Resolution),
        });
    }

    /// <summary>The events within a tick cannot be told apart, so a limit inside one moves inward to its edge.</summary>
    public static CollectOptions OnWholeTicks(CollectOptions options, PointWindow watched, long tick, Action<CodedWarning> warn)
    {
        if (options.Window is { IsTime: false }) return options;
        long? start = options.Window?.StartTicks ?? options.Start, end = options.Window?.EndTicks ?? options.End;
        long? from = start > watched.StartTicks ? (start + tick - 1) / tick * tick : start, to = end < watched.EndTicks ? end / tick * tick : end;
        if (from == start && to == end) return options;
        warn(Warnings.NarrowedToWholeTicks(Units.Duration(tick)));
        return options with { Window = null, Start = from, End = to };
    }

    /// <summary>An inferred end has an event on it, which must stay.</summary>
    private static long EndOf(PointPattern pattern) => pattern.Window.EndTicks + (pattern.Provenance.IsEndInferred ? 1 : 0);

    private static bool WasWatched(PointWindow asked, PointPattern pattern)
    {
        PointWindow watched = pattern.Window;
        if (!watched.IsTime) return pattern.IsWindowInferred || ShareOutside(asked, watched) < 1e-3;
        return (pattern.Provenance.IsStartInferred || asked.StartTicks >= watched.StartTicks)
            && (pattern.Provenance.IsEndInferred || asked.EndTicks <= watched.EndTicks);
    }

    /// <summary>Judged at the centres of a fine grid, which serves for any two shapes and projections.</summary>
    private static double ShareOutside(PointWindow asked, PointWindow watched)
    {
        var grid = Grid.WithAbout(asked.Region, 20_000, 200_000);
        Point[] inside = [.. Enumerable.Range(0, grid.Count).Select(grid.Centre).Where(asked.Region.Contains)];
        return inside.Count(place => !watched.Holds(asked.Projection?.ToDegrees(place) ?? place)) / Math.Max(1.0, inside.Length);
    }
}
