using PointVar.Diagnostics;

namespace PointVar.Patterns.Watching;

/// <summary>
/// A time in which a log has no record of any kind, and should have. A pattern keeps these and not their warning, since
/// which of them matter depends on the window that it is later cut or stretched to.
/// </summary>
/// <param name="Period">It reaches to the end of the calendar before the first record and after the last.</param>
/// <param name="MinLength">Less of it than this is like the log's usual pauses.</param>
internal readonly record struct Silence(Period Period, long MinLength)
{
    /// <summary>A smaller share of the window hardly moves a rate. An hour in a week is more.</summary>
    private const double MinShareOfWindow = 0.005;

    public bool IsBeforeRecords => Period.Start == Periods.Always.Start;

    public bool IsAfterRecords => Period.End == Periods.Always.End;

    public static Silence[] Outside(long firstRecord, long lastRecord, long minLength) =>
        [
            new(Periods.Always with { End = firstRecord }, minLength),
            new(Periods.Always with { Start = lastRecord }, minLength),
        ];

    /// <summary>Null if the window counts none of the silences as quiet time.</summary>
    public static CodedWarning? WarningFor(IEnumerable<Silence> silences, PointWindow window)
    {
        Silence[] counted =
        [
            .. silences
                .Where(silence => silence.Matters(window))
                .OrderByDescending(silence => silence.LengthIn(window)),
        ];
        Period[] inner = [.. counted.Where(silence => silence.IsInner).Select(silence => silence.Period)];
        Silence[] before = Array.FindAll(counted, silence => silence.IsBeforeRecords);
        Silence[] after = Array.FindAll(counted, silence => silence.IsAfterRecords);
        return CodedWarning.Join(
            before is [var early, ..]
                ? Warnings.StartsBeforeRecords(early.Describe(window), ToSecond(early.Period.End))
                : null,
            inner is [var longest, ..] ? Describe(longest, others: inner.Length - 1) : null,
            after is [var late, ..]
                ? Warnings.EndsAfterRecords(late.Describe(window), ToSecond(late.Period.Start))
                : null
        );
    }

    private static CodedWarning Describe(Period silence, int others)
    {
        bool isBrief = silence.Length < TimeSpan.TicksPerMinute;
        string limits = isBrief ? silence.ToString() : $"{ToSecond(silence.Start)} to {ToSecond(silence.End)}";
        return Warnings.UnexplainedSilence(Units.Duration(silence.Length), limits, others);
    }

    private static string ToSecond(long instant) => Units.Instant(instant - instant % TimeSpan.TicksPerSecond);

    private bool IsInner => !IsBeforeRecords && !IsAfterRecords;

    private long LengthIn(PointWindow window) => window.Watched.LengthWithin(Period);

    /// <summary>From the records to the window's farther limit, for a silence outside them.</summary>
    private long Reach(PointWindow window) =>
        IsBeforeRecords ? Period.End - window.StartTicks : window.EndTicks - Period.Start;

    private string Describe(PointWindow window) => Units.Duration(Reach(window));

    private bool Matters(PointWindow window)
    {
        long length = LengthIn(window);
        bool fillsWindow = length == window.Watched.TotalLength();
        if (fillsWindow)
        {
            return IsInner || Reach(window) >= MinLength;
        }

        return length >= MinLength && length >= MinShareOfWindow * window.Region.Volume;
    }
}
