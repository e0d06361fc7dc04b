using PointVar.Patterns;

namespace PointVar.Rates;

/// <summary>Events in a window, and for times the instant from which they are counted.</summary>
internal sealed record Side(Sample Sample, long OriginTicks)
{
    public long Start => OriginTicks + (long)Sample.Region.Minimum.X;

    public long[] Limits => Timeline.Limits(Sample, OriginTicks);

    public static Side Of(PointPattern pattern) => new(pattern.Sample, pattern.Window.StartTicks);

    public Timeline Cut(TimeZoneInfo zone, double[] phaseCuts) => Timeline.Cyclic(Sample, OriginTicks, zone, phaseCuts);
}
