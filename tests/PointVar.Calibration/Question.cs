namespace PointVar.Calibration;

/// <summary>A comparison that users make: the last stretch of a stream against the history before it.</summary>
/// <param name="MinEvents">A stream whose stretches average fewer events is not asked.</param>
internal sealed record Question(string Name, TimeSpan Stretch, TimeSpan History, int MinEvents)
{
    public static Question Hour { get; } = new("Hour", TimeSpan.FromHours(1), TimeSpan.FromDays(7), MinEvents: 20);

    public static Question Day { get; } = new("Day", TimeSpan.FromDays(1), TimeSpan.FromDays(14), MinEvents: 20);

    public static Question Week { get; } = new("Week", TimeSpan.FromDays(7), TimeSpan.FromDays(56), MinEvents: 10);

    public static Question Month { get; } = new("Month", TimeSpan.FromDays(28), TimeSpan.FromDays(140), MinEvents: 10);

    public static Question[] All { get; } = [Hour, Day, Week, Month];

    public TimeSpan Whole => History + Stretch;
}
