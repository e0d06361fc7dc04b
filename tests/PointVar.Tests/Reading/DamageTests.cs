using PointVar.Diagnostics;
using PointVar.Numerics;

namespace PointVar.Tests;

public class DamageTests : Scratch
{
    private const string Log = """
        2026-03-14 09:30:00 ERROR [db] 2 lost
          at Timeout()
        2026-03-14 09:31:00 INFO [web] 5 served
        2026-03-14 09:32:00 ERROR [web] 3 lost
        2026-03-14 09:33:00 INFO [db] 1 served

        """;

    [Theory]
    [InlineData("time,n\n2026-03-14T09:30:00Z,1\nsoon,2\n2026-03-14T09:31:00Z,3\n", 3)]
    [InlineData("n,time\n1,2026-03-14T09:30:00Z\n2,2026-03-14T09:31:00Z\n3,2026-03-14T09:32", 4)]
    [InlineData("time\n1773480600\n1773480700\n17734808", 4)]
    [InlineData("time,a,b\n2026-03-14T09:30:00Z,1,2\n2026-03-14T09:31:00Z,1,2\n2026-03-14T09:32:00Z,1", 4)]
    [InlineData("a,time\n\"x\",2026-03-14T09:30:00Z\n\"open,2026-02-30\n\"y\",2026-03-14T09:31:00Z\n", 3)]
    [InlineData("x,y\n1,2\nNaN,3\n4,5\n", 3)]
    [InlineData("x,y\n1,2\n4,5\n1,5,2,5\n", 4)]
    [InlineData(
        "{\"time\":\"2026-03-14T09:30:00Z\"}\n{\"time\":\"2026-03-14T09:31:00Z\"}\n"
            + "{\"time\":\"2026-03-14T09:32:00Z\",\"a",
        3
    )]
    [InlineData("[\n{\"time\":\"2026-03-14T09:30:00Z\"},\n{\"time\":null},\n{\"time\":\"2026-03-14T09:31:00Z\"}]", 3)]
    [InlineData("2026-03-14 09:30:00 a\n2026-03-14 29:30:00 Error\n2026-03-14 09:31:00 b\n", 2)]
    [InlineData("2026-03-14 09:30:00 a\n2026-03-14 09:31:00 b\n2026-03-14 09:3", 3)]
    public void ADamagedRecordIsCountedAndNamed(string text, int line)
    {
        PointPattern pattern = Read(text);

        Assert.Equal((2, 1), (pattern.Count, pattern.UnreadableCount));
        Assert.Contains(Invariant($"line {line} "), Assert.Single(Warnings));
    }

    [Fact]
    public void AMostlyUnreadableFileIsAnError() =>
        Make.Fails("UnreadableRecords", () => Read("time\n2026-03-14\n" + Repeat("never\n", 30)));

    [Fact]
    public void ProseIsAnError() => Make.Fails("NoTimestamps", () => Read("Dear reader\nthis is only a letter\n"));

    [Fact]
    public void ABinaryFileIsAnError()
    {
        string path = Save([.. Enumerable.Range(0, 4000).Select(i => (byte)(i * 7))]);

        Make.Fails("UnsupportedFormat", () => ReadFiles(Utc, path));
    }

    [Fact]
    public void AnOverlongRecordIsAnError() =>
        Make.Fails("InputLimitExceeded", () => Read(Log + new string('x', Limits.MaxRecordLength + 200_000)));

    [Fact]
    public void DeeplyNestedJsonIsAnError() => Make.Fails("InputLimitExceeded", () => Read(Repeat("{\"a\":", 5000)));

    [Fact]
    public void ACommaThatMayMarkDecimalsOrThousandsIsAnError() =>
        Make.Fails("AmbiguousNumber", () => Read("x,y\n\"1,234\",1\n\"2,500\",2\n"));

    [Fact]
    public void SwappedDegreesAreNamedAsSuch()
    {
        string message = Make.Fails("InvalidDegrees", () => Read("lat,lon\n-97,35\n-98,36\n"));

        Assert.Contains("swapped", message);
    }

    [Fact]
    public void AMissingJsonKeyListsThoseThatExist()
    {
        const string Lines = "{\"time\":\"2026-03-14\",\"n\":1}\n{\"time\":\"2026-03-15\"}\n";

        string message = Make.Fails("PropertyNotFound", () => Read(Lines, Utc with { Property = ["when"] }));

        Assert.Contains("time, n", message);
    }

    [Fact]
    public void AMatchThatBacktracksTimesOut()
    {
        string text = $"{Log}2026-03-14 09:34:00 {new string('a', 60)}!\n";

        Make.Fails("MatchTimeout", () => Read(text, Utc with { Match = new(@"(a|aa)+\1$") }));
    }

    [Fact]
    public void MatchSeesWholeRecordsAndKeepsTheWholeWindow()
    {
        PointPattern pattern = Read(Log, Utc with { Match = new("timeout") });

        Assert.Equal(1, pattern.Count);
        Assert.Equal(TimeSpan.FromMinutes(3), pattern.End - pattern.Start);
    }

    [Fact]
    public void GroupsAndCountsMayComeFromTheMatch()
    {
        ReadOptions options = Utc with
        {
            Match = new(@"\[(?<part>\w+)\] (?<n>\d+) lost"),
            GroupBy = ["part"],
            CountProperty = "n",
        };

        List<PointPattern> parts = ReadFiles(options, Save(Log));

        Assert.Equal([("db", 2), ("web", 3)], parts.Select(part => (part.Name, part.Count)));
    }

    [Fact]
    public void AFileThatIsBeingWrittenCanBeRead()
    {
        string path = Save(Log);
        using var writer = new FileStream(path, FileMode.Append, FileAccess.Write, FileShare.Read);

        Assert.Equal(4, ReadFiles(Utc, path, Save(""))[0].Count);
    }

    [Theory]
    [InlineData(Log)]
    [InlineData("a;time\n\"x\ny\";14.03.2026 09:30\nz;15.03.2026 09:30\n")]
    [InlineData("lat,lon\n35.1,-97.2\n36.5,-98.1\n")]
    [InlineData("Id   Time\n--   ----\n 1   Mar 14 09:30:00\n22   Mar 15 09:30:00\n")]
    [InlineData("{\"features\":[{\"time\":1773480600},\n{\"time\":1773480700,\"a\":[\"\\u00e9\"]}]}")]
    [InlineData("{\"t\":\"2026-W11-6T09:30Z\"}\n{\"t\":\"/Date(1773480600000)/\"}\n")]
    [InlineData("#Fields: date time\n2026-03-14 09:30:00\n2026-03-14 09:31:00\n")]
    public void MangledInputGivesAResultOrAProperError(string original)
    {
        const int Runs = 1500;
        int results = 0;
        for (int run = 0; run < Runs; run++)
        {
            string text = Mangler.Mangle(original, new Draws(5, run));
            var reader = new EventReader(Utc, Notices);

            Exception? failure = Xunit.Record.Exception(() =>
            {
                reader.ReadLines([text]);
                results += reader.Finish(defaultName: null).Count;
            });

            Assert.True(failure is null or PointVarException, $"{text}\n{failure}");
        }

        Assert.True(results > 0);
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
}
