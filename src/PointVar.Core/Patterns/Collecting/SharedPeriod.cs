using PointVar.Diagnostics;
using PointVar.Numerics;

namespace PointVar.Patterns.Collecting;

/// <summary>Finds the period in which the most patterns were watching at once. It holds no unwatched time.</summary>
internal static class SharedPeriod
{
    /// <summary>Keeping less than this share of the whole is more likely a mistake than a wish.</summary>
    private const double MinShareKept = 0.25;

    /// <summary>A gap between two logs is one of their pauses if it is at most this many of the longest.</summary>
    private const double MaxGapInPauses = 1.5;

    /// <summary>And only if it is so small a share of the two that a mistake would hardly move their rate.</summary>
    private const double MaxGapShare = 0.05;

    private const string Remedy = "Read each with the same -Start and -End, or merge only those that cover one period.";

    public static (PointWindow Window, bool IsStartInferred, bool IsEndInferred) Of(
        IReadOnlyList<PointPattern> patterns,
        CollectOptions options,
        Action<CodedWarning> warn
    )
    {
        Watch[] watches = Watches(patterns, options, warn);
        long[] limits = [.. watches.SelectMany(watch => new[] { watch.Start, watch.End }).Distinct()];
        Array.Sort(limits);
        PointWindow shared = MostWatched(watches, limits);
        var whole = PointWindow.OfTimes(options.Start ?? limits[0], options.End ?? limits[^1]);
        if (shared.Size < MinShareKept * whole.Size)
        {
            throw Errors.CannotMerge($"they span {whole}, but overlap only from {shared}. {Remedy}");
        }

        if (shared.Size < whole.Size)
        {
            string leftOut = Units.Duration(whole.Region.Volume - shared.Region.Volume);
            warn(Warnings.NarrowedToSharedPeriod(shared.ToString(), leftOut));
        }

        bool isStartInferred = watches.Any(watch => watch.Start == shared.StartTicks && watch.IsStartOpen);
        bool isEndInferred = watches.Where(watch => watch.End == shared.EndTicks).All(watch => watch.IsEndOpen);
        return (shared, isStartInferred, isEndInferred);
    }

    /// <summary>The patterns' periods, joined where they are parts of one log, and cut to the options.</summary>
    private static Watch[] Watches(
        IReadOnlyList<PointPattern> patterns,
        CollectOptions options,
        Action<CodedWarning> warn
    )
    {
        Watch[] watches = [.. patterns.Select(pattern => new Watch(pattern)).OrderBy(watch => watch.Start)];
        long bridged = Bridge(watches);
        if (bridged > 0)
        {
            warn(Warnings.LogsJoined(Units.Duration(bridged)));
        }

        foreach (Watch watch in watches)
        {
            watch.Limit(options.Start, options.End);
        }

        watches = Array.FindAll(watches, watch => watch.End > watch.Start);
        return watches.Length > 0
            ? watches
            : throw Errors.CannotMerge($"none of them watched between -Start and -End.");
    }

    private static PointWindow MostWatched(Watch[] watches, long[] limits)
    {
        int[] watching = Arithmetic.Tabulate(limits.Length - 1, i => watches.Count(watch => watch.Holds(limits[i])));
        int most = watching.Max();
        int first = Array.IndexOf(watching, most);
        int last = Array.LastIndexOf(watching, most);
        int gap = watching.Contains(0)
            ? Array.IndexOf(watching, 0)
            : Array.FindIndex(watching, first, last - first, count => count < most);
        if (gap >= 0)
        {
            var period = PointWindow.OfTimes(limits[gap], limits[gap + 1]);
            string who = watching[gap] == 0 ? "nobody" : "not all of them";
            throw Errors.CannotMerge(
                $"they leave a gap, {period}, that {who} watched, and it must not count as quiet. {Remedy}"
            );
        }

        return PointWindow.OfTimes(limits[first], limits[last + 1]);
    }

    /// <summary>
    /// A window that was inferred stops at its last event. If another starts soon after, by the measure of the pauses
    /// within both, they are parts of one log. Returns the time so added.
    /// </summary>
    private static long Bridge(Watch[] watches)
    {
        long bridged = 0;
        foreach (Watch earlier in watches.Where(watch => watch.IsEndOpen).OrderBy(watch => watch.End))
        {
            Watch? later = Array.Find(watches, watch => watch.IsStartOpen && watch.Start >= earlier.End);
            if (later is null || !IsPause(earlier, later))
            {
                continue;
            }

            bridged += later.Start - earlier.End;
            earlier.End = later.Start;
            earlier.IsEndOpen = false;
            later.IsStartOpen = false;
        }

        return bridged;
    }

    private static bool IsPause(Watch earlier, Watch later)
    {
        long gap = later.Start - earlier.End;
        double longestPause = Math.Max(earlier.LongestPause(), later.LongestPause());
        return gap <= MaxGapInPauses * longestPause && gap <= MaxGapShare * (later.End - earlier.Start);
    }

    /// <summary>A pattern's period. An open limit was inferred, so the watching may have gone further.</summary>
    private sealed class Watch(PointPattern pattern)
    {
        public long Start { get; private set; } = pattern.Window.StartTicks;

        public long End { get; set; } = pattern.Window.EndTicks;

        public bool IsStartOpen { get; set; } = pattern.Provenance.IsStartInferred;

        public bool IsEndOpen { get; set; } = pattern.Provenance.IsEndInferred;

        public bool Holds(long instant) => Start <= instant && instant < End;

        public void Limit(long? start, long? end)
        {
            if (start is { } from)
            {
                Start = IsStartOpen ? from : Math.Max(Start, from);
                IsStartOpen = false;
            }

            if (end is { } to)
            {
                End = IsEndOpen ? to : Math.Min(End, to);
                IsEndOpen = false;
            }
        }

        public double LongestPause()
        {
            double[] times = pattern.Sample.Points.Axis(0);
            return times.Zip(times.Skip(1), (from, to) => to - from).DefaultIfEmpty(0).Max();
        }
    }
}
