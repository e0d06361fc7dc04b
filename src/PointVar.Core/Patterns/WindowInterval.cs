using PointVar.Patterns;

namespace PointVar;

/// <summary>One unbroken stretch of a window of times.</summary>
public sealed class WindowInterval
{
    private readonly Period _period;

    internal WindowInterval(Period period) => _period = period;

    public DateTime Start => new(_period.Start, DateTimeKind.Utc);

    public DateTime End => new(_period.End, DateTimeKind.Utc);

    /// <summary>In hours.</summary>
    public double Size => (double)_period.Length / TimeSpan.TicksPerHour;

    public override string ToString() => _period.ToString();
}
