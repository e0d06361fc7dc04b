using System.Collections;
using PointVar.Diagnostics;
using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Patterns;
using PointVar.Patterns.Collecting;
using PointVar.Simulation;

namespace PointVar.Cmdlets;

[Cmdlet(VerbsCommon.New, "PointPattern")]
[OutputType(typeof(PointPattern))]
public sealed class NewPointPatternCommand : EventCmdlet
{
    private bool _hadProcess;

    [Parameter]
    public object?[]? Time { get; set; }

    [Parameter]
    public object[]? X { get; set; }

    [Parameter]
    public object[]? Y { get; set; }

    [Parameter]
    public object[]? Z { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Match { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? NotMatch { get; set; }

    [Parameter]
    [ValidateNotNull]
    public ScriptBlock? Where { get; set; }

    [Parameter]
    public SwitchParameter Onset { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FormatCompleter))]
    public string? Format { get; set; }

    [Parameter]
    [ValidateRange(1, 9998)]
    public int? Year { get; set; }

    [Parameter]
    [ValidateNotNull]
    public PointProcess? Process { get; set; }

    [Parameter]
    public int? Seed { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int Replicates { get; set; } = 1;

    [Parameter]
    [ValidateNotNull]
    public ScriptBlock? Retention { get; set; }

    private protected override bool HasOwnEvents => IsGiven(nameof(Time)) || IsGiven(nameof(X)) || Process is not null;

    private protected override string[] RecordParameters =>
        [.. base.RecordParameters, nameof(Match), nameof(NotMatch), nameof(Where), nameof(Onset), nameof(Format)];

    private protected override ReadOptions Refine(ReadOptions options) =>
        new Selecting(Match, NotMatch, Where, Onset).AddTo(options, SessionState) with
        {
            Format = Bind.Format(Format),
            Year = Year,
        };

    private protected override void Begin()
    {
        base.Begin();
        RefuseUnless(IsGiven(nameof(X)), "with -X", nameof(Y));
        RefuseUnless(IsGiven(nameof(Y)), "with -X and -Y", nameof(Z));
        RefuseUnless(!HasOwnEvents, "to piped events", RecordParameters);

        bool hasInput = MyInvocation.ExpectingInput || InputObject is not null;
        bool[] sources = [IsGiven(nameof(Time)), IsGiven(nameof(X)), Process is not null, hasInput];
        if (sources.Count(isGiven => isGiven) > 1)
        {
            throw CmdletErrors.SeveralEventSources();
        }
    }

    private protected override void Accept(PointPattern pattern) => WritePatterns(pattern);

    private protected override void WarnAndAccept(PointPattern pattern) => Accept(pattern);

    private protected override bool TryAccept(object input)
    {
        if (input is not PointProcess process)
        {
            return false;
        }

        Simulate(process);
        return true;
    }

    private protected override void Finish()
    {
        if (Process is not null)
        {
            Simulate(Process);
        }

        RefuseUnless(
            _hadProcess,
            "to a process from New-PointProcess",
            nameof(Seed),
            nameof(Replicates),
            nameof(Retention)
        );
        if (IsGiven(nameof(Time)))
        {
            WritePatterns(FromTimes(Time ?? []));
        }

        if (IsGiven(nameof(X)))
        {
            WriteObject(FromCoordinates(), enumerateCollection: true);
        }

        base.Finish();
    }

    /// <summary>The parameter's name says that the values are times, as a column's would.</summary>
    private List<PointPattern> FromTimes(object?[] times)
    {
        var events = new PipedEvents(Options with { Property = [nameof(Time)] }, Notices, isStrict: true);
        foreach (object? time in times)
        {
            var record = new Hashtable(capacity: 1) { [nameof(Time)] = time };
            events.Add(new PSObject(record));
        }

        return events.ToPatterns();
    }

    private List<PointPattern> FromCoordinates()
    {
        double[][] axes = BindAxes();
        RefuseUnless(axes.Length == 2, "with the longitude as -X and the latitude as -Y", nameof(Geographic));

        PatternKind kind = Geographic ? PatternKind.Geographic : PatternKinds.OfDimension(axes.Length);
        var collector = (PlaceCollector)Collector.For(kind, Options.Collect);
        for (int i = 0; i < axes[0].Length; i++)
        {
            double y = axes.Length > 1 ? axes[1][i] : 0;
            double z = axes.Length > 2 ? axes[2][i] : 0;
            var place = new Point(axes[0][i], y, z);
            if (Geographic && !Geography.IsDegrees(place))
            {
                throw Geography.NotDegrees(Invariant($"Point {i + 1}"), place);
            }

            collector.Add(place);
        }

        var warnings = new WarningLog(WarnOnce);
        List<PointPattern> patterns = collector.Build(defaultName: null, unreadable: 0, warnings.Add);
        return patterns.ConvertAll(pattern => pattern.WithWarning(warnings.All));
    }

    /// <summary>Those of -X, -Y and -Z that were given, all of one length.</summary>
    private double[][] BindAxes()
    {
        (string Name, object[]? Values)[] all = [(nameof(X), X), (nameof(Y), Y), (nameof(Z), Z)];
        IEnumerable<(string Name, object[]? Values)> given = all.Where(axis => IsGiven(axis.Name));
        double[][] axes = [.. given.Select(axis => Bind.Numbers(axis.Name, axis.Values))];
        if (axes.Any(axis => axis.Length != axes[0].Length))
        {
            throw CmdletErrors.AxesDiffer(axes);
        }

        return axes;
    }

    private void Simulate(PointProcess process)
    {
        _hadProcess = true;
        PointWindow window = Options.Collect.Window ?? throw Errors.NoWindowToSimulate();
        bool isGeographic = window.Projection is not null;
        Refuse("to events that are read, and not to a simulation", [.. RecordParameters, nameof(MaxGap)]);
        RefuseUnless(isGeographic, "to a simulation if it was given to New-PointWindow too", nameof(Geographic));

        int seed = SeedOr(Seed);
        string name = Name ?? process.Model;
        var resolutionAndZone = new CollectOptions
        {
            Resolution = Options.Collect.Resolution,
            Zone = Options.Collect.Zone,
        };
        for (int replicate = 0; replicate < Replicates; replicate++)
        {
            Work.Report((double)replicate / Replicates);
            var draws = new Draws(seed, replicate);
            string replicateName = Replicates == 1 ? name : Invariant($"{name} {replicate + 1}");
            PointPattern pattern = process.Simulate(window, replicateName, draws, Work);
            if (Retention is not null)
            {
                pattern = Thinning.Apply(pattern, PlaceScript.OfPlace(Retention, "-Retention", window), draws);
            }

            WriteObject(Restriction.Apply(pattern, resolutionAndZone, WarnOnce));
        }
    }
}
