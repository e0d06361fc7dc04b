namespace PointVar.Numerics;

/// <summary>
/// Steps that a person would choose: 1, 2 or 5 times a power of ten, or a round part of a minute, hour or day.
/// </summary>
internal static class RoundSteps
{
    private const double Minute = 60;
    private const double Hour = 60 * Minute;
    private const double Day = 24 * Hour;

    /// <summary>A length that rounding left this share above a step still gets that step.</summary>
    private const double RelativeSlack = 1e-9;

    private static readonly double[] ClockSeconds =
    [
        1,
        2,
        5,
        10,
        15,
        30,
        Minute,
        2 * Minute,
        5 * Minute,
        10 * Minute,
        15 * Minute,
        30 * Minute,
        Hour,
        2 * Hour,
        3 * Hour,
        6 * Hour,
        12 * Hour,
        Day,
        2 * Day,
        7 * Day,
        14 * Day,
    ];

    /// <summary>The shortest round step of at least this length. Times are in ticks, and get at least one.</summary>
    public static double AtLeast(double length, bool isTime)
    {
        length *= 1 - RelativeSlack;
        if (!isTime || length < TimeSpan.TicksPerSecond)
        {
            double minStep = isTime ? 1 : 0;
            return Math.Max(minStep, DecimalStep(length));
        }

        double seconds = Array.Find(ClockSeconds, step => step * TimeSpan.TicksPerSecond >= length);
        if (seconds > 0)
        {
            return seconds * TimeSpan.TicksPerSecond;
        }

        return TimeSpan.TicksPerDay * DecimalStep(length / TimeSpan.TicksPerDay);
    }

    private static double DecimalStep(double length)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(length)));
        foreach (int multiple in (int[])[1, 2, 5])
        {
            if (length <= multiple * power)
            {
                return multiple * power;
            }
        }

        return 10 * power;
    }
}
