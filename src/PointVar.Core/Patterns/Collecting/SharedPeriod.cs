namespace PointVar.Patterns.Collecting;

/// <summary>Finds the period in which the most patterns were watching at once, which never includes unwatched time.</summary>
internal static class SharedPeriod
{
    /// <summary>Keeping less than this share of the whole is more likely a mistake than a wish.</summary>
    private const double LeastKept = 0.25;

    private const string Remedy = "Read each with the same -Start and -End, or merge only those that cover one period.";

    public static (PointWindow Window, bool IsStartInferred, bool IsEndInferred) Of(IReadOnlyList<PointPattern> patterns, CollectOptions options, Action<CodedWarning> warn)
    {
        Watch[] watches = [.. patterns.Select(pattern => new Watch(pattern)).OrderBy(watch => watch.Start)];
        long bridged = Bridge(watches);
        if (bridged > 0) warn(Warnings.LogsJoined(Units.Duration(bridged)));
        foreach (Watch watch in watches) watch.Limit(options.Start, options.End);
        watches = [.. watches.Where(watch => watch.End > watch.Start)];
        if (watches.Length == 0) throw Errors.CannotMerge($"none of them watched between -Start and -End.");

        long[] limits = [.. watches.SelectMany(watch => new[] { watch.Start, watch.End }).Distinct().OrderBy(limit => limit)];
        int[] watching = Arithmetic.Tabulate(limits.Length - 1, i => watches.Count(watch => watch.Start <= limits[i] && limits[i] < watch.End));
        int most = watching.Max(), first = Array.IndexOf(watching, most), last = Array.LastIndexOf(watching, most);
        PointWindow Between(int from, int to) => PointWindow.OfTimes(limits[from], limits[to]);
        int gap = watching.Contains(0) ? Array.IndexOf(watching, 0) : Array.FindIndex(watching, first, last - first, count => count < most);
        if (gap >= 0) throw Errors.CannotMerge($"they leave a gap, {Between(gap, gap + 1)}, that {(watching[gap] == 0 ? "nobody" : "not all of them")} watched, and it must not count as quiet. {Remedy}");

        PointWindow shared = Between(first, last + 1), whole = PointWindow.OfTimes(options.Start ?? limits[0], options.End ?? limits[^1]);
        if (shared.Size < LeastKept * whole.Size) throw Errors.CannotMerge($"they span {whole}, but overlap only from {shared}. {Remedy}");
        if (shared.Size < whole.Size)
            warn(Warnings.NarrowedToSharedPeriod(shared.ToString(), Units.Duration(whole.Region.Volume - shared.Region.Volume)));
        return (shared, watches.Any(watch => watch.Start == shared.StartTicks && watch.IsStartOpen), watches.Where(watch => watch.End == shared.EndTicks).All(watch => watch.IsEndOpen));
    }

    /// <summary>
    /// A window that was inferred stops at its last event. If another starts soon after, by the measure of the pauses within
    /// both, they are parts of one log. Returns the time so added.
    /// </summary>
    private static long Bridge(Watch[] watches)
    {
        long bridged = 0;
        foreach (Watch earlier in watches.Where(watch => watch.IsEndOpen).OrderBy(watch => watch.End))
        {
            if (Array.Find(watches, watch => watch.IsStartOpen && watch.Start >= earlier.End) is not { } later) continue;
            long gap = later.Start - earlier.End;
            if (gap > Math.Min(1.5 * Math.Max(earlier.LongestPause(), later.LongestPause()), (later.End - earlier.Start) / 20.0)) continue;
            (bridged, earlier.End, earlier.IsEndOpen, later.IsStartOpen) = (bridged + gap, later.Start, false, false);
        }

        return bridged;
    }

    /// <summary>A pattern's period. An open limit was inferred, so the watching may have gone further.</summary>
    private sealed class Watch(PointPattern pattern)
    {
        public long Start { get; private set; } = pattern.Window.StartTicks;

        public long End { get; set; } = pattern.Window.EndTicks;

        public bool IsStartOpen { get; set; } = pattern.Provenance.IsStartInferred;

        public bool IsEndOpen { get; set; } = pattern.Provenance.IsEndInferred;

        public void Limit(long? start, long? end)
        {
            if (start is { } from) (Start, IsStartOpen) = (IsStartOpen ? from : Math.Max(Start, from), false);
            if (end is { } to) (End, IsEndOpen) = (IsEndOpen ? to : Math.Min(End, to), false);
        }

        public double LongestPause()
        {
            double[] times = pattern.Sample.Points.Axis(0);
            return times.Skip(1).Select((time, i) => time - times[i]).DefaultIfEmpty(0).Max();
        }
    }
}
