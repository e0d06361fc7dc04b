using System.Globalization;
using PointVar.Geometry;

namespace PointVar.Tests;

/// <summary>In these fixtures a blank parts the rows. A culture is given by name, or is empty for none.</summary>
public class DecimalMarkTests : Scratch
{
    private const string Time = "2026-03-14T09:00:00Z";

    [Theory]
    [InlineData(',', "3 2.125 4 2.0", "", 9, 1)]
    [InlineData(';', "3 2,125 4 2,0", "", 9, 1)]
    [InlineData(';', "3 2.125 4 2.0", "", 9, 1)]
    [InlineData(',', "3 2.125 4 2.0", "de-DE", 9, 1)]
    [InlineData(',', "3 2.125 4", "en-US", 7, 1)]
    [InlineData(',', "3 2.125 4", "de-DE", 2132, 0)]
    [InlineData(',', "3 2.000 4.000", "", 9, 0)]
    [InlineData(';', "3 2,000 4,000", "", 9, 0)]
    [InlineData(',', "3 \"2,125\" 4", "", 2132, 0)]
    [InlineData(',', "3 2.000 1.000.000", "", 1_002_003, 0)]
    [InlineData(';', "3 2,000 1,000,000", "", 1_002_003, 0)]
    [InlineData(';', "3 1'000.125 1'000", "de-CH", 1003, 1)]
    public void ACountColumnHasOneMark(char delimiter, string counts, string culture, long events, long unreadable)
    {
        PointPattern pattern = Read(CountTable(delimiter, counts), Counting(culture));

        Assert.Equal((events, unreadable), (pattern.Count, pattern.UnreadableCount));
        Assert.Equal(unreadable, Warnings.Count);
    }

    [Theory]
    [InlineData(',', "3 2.125 4", "point in numbers such as '2.125'", "en-US for decimals")]
    [InlineData('\t', "2.000 2.125", "point in numbers such as '2.000'", "de-DE for thousands")]
    [InlineData(';', "3 2.125 4", "point in numbers such as '2.125'", "de-DE for thousands")]
    [InlineData(';', "3 2,125 4", "comma in numbers such as '2,125'", "de-DE for decimals")]
    [InlineData(';', "1,0 2,0 2.125 3.0", "point in '2.125'", "has '3.0'")]
    [InlineData(';', "3.0 1,0 2,0 2.125", "point in '2.125'", "-Culture de-DE")]
    public void ACountThatCouldBeEitherNumberStops(char delimiter, string counts, string example, string detail)
    {
        string message = Make.Fails("AmbiguousNumber", () => Read(CountTable(delimiter, counts), Counting()));

        Assert.Contains(example, message);
        Assert.Contains(detail, message);
    }

    [Fact]
    public void TheCultureThatAMixedColumnAsksForReadsIt()
    {
        PointPattern pattern = Read(CountTable(';', "1,0 2,0 2.125 3.0"), Counting("de-DE"));

        Assert.Equal((2128, 1), (pattern.Count, pattern.UnreadableCount));
    }

    [Fact]
    public void OtherColumnsConfirmTheLayoutOfCountsOrPutItInDoubt()
    {
        Assert.Equal(2128, Read($"time;n;load\n{Time};2.125;0,5\n{Time};3;1\n{LastRow(';')};1\n", Counting()).Count);
        Make.Fails("AmbiguousNumber", () => Read($"time,n,load\n{Time},2.125,\"0,5\"\n{LastRow(',')},1\n", Counting()));
    }

    [Fact]
    public void CountsFromAMatchHaveOneMarkToo()
    {
        ReadOptions options = Counting() with { Match = new RecordFilter(@"sent (?<n>\S+)") };
        static string Log(string counts) =>
            string.Concat(counts.Split(' ').Select((count, i) => Invariant($"2026-03-14 09:0{i}:00 sent {count}\n")));

        PointPattern pattern = Read(Log("3 1,200 2.125"), options);

        Assert.Equal((1203, 1), (pattern.Count, pattern.UnreadableCount));
        Make.Fails("AmbiguousNumber", () => Read(Log("3 2.125"), options));
    }

