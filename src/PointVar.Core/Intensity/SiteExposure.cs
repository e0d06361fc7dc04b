using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Patterns;

namespace PointVar.Intensity;

/// <summary>
/// A kernel's exposure on rounded coordinates. Each site holds a whole step's events, so a bandwidth with a site on
/// both ends would look overfull against its length. Here each site is exposed for the time that it stands for.
/// </summary>
internal sealed class SiteExposure
{
    /// <summary>With more sites under the kernel, one more or less makes no difference.</summary>
    private const double MaxSitesInRange = 5000;

    private readonly TickLattice _lattice;
    private readonly SmoothingKernel _kernel;
    private readonly Region _region;
    private readonly bool _includesEnd;

    /// <summary>Whether limits may cut ticks. The events of a cut first tick lie at the interval's start.</summary>
    private readonly bool _isStated;

    private SiteExposure(PointPattern pattern, SmoothingKernel kernel, TickLattice lattice, bool isStated)
    {
        _lattice = lattice;
        _kernel = kernel;
        _region = pattern.Sample.Region;
        _includesEnd = pattern.Provenance.IsEndInferred || !pattern.Window.IsTime;
        _isStated = isStated;
    }

    /// <summary>Null if the coordinates are not rounded, or too finely to matter.</summary>
    public static SiteExposure? Find(PointPattern pattern, SmoothingKernel kernel, bool looksForRounding)
    {
        TickLattice? stated = pattern.Sample.StatedTicks;
        TickLattice? seen = looksForRounding ? pattern.Sample.Rounding?.OnFirstAxis : null;

        // The source may have been coarser than the resolution that was asked for.
        bool isStated = stated is not null && (seen is null || seen.Step < (1 + TickLattice.Slack) * stated.Step);
        TickLattice? lattice = isStated ? stated : seen;
        bool matters = kernel.Range < MaxSitesInRange * lattice?.Step;
        return lattice is not null && matters ? new SiteExposure(pattern, kernel, lattice, isStated) : null;
    }

    /// <summary>The sum over the sites of the kernel's weight times the site's exposure.</summary>
    public double At(double place)
    {
        double reach = _kernel.Range + _lattice.Step;
        IEnumerable<(double From, double To)> near = _region.Intervals.Where(interval =>
            interval.To >= place - reach && interval.From <= place + reach
        );
        return near.Sum(interval => OnWholeSteps(place, interval) + OnCutTicks(place, interval));
    }

    private bool IncludesEnd(double end) => _includesEnd && end == _region.Maximum.X;

    /// <summary>The watched part of an interval's first tick, less the unwatched part of its last.</summary>
    private double OnCutTicks(double place, (double From, double To) interval)
    {
        if (!_isStated)
        {
            return 0;
        }

        double head = _lattice.ToNextTick(interval.From);
        double cutFromEnd = IncludesEnd(interval.To) ? 0 : _lattice.ToNextTick(interval.To);
        double lastSite = Math.Max(interval.From, _lattice.Floor(interval.To));
        return head * WeightAt(interval.From - place) - cutFromEnd * WeightAt(lastSite - place);
    }

    private double OnWholeSteps(double place, (double From, double To) interval)
    {
        const double Slack = TickLattice.Slack;
        (double step, double origin) = _lattice;
        double first = Math.Ceiling((Math.Max(interval.From, place - _kernel.Range) - origin) / step - Slack);
        double lastInRange = Math.Floor((place + _kernel.Range - origin) / step + Slack);
        double lastInWindow = Math.Floor((interval.To - origin) / step + (IncludesEnd(interval.To) ? Slack : -Slack));
        double last = Math.Min(lastInRange, lastInWindow);
        if (_kernel.Shape == KernelShape.Uniform)
        {
            return Math.Max(0, last - first + 1) * step;
        }

        double sum = 0;
        for (double site = first; site <= last; site++)
        {
            sum += step * _kernel.At((origin + site * step - place).Squared());
        }

        return sum;
    }

    private double WeightAt(double offset)
    {
        if (Math.Abs(offset) > _kernel.Range + _region.Tolerance)
        {
            return 0;
        }

        return _kernel.Shape == KernelShape.Uniform ? 1 : _kernel.At(offset.Squared());
    }
}
