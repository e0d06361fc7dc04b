using PointVar.Geometry;
using PointVar.Numerics;

namespace PointVar.Patterns;

/// <summary>
/// Rounds other places as a sample's were rounded. Unlike <see cref="Rounding"/>, it needs no ties, and takes each
/// axis by itself. An axis that shows no sites is left as it is.
/// </summary>
/// <param name="roundsDown">Whether a site stands for the step after it, as a time does.</param>
internal sealed class Lattice(Sample sample, bool roundsDown)
{
    /// <summary>Fewer steps across the window are the events' own layout, and no rounding.</summary>
    private const double MinSteps = 5;

    private readonly TickLattice?[] _axes = Arithmetic.Tabulate(sample.Dimension, axis => SitesOn(sample, axis));

    public Point Round(Point place) => Snap(place, roundsDown ? 0 : 0.5);

    /// <summary>Removes the error that printing left in a coordinate that was rounded.</summary>
    public Point NearestSite(Point place) => Snap(place, 0.5);

    private static TickLattice? SitesOn(Sample sample, int axis)
    {
        TickLattice? sites = Rounding.SitesOn(sample, axis);
        return sites?.Step * MinSteps <= sample.Region.Side(axis) ? sites : null;
    }

    private Point Snap(Point place, double stepsUp)
    {
        for (int axis = 0; axis < _axes.Length; axis++)
        {
            if (_axes[axis] is var (step, site))
            {
                place = place.With(axis, site + step * Math.Floor((place[axis] - site) / step + stepsUp));
            }
        }

        return place;
    }
}
