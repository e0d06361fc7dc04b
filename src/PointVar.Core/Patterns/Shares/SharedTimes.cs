using PointVar.Diagnostics;

namespace PointVar.Patterns.Shares;

/// <summary>Brings two patterns of times to one window and one rounding, so that their counts go together.</summary>
internal static class SharedTimes
{
    public static (PointPattern Part, PointPattern Whole) Of(PointPattern part, PointPattern whole)
    {
        Period[] watched = part.Window.Watched.Intersect(whole.Window.Watched);
        if (watched.Length == 0)
        {
            throw Errors.NothingToShare($"in {part.Window}, since it covers {whole.Window}");
        }

        PointWindow window = watched.SequenceEqual(whole.Window.Watched) ? whole.Window : PointWindow.OfTimes(watched);
        bool HasEventsOnEnd(PointPattern side) =>
            side.Provenance.IsEndInferred || side.Window.EndTicks > window.EndTicks;
        var limits = new Limits(window, HasEventsOnEnd(part) && HasEventsOnEnd(whole));

        // Errors from a log may be set against a table of requests by the hour, or the other way round.
        (PointPattern Part, PointPattern Whole) plain = (
            limits.Move(part, sites: null),
            limits.Move(whole, sites: null)
        );
        if (Population.For(plain.Part.Sample.Points, plain.Whole.Sample).HoldsEvents)
        {
            return plain;
        }

        PointPattern coarser = part.Sample.KnownStep > whole.Sample.KnownStep ? part : whole;
        if (coarser.Sample.Sites is not { } sites)
        {
            return plain;
        }

        TickLattice inWindow = sites with { Origin = sites.Origin + (coarser.Window.StartTicks - window.StartTicks) };
        return coarser == part
            ? (plain.Part, limits.Move(whole, inWindow))
            : (limits.Move(part, inWindow), plain.Whole);
    }

    /// <param name="KeepsEnd">Whether events on the window's end belong to it, as when it was taken from them.</param>
    private sealed record Limits(PointWindow Window, bool KeepsEnd)
    {
        /// <summary>The pattern's events in this window, rounded down to the sites if there are any.</summary>
        public PointPattern Move(PointPattern pattern, TickLattice? sites)
        {
            bool isSame =
                pattern.Provenance.IsEndInferred == KeepsEnd && pattern.Window.Watched.SequenceEqual(Window.Watched);
            if (isSame && sites is null)
            {
                return pattern;
            }

            PointSet points = pattern.Sample.Points;
            double shift = pattern.Window.StartTicks - Window.StartTicks;
            double[] times = Array.ConvertAll(points.Axis(0), time =>
                Math.Round(sites?.Floor(time + shift) ?? time + shift)
            );
            PointSet moved = PointSet.From([times], (double[]?)points.Counts?.Clone()).Where(time => Holds(time.X));
            return new PointPattern(pattern.Name, Window, moved, pattern.Provenance with { IsEndInferred = KeepsEnd });
        }

        private bool Holds(double time)
        {
            long instant = Window.StartTicks + (long)time;
            return Window.Watched.IndexHolding(instant) >= 0 || (KeepsEnd && instant == Window.EndTicks);
        }
    }
}
