namespace PointVar;

/// <summary>Adds patterns together, over a window in which all of their sources were watching.</summary>
internal static class Merger
{
    public static PointPattern Merge(IReadOnlyList<PointPattern> patterns, CollectOptions options, Action<string> warn, Action<string> explain)
    {
        if (patterns.Count == 0) throw Errors.CannotMerge($"none arrived. Check that the hosts answered.");
        PointPattern first = patterns[0];
        if (patterns.FirstOrDefault(pattern => pattern.Kind != first.Kind) is { } other) throw Errors.CannotMerge($"one is of kind {first.Kind}, and another of kind {other.Kind}.");
        if (options.Kind is not null && !first.Window.IsTime) throw Errors.NeedsKind("-Start or -End", "Time", first.Window.PatternKind);
        long resolution = patterns.Max(pattern => pattern.Provenance.Resolution);
        if (patterns.Any(pattern => pattern.Provenance.Resolution != resolution)) warn($"The patterns differ in resolution, so all times were rounded down to {Units.Duration(resolution)}.");

        (PointWindow window, bool isStartInferred, bool isEndInferred) = first.Window.IsTime
            ? SharedPeriod.Of(patterns, options, warn)
            : (SharedRegion(patterns), first.IsWindowInferred, first.IsWindowInferred);
        if (resolution > 0)
        {
            var whole = PointWindow.OfTimes(patterns.Min(pattern => pattern.Window.StartTicks), patterns.Max(pattern => pattern.Window.EndTicks));
            CollectOptions aligned = Restriction.OnWholeTicks(new() { Start = window.StartTicks, End = window.EndTicks }, whole, resolution, warn);
            window = PointWindow.OfTimes(aligned.Start.GetValueOrDefault(), aligned.End.GetValueOrDefault());
        }

        PointSet points = first.Window.IsTime ? AddTimes(patterns, window, isEndInferred, resolution) : AddPlaces(patterns);
        string[] zones = [.. patterns.Select(pattern => pattern.TimeZone).OfType<string>().Distinct()];
        if (zones.Length > 1 && options.Zone is null) warn($"The patterns are in different time zones. Days and weeks will follow {zones[0]}; choose another with -TimeZone.");
        explain(Invariant($"Merged {patterns.Count} patterns over {window}."));
        long dropped = patterns.Sum(pattern => pattern.DroppedCount + pattern.Count) - (long)points.Events;
        return new(
            options.Name ?? (patterns.All(pattern => pattern.Name == first.Name) ? first.Name : Invariant($"{patterns.Count} merged")),
            window,
            points,
            new(isStartInferred, isEndInferred, dropped, patterns.Sum(pattern => pattern.UnreadableCount), resolution) { Zone = options.Zone ?? first.Provenance.Zone });
    }

    private static PointSet AddTimes(IReadOnlyList<PointPattern> patterns, PointWindow window, bool keepsEnd, long resolution)
    {
        var collector = new TimeCollector(new() { Start = window.StartTicks, End = window.EndTicks + (keepsEnd ? Math.Max(1, resolution) : 0), Resolution = resolution });
        foreach (PointPattern pattern in patterns)
        {
            PointSet points = pattern.Sample.Points;
            for (int i = 0; i < points.Length; i++) collector.Add(pattern.Window.StartTicks + (long)points.Axis(0)[i], 0, points.EventsAt(i));
        }

        return collector.Build(null, 0, _ => { })[0].Sample.Points;
    }

    private static PointSet AddPlaces(IReadOnlyList<PointPattern> patterns) => PointSet.From(
        Arithmetic.Tabulate<double[]>(patterns[0].Sample.Dimension, axis => [.. patterns.SelectMany(pattern => pattern.Sample.Points.Axis(axis))]),
        [.. patterns.SelectMany(pattern => Arithmetic.Tabulate(pattern.Sample.Points.Length, pattern.Sample.Points.EventsAt))]);

    /// <summary>One window for all, or boxes that tile a box.</summary>
    private static PointWindow SharedRegion(IReadOnlyList<PointPattern> patterns)
    {
        PointWindow[] windows = [.. patterns.Select(pattern => pattern.Window)];
        if (windows.Select(window => window.Payload).Distinct().Count() == 1) return windows[0];
        Region[] tiles = [.. windows.Select(window => window.Region)];
        var whole = new Box(tiles[0].Dimension, tiles.Select(tile => tile.Minimum).Aggregate(Point.Min), tiles.Select(tile => tile.Maximum).Aggregate(Point.Max));
        bool Overlap(Region a, Region b) => a != b && Enumerable.Range(0, a.Dimension).All(axis => a.Minimum[axis] < b.Maximum[axis] && b.Minimum[axis] < a.Maximum[axis]);
        bool isTiling = windows.All(window => window is { Region: Box, Projection: null }) && tiles.Distinct().Count() == tiles.Length
            && Math.Abs(tiles.Sum(tile => tile.Volume) / whole.Volume - 1) < 1e-9 && !tiles.Any(a => tiles.Any(b => Overlap(a, b)));
        return isTiling ? PointWindow.Of(whole) : throw Errors.CannotMerge($"their windows differ, so some places were not watched by all. Give each the same -Window.");
    }
}
