namespace PointVar.IO;

/// <summary>
/// Unix times and dates in digits, where nothing says that a number is one. They must then lie from September 2001,
/// when Unix seconds got their tenth digit, to 2037.
/// </summary>
internal sealed class RecentNumbers : StampReader
{
    private const int MinDigits = 10;

    private static readonly long MinTicks = new DateTime(2001, 9, 9).Ticks;
    private static readonly long MaxTicks = new DateTime(2038, 1, 1).Ticks;

    public static RecentNumbers Instance { get; } = new();

    public static NumericTimes Unix { get; } = new(TimeScale.Unix);

    public override int Scan(ReadOnlySpan<char> text, out Stamp stamp)
    {
        stamp = default;
        int length = new Cursor(text).CountDigits() >= MinDigits ? Unix.Scan(text, out stamp) : 0;
        return length > 0 && stamp.ClockTicks() >= MinTicks && stamp.ClockTicks() < MaxTicks ? length : 0;
    }
}
