namespace PointVar.Diagnostics;

// The warnings that arise while events are read and made into patterns.
internal static partial class Warnings
{
    public static CodedWarning AllOutsideWindow(long dropped) =>
        new(
            "AllOutsideWindow",
            Invariant($"All {dropped:N0} points lie outside the window. Check its units and the order of its ")
                + "coordinates."
        );

    public static CodedWarning LogsJoined(string gap) =>
        new(
            "LogsJoined",
            $"Consecutive logs were joined across {gap} between their events, which is like the pauses "
                + "within them. Give each -Start and -End to be sure that it was watched."
        );

    public static CodedWarning NoGroups() => new("NoEvents", "There are no events, so -GroupBy gives no patterns.");

    public static CodedWarning ReadAsPlainCoordinates() =>
        new(
            "NotGeographic",
            "The points are not named as latitude and longitude, so they and the window were read as "
                + "plain coordinates. If they are degrees, add -Geographic."
        );

    public static CodedWarning ResolutionsDiffer(string coarsest) =>
        new("ResolutionsDiffer", $"The patterns differ in resolution, so all times were rounded down to {coarsest}.");

    public static CodedWarning SeveralSheets(string file, string sheet) =>
        new(
            "SeveralSheets",
            $"{file} has several sheets, and only '{sheet}' was read. Save another as a file of its "
                + "own to read it."
        );

    public static CodedWarning TruncatedGzip(string file) =>
        new("TruncatedFile", $"{file} is a gzip file that was cut short, so its last records are missing.");

    public static CodedWarning UnreadableRecords(long unreadable, long all, string examples) =>
        new(
            "UnreadableRecords",
            Invariant($"{unreadable:N0} of {all:N0} records could not be read and were left out: {examples}.")
        );

    public static CodedWarning UnusedClock(string source, string clock) =>
        new(
            "UnusedClock",
            $"Only the dates in {source} were read, since '{clock}' is not written as a clock. To use "
                + "it, name both columns in -Property, and give a -TimeFormat such as 'yyyy-MM-dd HHmm'."
        );

    public static CodedWarning NarrowedToWholeTicks(string tick) =>
        new(
            "WindowNarrowed",
            $"The times are rounded to {tick}, so the window was narrowed to whole multiples of that."
        );

    public static CodedWarning NarrowedToSharedPeriod(string shared, string leftOut) =>
        new(
            "WindowNarrowed",
            $"Only the period that all of them watched was kept: {shared}, which leaves out {leftOut}. "
                + "To keep everything, read each with the same -Start and -End."
        );

    public static CodedWarning ZonesDiffer(string zone) =>
        new(
            "ZonesDiffer",
            $"The patterns are in different time zones. Days and weeks will follow {zone}; choose "
                + "another with -TimeZone."
        );
}
