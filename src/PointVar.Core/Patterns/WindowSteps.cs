namespace PointVar.Patterns;

/// <summary>Round places within a window.</summary>
internal static class WindowSteps
{
    /// <summary>The multiples of a step within an axis of a window. Times are round on the zone's clock; steps of hours or more stay so when it changes.</summary>
    public static double[] Within(PointWindow window, int axis, double step, TimeZoneInfo zone)
    {
        double low = window.Region.Minimum[axis], high = window.Region.Maximum[axis], origin = 0;
        long startOffset = window.IsTime ? Zones.OffsetAt(zone, window.StartTicks) : 0;
        if (window.IsTime) origin = -((window.StartTicks + startOffset) % (long)step);
        double first = Math.Ceiling((low - origin) / step - 1e-9), count = Math.Floor((high - origin) / step + 1e-9) - first + 1;
        double[] places = Arithmetic.Tabulate((int)count, i => (origin + (first + i) * step).Clamp(low, high));
        return !window.IsTime || step <= TimeSpan.TicksPerHour
            ? places
            : [.. places.Select(time => time + startOffset - Zones.OffsetAt(zone, window.StartTicks + (long)time)).Where(time => time >= low && time <= high)];
    }

}
