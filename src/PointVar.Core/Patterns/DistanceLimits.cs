using PointVar.Diagnostics;
using PointVar.Geometry;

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
}
