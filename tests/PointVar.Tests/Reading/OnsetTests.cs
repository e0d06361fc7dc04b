using PointVar.Numerics;

namespace PointVar.Tests;

public class OnsetTests : Scratch
{
    private static readonly ReadOptions OnsetsOfHigh = Utc with
    {
        Match = new RecordFilter("high"),
        CountsOnsets = true,
    };

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void OnsetsAreThoseOfEachGroupInTimeOrderHoweverTheFilesHoldThem(int seed)
    {
        var draws = new Draws(seed, 0);
        (int Minute, int Device, bool IsHigh)[] readings = Arithmetic.Tabulate(300, minute =>
            (minute, draws.Index(3), draws.Uniform() < 0.4)
        );
        string[] lines =
        [
            .. readings
                .OrderBy(_ => draws.Uniform())
                .Select(r => Invariant($"{Stamp(r.Minute)} device=d{r.Device} {(r.IsHigh ? "high" : "low")}\n")),
        ];

        List<PointPattern> groups = ReadFiles(
            OnsetsOfHigh with
            {
                GroupBy = ["device"],
            },
            Save(string.Concat(lines.Take(100))),
            Save(string.Concat(lines.Skip(100)))
        );

        Assert.Equal(3, groups.Count);
        for (int device = 0; device < groups.Count; device++)
        {
            var own = Array.FindAll(readings, reading => reading.Device == device);
            IEnumerable<int> onsets = own.Skip(1)
                .Where((reading, i) => reading.IsHigh && !own[i].IsHigh)
                .Select(r => r.Minute);
            Assert.Equal(
                onsets.Select(minute => (double)minute * TimeSpan.TicksPerMinute),
                groups[device].Sample.Points.Axis(0)
            );
        }
    }

    [Fact]
    public void AConditionThatHoldsAtTheFirstRecordOrBeforeTheWindowIsNoOnset()
    {
        string log =
            $"{Stamp(0)} high\n{Stamp(1)} low\n{Stamp(2)} high\n{Stamp(3)} high\n{Stamp(4)} low\n{Stamp(5)} high\n";
        ReadOptions late = OnsetsOfHigh with
        {
            Collect = Utc.Collect with { Start = Make.Monday + 3 * TimeSpan.TicksPerMinute },
        };

        Assert.Equal(["2026-03-02 00:02:00", "2026-03-02 00:05:00"], Instants(Read(log, OnsetsOfHigh)));
        Assert.Equal(["2026-03-02 00:05:00"], Instants(Read(log, late)));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void RecordsOfOneSecondKeepTheirOrder(bool isNewestFirst)
    {
        string[] lines = ["00 a: low", "01 a: high", "01 a: low", "01 a: high", "01 a: low", "02 a: high"];
        IEnumerable<string> written = isNewestFirst ? Enumerable.Reverse(lines) : lines;

        Assert.Equal(3, Read(string.Concat(written.Select(line => $"Mar  2 09:30:{line}\n")), OnsetsOfHigh).Count);
    }

    private static string Stamp(int minute) => Invariant($"{new DateTime(Make.Monday).AddMinutes(minute):s}Z");
}
