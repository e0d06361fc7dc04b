using System.Text;

namespace PointVar.Tests;

public class DamageTests : Scratch
{
    private const string Log = "2026-03-14 09:30:00 ERROR [db] 2 lost\n  at Timeout()\n2026-03-14 09:31:00 INFO [web] 5 served\n2026-03-14 09:32:00 ERROR [web] 3 lost\n2026-03-14 09:33:00 INFO [db] 1 served\n";

    [Theory]
    [InlineData("time,n\n2026-03-14T09:30:00Z,1\nsoon,2\n2026-03-14T09:31:00Z,3\n", 3)]
    [InlineData("n,time\n1,2026-03-14T09:30:00Z\n2,2026-03-14T09:31:00Z\n3,2026-03-14T09:32", 4)]
    [InlineData("time\n1773480600\n1773480700\n17734808", 4)]
    [InlineData("time,a,b\n2026-03-14T09:30:00Z,1,2\n2026-03-14T09:31:00Z,1,2\n2026-03-14T09:32:00Z,1", 4)]
    [InlineData("a,time\n\"x\",2026-03-14T09:30:00Z\n\"open,2026-02-30\n\"y\",2026-03-14T09:31:00Z\n", 3)]
    [InlineData("x,y\n1,2\nNaN,3\n4,5\n", 3)]
    [InlineData("x,y\n1,2\n4,5\n1,5,2,5\n", 4)]
    [InlineData("{\"time\":\"2026-03-14T09:30:00Z\"}\n{\"time\":\"2026-03-14T09:31:00Z\"}\n{\"time\":\"2026-03-14T09:32:00Z\",\"a", 3)]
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
    public void WrongFilesGetTheirOwnErrors()
    {
        Make.Fails("UnreadableRecords", () => Read("time\n2026-03-14\n" + string.Concat(Enumerable.Repeat("never\n", 30))));
        Make.Fails("NoTimestamps", () => Read("Dear reader\nthis is only a letter\n"));
        Make.Fails("UnsupportedFormat", () => ReadFiles(null, Save([.. Enumerable.Range(0, 4000).Select(i => (byte)(i * 7))])));
        Make.Fails("InputLimitExceeded", () => Read(Log + new string('x', Limits.MaxRecordLength + 200_000)));
        Make.Fails("InputLimitExceeded", () => Read(string.Concat(Enumerable.Repeat("{\"a\":", 5000))));
        Make.Fails("AmbiguousNumber", () => Read("x,y\n\"1,234\",1\n\"2,500\",2\n"));
        Assert.Contains("swapped", Make.Fails("InvalidDegrees", () => Read("lat,lon\n-97,35\n-98,36\n")));
        Assert.Contains("time, n", Make.Fails("PropertyNotFound", () => Read("{\"time\":\"2026-03-14\",\"n\":1}\n{\"time\":\"2026-03-15\"}\n", Utc with { Property = ["when"] })));
        Make.Fails("MatchTimeout", () => Read(Log + "2026-03-14 09:34:00 " + new string('a', 60) + "!\n", Utc with { Filter = new("(a|aa)+\\1$") }));
    }

    [Fact]
    public void MatchSeesWholeRecordsAndKeepsTheWholeWindow()
    {
        PointPattern pattern = Read(Log, Utc with { Filter = new("timeout") });
        Assert.Equal((1, TimeSpan.FromMinutes(3)), (pattern.Count, pattern.End - pattern.Start));
    }

    [Fact]
    public void GroupsAndCountsMayComeFromTheMatch() => Assert.Equal([("db", 2), ("web", 3)], ReadFiles(
        Utc with { Filter = new(@"\[(?<part>\w+)\] (?<n>\d+) lost"), GroupBy = ["part"], CountProperty = "n", Collect = Utc.Collect with { IsGrouped = true } },
        Save(Log)).Select(pattern => (pattern.Name, pattern.Count)));

    [Fact]
    public void AFileThatIsBeingWrittenCanBeRead()
    {
        string path = Save(Log);
        using var writer = new FileStream(path, FileMode.Append, FileAccess.Write, FileShare.Read);
        Assert.Equal(4, ReadFiles(null, path, Save(""))[0].Count);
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
        const string Junk = "\"'{}[],;:|/\\-+.#\n\r\t 0199TZe";
        int results = 0;
        for (int run = 0; run < 1500; run++)
        {
            var (draws, text) = (new Draws(5, run), new StringBuilder(original));
            for (int edits = 1 + draws.Index(6); edits > 0 && text.Length > 1; edits--)
            {
                int at = draws.Index(text.Length);
                text.Remove(at, Math.Min(text.Length - at, draws.Index(10) == 0 ? 40 : draws.Index(3))).Insert(at, Junk[draws.Index(Junk.Length)].ToString(), draws.Index(3));
            }

            var reader = new EventReader(Utc, Notices);
            Exception? failure = Xunit.Record.Exception(() =>
            {
                reader.ReadLines([text.ToString()]);
                results += reader.Finish(null).Count;
            });
            Assert.True(failure is null or PointVarException, $"{text}\n{failure}");
        }

        Assert.True(results > 0);
    }
}