    [Theory]
    [InlineData("", "\n", "")]
    [InlineData("[", ",", "]")]
    public void JsonHasDecimalPointsInAnyCulture(string start, string separator, string end)
    {
        string Json(params string[] records) => start + string.Join(separator, records) + end;

        PointPattern counted = Read(
            Json("{\"x\":1,\"n\":3}", "{\"x\":2,\"n\":4}", "{\"x\":3,\"n\":2.125}"),
            Counting("de-DE")
        );
        PointPattern places = Read(Json("{\"x\":1.125}", "{\"x\":2.375}"), In("de-DE"));

        Assert.Equal((7, 1), (counted.Count, counted.UnreadableCount));
        Assert.Equal([new Point(1.125), new Point(2.375)], places.Events());
    }

    [Fact]
    public void ATypedCountIsNotReadAsText()
    {
        List<PointPattern> patterns = ObjectRow.ReadAll(
            Counting("de-DE"),
            Notices,
            ["x", "n"],
            [1.0, 3.0],
            [2.0, 4.0],
            [3.0, 2.125]
        );

        Assert.Equal((7, 1), (patterns[0].Count, patterns[0].UnreadableCount));
    }

    [Theory]
    [InlineData("x;y 1,5;2.125 3;4.5", "", 1.5, 2.125)]
    [InlineData("x;y 1,5;2,125 3;4", "", 1.5, 2.125)]
    [InlineData("x;y 1,5;2,125 3;4", "en-US", 1.5, 2.125)]
    [InlineData("x,y 1.5,2.125 3,4", "de-DE", 1.5, 2.125)]
    [InlineData("x;y 1;2.125 3;4", "", 1, 2.125)]
    [InlineData("x;y 1;2,125 3;4", "", 1, 2.125)]
    [InlineData("x;y 1,5;2.125 3;4", "en-US", 1.5, 2.125)]
    [InlineData("x;y 1,5;2.125 3;4", "de-DE", 1.5, 2125)]
    [InlineData("x,y 1.5,\"2,125\" 3,4", "", 1.5, 2125)]
    [InlineData("x;y 1.5;2.125 3;4.375 5;6,5", "", 1.5, 2.125)]
    public void EachCoordinateHasOneMark(string rows, string culture, double x, double y)
    {
        PointPattern pattern = Read(Lines(rows), In(culture));

        Assert.Equal(2, pattern.Count);
        Assert.Contains(new Point(x, y), pattern.Events());
    }

    [Theory]
    [InlineData("x;y 1,5;2.125 3;4")]
    [InlineData("x;y 1.5;2,125 3;4")]
    [InlineData("x;y 1;1,5 2;2,5 3;2.125 4;4.5")]
    public void ACoordinateThatCouldBeEitherNumberStops(string rows) =>
        Make.Fails("AmbiguousNumber", () => Read(Lines(rows)));

    [Fact]
    public void AMarkThatFirstComesAfterTheSampleIsJudgedThen()
    {
        static string WholeNumbers(char delimiter) =>
            $"x{delimiter}y\n"
            + string.Concat(
                Enumerable.Range(0, 2 * Limits.SampleRows).Select(i => Invariant($"{i}{delimiter}{i % 7}\n"))
            );

        Assert.Contains(new Point(1, 2.125), Read(WholeNumbers(';') + "1;2.125\n").Events());
        Assert.Contains(new Point(1, 2.5), Read(WholeNumbers('\t') + "1\t2,5\n").Events());
        Make.Fails("AmbiguousNumber", () => Read(WholeNumbers('\t') + "1\t2,125\n"));
    }

    private static ReadOptions In(string culture) =>
        Utc with
        {
            Culture = culture.Length == 0 ? null : CultureInfo.GetCultureInfo(culture),
        };

    private static ReadOptions Counting(string culture = "") => In(culture) with { CountProperty = "n" };

    private static string Lines(string rows) => rows.Replace(' ', '\n') + "\n";

    /// <summary>A later row with no events, so that the window has a length.</summary>
    private static string LastRow(char delimiter) => $"2026-03-15T09:00:00Z{delimiter}0";

    private static string CountTable(char delimiter, string counts)
    {
        IEnumerable<string> rows = counts.Split(' ').Select(count => $"{Time}{delimiter}{count}\n");
        return $"time{delimiter}n\n{string.Concat(rows)}{LastRow(delimiter)}\n";
    }
}
