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
    public void UnwatchedTimeNeverCountsAsQuiet()
    {
        Assert.Contains("gap", Make.Fails("CannotMerge", () => Merge(Hosts.Watched(0, 2), Hosts.Watched(3, 5))));
        Make.Fails("CannotMerge", () => Merge(Hosts.Inferred(0, 2), Hosts.Inferred(3, 5)));
        Make.Fails("CannotMerge", () => Merge(Hosts.Watched(0, 5), Hosts.Watched(0, 2), Hosts.Watched(3, 5)));
    }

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
