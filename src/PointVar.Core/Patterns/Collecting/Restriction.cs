using PointVar.Diagnostics;
using PointVar.Geometry;

namespace PointVar.Patterns.Collecting;

/// <summary>Applies a window, a name or a resolution to a pattern that already exists.</summary>
internal static class Restriction
{
    /// <summary>Two outlines of one region differ by slivers, which are no fault.</summary>
    private const double MaxShareOutside = 1e-3;

    /// <summary>
    /// Enough places to measure that share, and a limit for a window that fills little of its bounds.
    /// </summary>
    private const double TestPlaces = 20_000;
    private const double MaxTestCells = 200_000;

    /// <summary>A limit that was inferred may be moved outward; one that the user gave may not.</summary>
    public static PointPattern Apply(PointPattern pattern, CollectOptions options, Action<CodedWarning> warn)
    {
        Provenance before = pattern.Provenance with { Zone = options.Zone ?? pattern.Provenance.Zone };
        PointWindow watched = pattern.Window;
        if (options.Kind is null)
        {
            return options is { Name: null, Zone: null }
                ? pattern
                : new PointPattern(options.Name ?? pattern.Name, watched, pattern.Sample.Points, before);
        }

        var warnings = new WarningLog(warn);
        if (before.Resolution > 0)
        {
            options = OnWholeTicks(options, watched, before.Resolution, warnings.Add);
        }

        PointPattern cut = CollectAgain(pattern, options, warnings.Add);
        if (!WasWatched(cut.Window, pattern))
        {
            throw Errors.WindowNotWatched(cut.Window.ToString(), watched.ToString());
        }

        bool keepsStart = options.Window is null && options.Start is null;
        bool keepsEnd = options.Window is null && options.End is null;
        PointWindow window = keepsEnd ? PointWindow.OfTimes(cut.Window.StartTicks, watched.EndTicks) : cut.Window;
        Provenance after = before with
        {
            IsStartInferred = keepsStart && before.IsStartInferred,
            IsEndInferred = keepsEnd && before.IsEndInferred,
            Warning = CodedWarning.Join(before.Warning, warnings.All),
            Dropped = before.Dropped + cut.DroppedCount,
            Resolution = Math.Max(before.Resolution, options.Resolution),
        };
        return new PointPattern(cut.Name, window, cut.Sample.Points, after);
    }

    /// <summary>
    /// The events within a tick cannot be told apart, so a limit inside one moves inward to its edge.
    /// </summary>
    public static CollectOptions OnWholeTicks(
        CollectOptions options,
        PointWindow watched,
        long tick,
        Action<CodedWarning> warn
    )
    {
        if (options.Window is { IsTime: false })
        {
            return options;
        }

        long? start = options.Window?.StartTicks ?? options.Start;
        long? end = options.Window?.EndTicks ?? options.End;
        long? from = start > watched.StartTicks ? (start + tick - 1) / tick * tick : start;
        long? to = end < watched.EndTicks ? end / tick * tick : end;
        if (from == start && to == end)
        {
            return options;
        }

        warn(Warnings.NarrowedToWholeTicks(Units.Duration(tick)));
        return options with { Window = null, Start = from, End = to };
    }

    private static PointPattern CollectAgain(PointPattern pattern, CollectOptions options, Action<CodedWarning> warn)
    {
        PointWindow watched = pattern.Window;
        if (watched.IsTime && options.Window is null)
        {
            // An inferred end has an event on it, which must stay.
            long end = watched.EndTicks + (pattern.Provenance.IsEndInferred ? 1 : 0);
            options = options with { Start = options.Start ?? watched.StartTicks, End = options.End ?? end };
        }

        var collector = Collector.For(watched.PatternKind, options);
        PointSet points = pattern.Sample.Points;
        for (int i = 0; i < points.Length; i++)
        {
            if (collector is TimeCollector times)
            {
                times.Add(watched.TimeAt(points[i].X).Ticks, group: 0, points.EventsAt(i));
            }
            else if (collector is PlaceCollector places)
            {
                places.Add(watched.Projection?.ToDegrees(points[i]) ?? points[i], group: 0, points.EventsAt(i));
            }
        }

        return collector.Build(pattern.Name, pattern.UnreadableCount, warn)[0];
    }

    private static bool WasWatched(PointWindow asked, PointPattern pattern)
    {
        PointWindow watched = pattern.Window;
        if (!watched.IsTime)
        {
            return pattern.IsWindowInferred || ShareOutside(asked, watched) < MaxShareOutside;
        }

        bool startFits = pattern.Provenance.IsStartInferred || asked.StartTicks >= watched.StartTicks;
        bool endFits = pattern.Provenance.IsEndInferred || asked.EndTicks <= watched.EndTicks;
        return startFits && endFits;
    }

    /// <summary>Judged at the centres of a fine grid, which serves for any two shapes and projections.</summary>
    private static double ShareOutside(PointWindow asked, PointWindow watched)
    {
        var grid = Grid.WithAbout(asked.Region, TestPlaces, MaxTestCells);
        Point[] inside = [.. Enumerable.Range(0, grid.Count).Select(grid.Centre).Where(asked.Region.Contains)];
        int outside = inside.Count(place => !watched.Holds(asked.Projection?.ToDegrees(place) ?? place));
        return outside / Math.Max(1.0, inside.Length);
    }
}
