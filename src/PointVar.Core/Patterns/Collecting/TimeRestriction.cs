using PointVar.Diagnostics;

namespace PointVar.Patterns.Collecting;

/// <summary>The window that a pattern of times gets from later options. Its gaps stay gaps.</summary>
internal static class TimeRestriction
{
    /// <summary>The moments between making a pattern and using it are not worth a warning.</summary>
    private const double MaxShareSinceEnd = 0.01;

    /// <summary>If the pattern's inferred end is kept, the window reaches a tick past the event on it.</summary>
    public static PointWindow WindowFor(PointPattern pattern, CollectOptions options, Action<CodedWarning> warn)
    {
        PointWindow watched = pattern.Window;
        Provenance provenance = pattern.Provenance;
        long ownEnd = watched.EndTicks + (provenance.IsEndInferred ? 1 : 0);
        PointWindow asked = options.Window
            ?? PointWindow.OfTimes(options.Start ?? watched.StartTicks, options.End ?? ownEnd);

        long earliest = provenance.IsStartInferred ? Periods.Always.Start : watched.StartTicks;
        long latest = provenance.IsEndInferred ? Periods.Always.End : watched.EndTicks;
        Period[] kept = asked.Watched.Intersect([new Period(earliest, latest)]).Without(watched.Watched.Gaps());

        // A window with gaps starts and ends on watched time, so the limits that it was made with may lie outside it.
        bool reachesOut = asked.StartTicks < earliest || (asked.EndTicks > latest && !options.EndsNow);
        bool overlapsBounds = asked.StartTicks < latest && asked.EndTicks > earliest;
        if (kept.Length == 0 && overlapsBounds && watched.Region.HasGaps)
        {
            throw Errors.WindowInGap(asked.ToString());
        }

        if (kept.Length == 0 || (reachesOut && !watched.Region.HasGaps))
        {
            throw Errors.WindowNotWatched(asked.ToString(), watched.ToString());
        }

        if (options.EndsNow && asked.EndTicks - latest > MaxShareSinceEnd * asked.Region.Volume)
        {
            warn(Warnings.NarrowedToPatternEnd(Units.Instant(latest)));
        }

        if (provenance.Resolution > 0)
        {
            kept = OnWholeTicks(kept, watched.Watched, provenance.Resolution, warn);
        }

        return kept.SequenceEqual(asked.Watched) ? asked : PointWindow.OfTimes(kept);
    }

    /// <summary>Takes back the tick that <see cref="WindowFor"/> added past an inferred end.</summary>
    public static PointWindow EndingAt(PointWindow window, long end)
    {
        Period last = window.Watched[^1];
        if (last.End <= end || last.Start >= end)
        {
            return window;
        }

        return PointWindow.OfTimes(window.Watched.Intersect([Periods.Always with { End = end }]));
    }

    /// <summary>
    /// The events within a tick cannot be told apart, so a limit inside one moves inward to its edge, unless the
    /// watching began or ended there anyway.
    /// </summary>
    public static Period[] OnWholeTicks(Period[] asked, Period[] watched, long tick, Action<CodedWarning> warn)
    {
        bool CutsWatched(long limit) => watched.IndexHolding(limit - 1) >= 0 && watched.IndexHolding(limit) >= 0;
        Period Inward(Period period) =>
            new(
                CutsWatched(period.Start) ? (period.Start + tick - 1) / tick * tick : period.Start,
                CutsWatched(period.End) ? period.End / tick * tick : period.End
            );

        Period[] whole = Periods.Union(asked.Select(Inward));
        if (!whole.SequenceEqual(asked))
        {
            warn(Warnings.NarrowedToWholeTicks(Units.Duration(tick)));
        }

        return whole;
    }
}
