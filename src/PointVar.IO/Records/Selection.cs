using System.Runtime.CompilerServices;
using PointVar.Numerics;
using PointVar.Patterns;

namespace PointVar.IO;

/// <summary>The columns that hold an event's place: coordinates, or a time with perhaps a separate clock.</summary>
internal sealed record Selection(PatternKind Kind, int[] Columns, StampReader Stamps)
{
    public bool IsTime => Kind == PatternKind.Time;

    [MethodImpl(Arithmetic.Hot)]
    public bool TryReadTime(Record record, out Stamp stamp)
    {
        bool isRead = TryReadFirstColumn(record, out stamp);
        if (Columns.Length == 1)
        {
            return isRead;
        }

        return isRead ? TryAddClock(record, ref stamp) : TryReadJoined(record, out stamp);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryReadFirstColumn(Record record, out Stamp stamp)
    {
        int column = Columns[0];
        switch (record.Typed(column))
        {
            case null:
                return record.TryReadStamp(column, Stamps, out stamp);

            case DateTime time:
                // A time that was never set is in the calendar's first day, in any zone.
                stamp = Stamp.Of(time);
                return stamp.Ticks > TimeSpan.TicksPerDay;

            case double number when Stamps is NumericTimes numeric:
                return numeric.TryConvert(number, out stamp);

            default:
                return Stamps.TryRead(record.Field(column), out stamp);
        }
    }

    [MethodImpl(Arithmetic.Hot)]
    private bool TryAddClock(Record record, ref Stamp stamp)
    {
        long dateTicks = stamp.Style == DateStyle.Number ? stamp.Ticks : 0;
        if (!ClockScanner.TryRead(record.Field(Columns[1]), ref stamp))
        {
            return false;
        }

        stamp.Ticks += dateTicks;
        return true;
    }

    /// <summary>For a date that is none without its clock, or a format that spans both columns.</summary>
    private bool TryReadJoined(Record record, out Stamp stamp)
    {
        string date = record.Field(Columns[0]).Trim().ToString();
        string clock = record.Field(Columns[1]).Trim().ToString();
        return Stamps.TryRead($"{date} {clock}".AsSpan(), out stamp);
    }
}
