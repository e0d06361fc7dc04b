using System.Globalization;

namespace PointVar.Tests;

/// <summary>For fixtures that all hold the same three events.</summary>
public abstract class ThreeEvents : Scratch
{
    protected static DateTime[] Times { get; } =
    [new(2026, 3, 14, 9, 30, 0), new(2026, 3, 14, 9, 31, 0), new(2026, 3, 15, 10, 0, 0)];

    protected static string[] Expected { get; } = ["2026-03-14 09:30:00", "2026-03-14 09:31:00", "2026-03-15 10:00:00"];

    /// <param name="row">
    /// A .NET format of the time as {0}, its Unix seconds as {1}, a later time as {2}, the clock at +03:00 as {3} and
    /// at -05:00 as {4}, and the record's index as {5}.
    /// </param>
    protected static string Rows(string row)
    {
        string Row(DateTime time, int index)
        {
            double unixSeconds = (time - DateTime.UnixEpoch).TotalSeconds;
            object[] values = [time, unixSeconds, time.AddDays(9 + index), time.AddHours(3), time.AddHours(-5), index];
            return string.Format(CultureInfo.InvariantCulture, row, values);
        }

        return string.Concat(Times.Select(Row));
    }

    protected void AssertReads(string header, string row, string footer)
    {
        Assert.Equal(Expected, Instants(Read(header + Rows(row) + footer)));
        Assert.Empty(Warnings);
    }
}
