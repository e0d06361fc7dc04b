using PointVar.Patterns.Collecting;

namespace PointVar.Tests;

public class MergeTests
{
    private readonly List<string> _warnings = [];

    [Fact]
    public void HostsAddAndPeriodsJoin()
    {
        PointPattern merged = Merge(Hosts.Watched(0, 4), Hosts.Watched(2, 4), Hosts.Watched(0, 2));

        Assert.Equal(480, merged.Count);
        Assert.Equal(4, merged.Window.Size);
        Assert.Empty(_warnings);
    }

    [Fact]
    public void OnlyTheTimeThatAllWatchedIsKept()
    {
        PointPattern shared = Merge(Hosts.Watched(0, 4), Hosts.Watched(1, 5));

        Assert.Equal(360, shared.Count);
        Assert.Equal(3, shared.Window.Size);
        Assert.Equal(120, shared.DroppedCount);
        Assert.Contains("all of them watched", Assert.Single(_warnings));
    }

    [Fact]
    public void TimeThatNobodyWatchedBecomesAGap()
    {
        PointPattern merged = Merge(Hosts.Watched(3, 5), Hosts.Watched(0, 2));

        Assert.Equal([Hosts.Hours(0, 2), Hosts.Hours(3, 5)], merged.Window.Watched);
        Assert.Equal(240, merged.Count);
        Assert.Empty(_warnings);
    }

    [Fact]
    public void AGapBetweenInferredWindowsIsNamedAndKeepsTheEventOnItsEdge()
    {
        PointPattern merged = Merge(Hosts.Inferred(0, 2), Hosts.Inferred(3, 5));

        Assert.Equal(240, merged.Count);
        Assert.Equal(238.0 / 60, merged.Window.Size, precision: 5);
        Assert.Equal("GapBetweenLogs", merged.WarningCode);
        Assert.Contains("01:59:00Z to 2026-03-02T03:00:00Z", Assert.Single(_warnings));
    }

    [Fact]
    public void TimeThatOneHostMissedIsLeftOutForAll()
    {
        PointPattern merged = Merge(Hosts.Watched(0, 5), Hosts.Watched(0, 2), Hosts.Watched(3, 5));

        Assert.Equal([Hosts.Hours(0, 2), Hosts.Hours(3, 5)], merged.Window.Watched);
        Assert.Equal(480, merged.Count);
        Assert.Equal(60, merged.DroppedCount);
        Assert.Equal("WindowNarrowed", merged.WarningCode);
    }

    [Fact]
    public void AMergedGapCanBeFilledLater()
    {
        PointPattern filled = Merge(Merge(Hosts.Watched(0, 2), Hosts.Watched(3, 5)), Hosts.Watched(2, 3));

        Assert.Equal([Hosts.Hours(0, 5)], filled.Window.Watched);
        Assert.Equal(Hosts.Watched(0, 5).Events(), filled.Events());
    }

    [Fact]
    public void WindowsThatHardlyOverlapAreRefused() =>
        Assert.Contains("overlap", Make.Fails("CannotMerge", () => Merge(Hosts.Watched(0, 5), Hosts.Watched(4, 9))));

    [Fact]
    public void DifferentRegionsAreRefused() =>
        Make.Fails("CannotMerge", () => Merge(Make.Clustered(Make.Holed, 9), Make.Clustered(Make.Box(2), 9)));

    [Fact]
    public void RotatedLogsJoinAcrossAnOrdinaryPause()
    {
        PointPattern joined = Merge(Hosts.Inferred(2, 4), Hosts.Inferred(0, 2));

        Assert.Equal(Hosts.Inferred(0, 4).Events(), joined.Events());
        Assert.Contains("joined", Assert.Single(_warnings));
    }

    private PointPattern Merge(params PointPattern[] patterns) =>
        Merger.Merge(patterns, new(), warning => _warnings.Add(warning.Message), _ => { }, Make.Serial);
}
