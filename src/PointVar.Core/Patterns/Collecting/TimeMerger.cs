using System.Runtime.CompilerServices;
using PointVar.Diagnostics;
using PointVar.Numerics;

namespace PointVar.Patterns.Collecting;

/// <summary>Adds patterns of times, at the coarsest of their resolutions.</summary>
internal static class TimeMerger
{
    private const int EventsBetweenStopChecks = 1 << 20;

    public static PointPattern Merge(
        IReadOnlyList<PointPattern> patterns,
        CollectOptions options,
        Action<CodedWarning> warn,
        Work work
    )
    {
        long resolution = patterns.Max(pattern => pattern.Provenance.Resolution);
        if (patterns.Any(pattern => pattern.Provenance.Resolution != resolution))
        {
            warn(Warnings.ResolutionsDiffer(Units.Duration(resolution)));
        }

        (PointWindow window, bool isStartInferred, bool isEndInferred) = SharedPeriod.Of(patterns, options, warn);
        if (resolution > 0)
        {
            window = OnWholeTicks(window, patterns, resolution, warn);
        }

        // An inferred end has an event on it, which must stay.
        long end = window.EndTicks + (isEndInferred ? Math.Max(1, resolution) : 0);
        PointSet times = Add([.. patterns], window.StartTicks, end, resolution, work);
        var provenance = new Provenance(isStartInferred, isEndInferred, Dropped: 0, Unreadable: 0, resolution);
        return new PointPattern(name: null, window, times, provenance);
    }

    private static PointWindow OnWholeTicks(
        PointWindow shared,
        IReadOnlyList<PointPattern> patterns,
        long resolution,
        Action<CodedWarning> warn
    )
    {
        long earliest = patterns.Min(pattern => pattern.Window.StartTicks);
        long latest = patterns.Max(pattern => pattern.Window.EndTicks);
        var limits = new CollectOptions { Start = shared.StartTicks, End = shared.EndTicks };
        limits = Restriction.OnWholeTicks(limits, PointWindow.OfTimes(earliest, latest), resolution, warn);
        return PointWindow.OfTimes(limits.Start.GetValueOrDefault(), limits.End.GetValueOrDefault());
    }

    /// <summary>By halves, so that memory follows the result, and time is nearly linear in the events.</summary>
    private static PointSet Add(PointPattern[] patterns, long start, long end, long resolution, Work work)
    {
        work.ThrowIfStopped();
        if (patterns is [var only])
        {
            return Rebase(only, start, end, resolution);
        }

        int half = patterns.Length / 2;
        PointSet first = Add([.. patterns.Take(half)], start, end, resolution, work);
        PointSet second = Add([.. patterns.Skip(half)], start, end, resolution, work);
        return Interleave(first, second, work);
    }

    /// <summary>A pattern's times in [start, end), rounded down and counted from that start.</summary>
    private static PointSet Rebase(PointPattern pattern, long start, long end, long resolution)
    {
        long origin = pattern.Window.StartTicks;

        // Past 28 years a double cannot hold every tick, so a limit just after the last event could round onto it.
        double limit = end > pattern.Window.EndTicks ? double.PositiveInfinity : end - origin;
        PointSet kept = pattern.Sample.Points.Between(start - origin, limit);
        if (origin == start && resolution == pattern.Provenance.Resolution)
        {
            return kept;
        }

        long tick = Math.Max(1, resolution);
        double Moved(double time) => Math.Max(0, (origin + (long)time) / tick * tick - start);
        return PointSet.From([Array.ConvertAll(kept.Axis(0), Moved)], (double[]?)kept.Counts?.Clone());
    }

    [MethodImpl(Arithmetic.Hot)]
    private static PointSet Interleave(PointSet first, PointSet second, Work work)
    {
        double[] a = first.Axis(0);
        double[] b = second.Axis(0);
        var times = new double[a.Length + b.Length];
        var counts = new double[times.Length];
        int i = 0;
        int j = 0;
        for (int next = 0; next < times.Length; next++)
        {
            if (next % EventsBetweenStopChecks == 0)
            {
                work.ThrowIfStopped();
            }

            if (j == b.Length || (i < a.Length && a[i] <= b[j]))
            {
                times[next] = a[i];
                counts[next] = first.EventsAt(i);
                i++;
            }
            else
            {
                times[next] = b[j];
                counts[next] = second.EventsAt(j);
                j++;
            }
        }

        return PointSet.From([times], counts);
    }
}
