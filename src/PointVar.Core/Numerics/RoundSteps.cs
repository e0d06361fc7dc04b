namespace PointVar.Numerics;

/// <summary>Steps that a person would choose: 1, 2 or 5 times a power of ten, or a round part of a minute, hour or day.</summary>
internal static class RoundSteps
{
    private static readonly double[] ClockSeconds = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10800, 21600, 43200, 86400, 172800, 604800, 1209600];

    public static double AtLeast(double length, bool isTime)
    {
        length *= 1 - 1e-9;
        if (!isTime || length < TimeSpan.TicksPerSecond) return Math.Max(isTime ? 1 : 0, Decimal(length));
        double seconds = Array.Find(ClockSeconds, step => step * TimeSpan.TicksPerSecond >= length);
        return seconds > 0 ? seconds * TimeSpan.TicksPerSecond : TimeSpan.TicksPerDay * Decimal(length / TimeSpan.TicksPerDay);
    }

    private static double Decimal(double length)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(length)));
        return power * (length <= power ? 1 : length <= 2 * power ? 2 : length <= 5 * power ? 5 : 10);
    }
}
