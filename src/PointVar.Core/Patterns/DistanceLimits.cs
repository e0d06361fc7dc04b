using PointVar.Diagnostics;
using PointVar.Geometry;
using PointVar.Numerics;

namespace PointVar.Patterns;

internal static class DistanceLimits
{
    /// <summary>Refuses a distance at which the window may no longer overlap its shifted copy.</summary>
    public static void RequireWiderThan(this Region region, double distance, string what, Units units)
    {
        if (distance + region.Tolerance >= region.Width)
        {
            throw Errors.BandwidthTooLarge(what, units.Describe(distance), units.Describe(region.Width));
        }
    }

    /// <summary>
    /// Ripley's correction cannot make up for a place whose whole sphere lies in gaps, so it would be biased by their
    /// share. That is sampled at even steps of the watched time, and of the distance up to the range.
    /// </summary>
    public static void RequireWatchedSpheres(this Region region, double range, Units units)
    {
        const int Places = 1000;
        const int Radii = 16;
        const double MaxBlindShare = 1e-3;
        if (!region.HasGaps)
        {
            return;
        }

        bool IsWatched(double place) => region.Contains(new Point(place));
        double[] radii = Arithmetic.Tabulate(Radii, i => range * (i + 1) / Radii);
        int blind = EvenPlaces(region, Places)
            .Sum(place => radii.Count(radius => !IsWatched(place - radius) && !IsWatched(place + radius)));
        if (blind > MaxBlindShare * Places * Radii)
        {
            throw Errors.IsotropicWithGaps(units.Describe(range));
        }
    }

    private static IEnumerable<double> EvenPlaces(Region region, int count)
    {
        double step = region.Volume / count;
        double offset = step / 2;
        foreach ((double from, double to) in region.Intervals)
        {
            for (; offset < to - from; offset += step)
            {
                yield return from + offset;
            }

            offset -= to - from;
        }
    }
}
