using PointVar.Geometry;
using PointVar.Numerics;

namespace PointVar.Patterns;

/// <summary>
/// Events on a line, ready to be counted in any stretch. Stretches are measured in watched time, which runs from 0 and
/// stands still in the window's gaps.
/// </summary>
internal sealed class EventSeries
{
    /// <summary>The share of a step by which a place may pass a site, and still be on it.</summary>
    private const double SiteSlack = 1e-6;

    /// <summary>The share of a step by which printed coordinates may lie before their site.</summary>
    private const double MaxBeforeSite = 0.25;

    private readonly double[] _places;
    private readonly double[]? _runningCounts;
    private readonly double[] _starts;
    private readonly double[] _watchedBefore;

    private EventSeries(Sample sample, long originTicks, TickLattice? sites)
    {
        Sample = sample;
        OriginTicks = originTicks;
        Sites = sites;
        _places = sample.Points.Axis(0);
        _runningCounts = sample.Points.RunningCounts();

        IReadOnlyList<(double From, double To)> intervals = sample.Region.Intervals;
        _starts = [.. intervals.Select(interval => interval.From)];
        _watchedBefore = Vectors.RunningSums([.. intervals.Select(interval => interval.To - interval.From)]);
    }

    public Sample Sample { get; }

    /// <summary>The instant from which times are counted.</summary>
    public long OriginTicks { get; }

    /// <summary>The lattice of rounded times. Each site stands for the step that follows it.</summary>
    public TickLattice? Sites { get; }

    public double Step => Sites?.Step ?? 0;

    public double Count => Sample.Count;

    /// <summary>The time that was watched.</summary>
    public double Length => Sample.Volume;

    public double Start => Sample.Region.Minimum.X;

    public double End => Sample.Region.Maximum.X;

    /// <summary>An end that was taken from rounded times gains the step that the last of them stands for.</summary>
    public static EventSeries Of(PointPattern pattern)
    {
        Sample sample = pattern.Sample;
        TickLattice? sites = sample.Rounding?.OnFirstAxis ?? (sample.KnownStep > 0 ? sample.StatedTicks : null);
        if (sites is not null && pattern.Window.IsTime && pattern.Provenance.IsEndInferred)
        {
            (double From, double To)[] intervals = [.. sample.Region.Intervals];
            intervals[^1].To = Math.Round(intervals[^1].To + sites.Step);
            sample = new Sample(sample.Points, IntervalSet.Of(intervals), sample.StatedTicks);
        }

        return new EventSeries(sample, pattern.Window.StartTicks, sites);
    }

    /// <summary>The part between two places. Its length is 0 if none of it was watched.</summary>
    public EventSeries Between(double from, double to) => new(Sample.Between(from, to), OriginTicks, Sites);

    /// <summary>The first site at or after a place; the place itself if the times are not rounded.</summary>
    public double NextSite(double place) =>
        Sites is null ? place : Sites.Origin + Step * Math.Ceiling((place - Sites.Origin) / Step - SiteSlack);

    /// <summary>The watched time before a place.</summary>
    public double WatchedBefore(double place)
    {
        int interval = Math.Max(0, _starts.FirstAtLeast(place) - 1);
        double watched = _watchedBefore[interval] + Math.Max(0, place - _starts[interval]);
        return Math.Min(watched, _watchedBefore[interval + 1]);
    }

    /// <summary>The place at which so much has been watched. At a gap, it is the far side.</summary>
    public double PlaceAfter(double watched)
    {
        int interval = Cuts.IndexOf(_watchedBefore, watched);
        return Math.Min(End, _starts[interval] + Math.Max(0, watched - _watchedBefore[interval]));
    }

    /// <summary>A place near a watched time that parts no step: the next site, or else the last one.</summary>
    public double EdgeNear(double watched)
    {
        double site = NextSite(PlaceAfter(watched));
        return site > End + SiteSlack * Step ? site - Step : site;
    }

    /// <summary>The events before a place, which must be a site if the times are rounded.</summary>
    public double EventsBefore(double place)
    {
        int places = _places.FirstAtLeast(place - MaxBeforeSite * Step);
        return _runningCounts is null || places == 0 ? places : _runningCounts[places - 1];
    }

    /// <summary>
    /// The stretch without events that holds a place, in watched time. It is empty on a step with some.
    /// </summary>
    public (double From, double To) SilenceAbout(double place)
    {
        int next = _places.FirstAtLeast(place);
        double from = next > 0 ? _places[next - 1] + Step : Start;
        double to = next < _places.Length ? _places[next] : End;
        return place > from ? (WatchedBefore(from), WatchedBefore(to)) : (0, 0);
    }
}
