using PointVar.Geometry;

namespace PointVar.Patterns;

/// <summary>Rounded times in a window with gaps.</summary>
internal static class RoundedIntervals
{
    /// <summary>
    /// The sample with each interval made of whole cells about its sites, as <see cref="Rounding.Interior"/> is.
    /// Otherwise the site at an interval's start would have a whole step's events in half a cell. Ticks that a limit
    /// cuts short are left out.
    /// </summary>
    public static Sample CentredOnSites(Sample sample, TickLattice lattice)
    {
        (double From, double To) Cells((double From, double To) interval)
        {
            bool endsInTick = sample.StatedTicks?.IsInsideTick(interval.To) == true;
            double end = lattice.SiteFrom(interval.To) - (endsInTick ? lattice.Step : 0);
            return (lattice.SiteFrom(interval.From) - lattice.Step / 2, end - lattice.Step / 2);
        }

        var intervals = new List<(double From, double To)>();
        foreach ((double from, double to) in sample.Region.Intervals.Select(Cells).Where(part => part.To > part.From))
        {
            if (intervals.Count > 0 && from <= intervals[^1].To)
            {
                intervals[^1] = (intervals[^1].From, to);
            }
            else
            {
                intervals.Add((from, to));
            }
        }

        if (intervals.Count == 0)
        {
            return sample;
        }

        Region region = IntervalSet.Of([.. intervals]);
        bool IsKept(Point place) => region.Contains(place) && sample.StatedTicks?.IsInsideTick(place.X) != true;
        return new Sample(sample.Points.Where(IsKept), region);
    }
}
