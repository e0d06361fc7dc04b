using System.Runtime.CompilerServices;

namespace PointVar.Patterns.Collecting;

/// <summary>Adds patterns together, over a window in which all of their sources were watching.</summary>
internal static class Merger
{
    public static PointPattern Merge(IReadOnlyList<PointPattern> patterns, CollectOptions options, Action<CodedWarning> warn, Action<string> explain, Work work)
    {
        if (patterns.Count == 0) throw Errors.CannotMerge($"none arrived. Check that the hosts answered.");
        var warnings = new WarningLog(warn);
        PointPattern first = patterns[0];
        if (patterns.FirstOrDefault(pattern => pattern.Kind != first.Kind) is { } other) throw Errors.CannotMerge($"one is of kind {first.Kind}, and another of kind {other.Kind}.");
        if (options.Kind is not null && !first.Window.IsTime) throw Errors.NeedsKind("-Start or -End", "Time", first.Window.PatternKind);
        long resolution = patterns.Max(pattern => pattern.Provenance.Resolution);
        if (patterns.Any(pattern => pattern.Provenance.Resolution != resolution)) warnings.Add(Warnings.ResolutionsDiffer(Units.Duration(resolution)));

        (PointWindow window, bool isStartInferred, bool isEndInferred) = first.Window.IsTime
            ? SharedPeriod.Of(patterns, options, warnings.Add)
            : (SharedRegion(patterns), first.IsWindowInferred, first.IsWindowInferred);
        if (resolution > 0)
        {
            var whole = PointWindow.OfTimes(patterns.Min(pattern => pattern.Window.StartTicks), patterns.Max(pattern => pattern.Window.EndTicks));
            CollectOptions aligned = Restriction.OnWholeTicks(new() { Start = window.StartTicks, End = window.EndTicks }, whole, resolution, warnings.Add);
            window = PointWindow.OfTimes(aligned.Start.GetValueOrDefault(), aligned.End.GetValueOrDefault());
        }

        PointSet points = first.Window.IsTime ? AddTimes([.. patterns], window.StartTicks, window.EndTicks + (isEndInferred ? Math.Max(1, resolution) : 0), resolution, work) : AddPlaces(patterns);
        string[] zones = [.. patterns.Select(pattern => pattern.TimeZone).OfType<string>().Distinct()];
        if (zones.Length > 1 && options.Zone is null) warnings.Add(Warnings.ZonesDiffer(zones[0]));
        explain(Invariant($"Merged {patterns.Count} patterns over {window}."));
        long dropped = patterns.Sum(pattern => pattern.DroppedCount + pattern.Count) - (long)points.Events;
        return new(
            options.Name ?? (patterns.All(pattern => pattern.Name == first.Name) ? first.Name : Invariant($"{patterns.Count} merged")),
            window,
            points,
            new(isStartInferred, isEndInferred, dropped, patterns.Sum(pattern => pattern.UnreadableCount), resolution) { Zone = options.Zone ?? first.Provenance.Zone, Warning = CodedWarning.Join([.. patterns.Select(pattern => pattern.Provenance.Warning).Distinct(), warnings.All]) });
    }

    /// <summary>By halves, so that memory follows the result, and time is nearly linear in the events.</summary>
    private static PointSet AddTimes(PointPattern[] patterns, long start, long end, long resolution, Work work)
    {
        if (patterns is not [var only])
        {
            PointSet Half(IEnumerable<PointPattern> half) => AddTimes([.. half], start, end, resolution, work);
            return Interleave(Half(patterns.Take(patterns.Length / 2)), Half(patterns.Skip(patterns.Length / 2)), work);
        }

        work.ThrowIfStopped();
        long origin = only.Window.StartTicks, tick = Math.Max(1, resolution);

        // Past 28 years a double cannot hold every tick, so a limit just after the last event could round onto it.
        PointSet kept = only.Sample.Points.Between(start - origin, end > only.Window.EndTicks ? double.PositiveInfinity : end - origin);
        return origin == start && resolution == only.Provenance.Resolution
            ? kept
            : PointSet.From([Array.ConvertAll(kept.Axis(0), time => (double)Math.Max(0, (origin + (long)time) / tick * tick - start))], (double[]?)kept.Counts?.Clone());
    }

    [MethodImpl(Arithmetic.Hot)]
    private static PointSet Interleave(PointSet first, PointSet second, Work work)
    {
        double[] a = first.Axis(0), b = second.Axis(0), times = new double[a.Length + b.Length], counts = new double[times.Length];
        for (int i = 0, j = 0, next = 0; next < times.Length; next++)
        {
            if ((next & 0xFFFFF) == 0) work.ThrowIfStopped();
            (times[next], counts[next]) = j == b.Length || (i < a.Length && a[i] <= b[j]) ? (a[i], first.EventsAt(i++)) : (b[j], second.EventsAt(j++));
        }

        return PointSet.From([times], counts);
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
        bool isTiling = windows.All(window => window is { Region.FillsBounds: true, Projection: null }) && tiles.Distinct().Count() == tiles.Length
            && Math.Abs(tiles.Sum(tile => tile.Volume) / whole.Volume - 1) < 1e-9 && !tiles.Any(a => tiles.Any(b => Overlap(a, b)));
        return isTiling ? PointWindow.Of(whole) : throw Errors.CannotMerge($"their windows differ, so some places were not watched by all. Give each the same -Window.");
    }
}
