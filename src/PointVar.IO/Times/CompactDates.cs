namespace PointVar.IO;

/// <summary>Dates of six digits, in a column that is called a date. Their order is open, as in 26/03/14.</summary>
internal sealed class CompactDates : StampReader
{
    private const int Digits = 6;

    public static CompactDates Instance { get; } = new();

    public override int Scan(ReadOnlySpan<char> text, out Stamp stamp)
    {
        stamp = new Stamp { Offset = Stamp.NoOffset, Style = DateStyle.Unordered };
        var cursor = new Cursor(text);

        // A spreadsheet drops a leading zero.
        int digits = cursor.CountDigits();
        if (digits is not (Digits or Digits - 1))
        {
            return 0;
        }

        stamp.Month = (byte)cursor.TakeDigits(digits - 4);
        stamp.Day = (byte)cursor.TakeDigits(2);
        stamp.Year = (short)cursor.TakeDigits(2);
        return DateOrder.Fitting(stamp) == DateOrders.None ? 0 : digits;
    }

    public override bool TryRead(ReadOnlySpan<char> text, out Stamp stamp) => base.TryRead(text.Trim(), out stamp);
}
