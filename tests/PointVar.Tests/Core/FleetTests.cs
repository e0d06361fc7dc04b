namespace PointVar.Tests;

public class FleetTests
{
    private readonly List<string> _warnings = [];

    [Fact]
    public void LargePatternsKeepTheirPointsWhole()
    {
        double[] x = Arithmetic.Tabulate(300_000, i => 1000 * Math.Sin(i));
        var points = PointSet.From([[.. x], Array.ConvertAll(x, value => -value)]);
        Assert.Equal(x.Distinct().OrderBy(value => value), points.Axis(1).Select(y => -y));
    }

    [Fact]
    public void EveryKindOfPatternSurvivesStorage()
    {
        PointWindow state = Geography.Project(PointWindow.OfBox([-98, 35], [-97.9, 35.1]));
        foreach (PointPattern pattern in (PointPattern[])[Host(0, 5, true), Make.Times(1, []), Make.Times(3, 99, _ => 99), Make.Clustered(Make.Box(3), 50, hasTies: true), Make.Clustered(Make.Holed, 50), Make.Clustered(state, 50)])
        {
            PointPattern back = StoredForm.ReadPattern(pattern.Payload, Portable.FindZone);
            Assert.Equal(pattern.Events(), back.Events());
            Assert.Equal((pattern.Name, pattern.Kind, pattern.Window.Size, pattern.Start, pattern.IsWindowInferred, pattern.TimeZone), (back.Name, back.Kind, back.Window.Size, back.Start, back.IsWindowInferred, back.TimeZone));
        }
    }

    [Fact]
    public void DamagedAndNewerPayloadsAreRefused()
    {
        string payload = Host(0, 5).Payload;
        for (int i = 11; i < payload.Length; i++)
        {
            Make.Fails("DamagedPattern", () => StoredForm.ReadPattern(payload[..i], Portable.FindZone));
            Make.Fails("DamagedPattern", () => StoredForm.ReadPattern(payload.Remove(i, 1).Insert(i, payload[i] == 'A' ? "B" : "A"), Portable.FindZone));
        }

        Make.Fails("NewerPattern", () => StoredForm.ReadPattern(payload.Replace(":1:", ":2:"), Portable.FindZone));
    }

    [Fact]
    public void HostsAddAndPeriodsJoin()
    {
        PointPattern merged = Merge(Host(0, 4), Host(2, 4), Host(0, 2));
        Assert.Equal((480, 4.0), (merged.Count, merged.Window.Size));
        Assert.Empty(_warnings);
    }

    [Fact]
    public void UnwatchedTimeNeverCountsAsQuiet()
    {
        PointPattern shared = Merge(Host(0, 4), Host(1, 5));
        Assert.Equal((360, 3.0, 120), (shared.Count, shared.Window.Size, shared.DroppedCount));
        Assert.Contains("all of them watched", Assert.Single(_warnings));
        Assert.Contains("gap", Make.Fails("CannotMerge", () => Merge(Host(0, 2), Host(3, 5))));
        Make.Fails("CannotMerge", () => Merge(Host(0, 2, true), Host(3, 5, true)));
        Make.Fails("CannotMerge", () => Merge(Host(0, 5), Host(0, 2), Host(3, 5)));
        Make.Fails("CannotMerge", () => Merge(Make.Clustered(Make.Holed, 9), Make.Clustered(Make.Box(2), 9)));
    }

    [Fact]
    public void RotatedLogsJoinAcrossAnOrdinaryPause()
    {
        Assert.Equal(Host(0, 4, true).Events(), Merge(Host(2, 4, true), Host(0, 2, true)).Events());
        Assert.Contains("joined", Assert.Single(_warnings));
    }

    [Fact]
    public void AResolutionAgreesWithTheSameEventsRounded()
    {
        PointPattern exact = Make.Times(2, 9000, _ => 9000), counted = Restriction.Apply(exact, new() { Resolution = TimeSpan.TicksPerMinute }, warning => _warnings.Add(warning.Message));
        Assert.Equal(Make.Times(2, exact.Events().Select(time => Math.Floor(time.X / 6e8) * 6e8)).Events(), counted.Events());
        Assert.InRange(counted.Sample.Points.Length, 1, 2880);
    }

    /// <summary>An event a minute between two hours.</summary>
    private static PointPattern Host(int from, int to, bool isInferred = false)
    {
        var collector = new TimeCollector(isInferred ? new() : new() { Start = Make.Monday + from * TimeSpan.TicksPerHour, End = Make.Monday + to * TimeSpan.TicksPerHour });
        for (int minute = 60 * from; minute < 60 * to; minute++) collector.Add(Make.Monday + minute * TimeSpan.TicksPerMinute);
        return collector.Build("host", 0, _ => { })[0];
    }

    private PointPattern Merge(params PointPattern[] patterns) => Merger.Merge(patterns, new(), warning => _warnings.Add(warning.Message), _ => { }, Make.Serial);
}
