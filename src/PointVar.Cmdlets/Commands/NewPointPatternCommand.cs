namespace PointVar.Cmdlets;

[Cmdlet(VerbsCommon.New, "PointPattern")]
[OutputType(typeof(PointPattern))]
public sealed class NewPointPatternCommand : EventCmdlet
{
    private bool _hasSimulated;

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

    private protected override ReadOptions Refine(ReadOptions options) => options with { Filter = Match is null ? null : new(Match), Year = Year };

    private protected override void Begin()
    {
        base.Begin();
        RefuseUnless(IsGiven(nameof(X)), "with -X", nameof(Y));
        RefuseUnless(IsGiven(nameof(Y)), "with -X and -Y", nameof(Z));
        RefuseUnless(!HasOwnEvents, "to piped events", nameof(Property), nameof(GroupBy), nameof(CountProperty), nameof(Match));
        if (new[] { IsGiven(nameof(Time)), IsGiven(nameof(X)), Process is not null, MyInvocation.ExpectingInput || InputObject is not null }.Count(given => given) > 1)
            throw Errors.InvalidParameter($"Give the events in one way only: piped, as -Time, as -X, or as -Process.");
    }

    private protected override void Accept(PointPattern pattern) => WriteObject(pattern);

    private protected override bool TryAccept(object input)
    {
        if (input is PointProcess process) Simulate(process);
        return input is PointProcess;
    }

    private protected override void Finish()
    {
        if (Process is not null) Simulate(Process);
        RefuseUnless(_hasSimulated || MyInvocation.ExpectingInput && InputObject?.BaseObject is PointProcess, "to a process from New-PointProcess", nameof(Seed), nameof(Replicates), nameof(Retention));
        if (IsGiven(nameof(Time))) WriteObject(FromTimes(Time ?? []), true);
        if (IsGiven(nameof(X))) WriteObject(FromCoordinates(), true);
        base.Finish();
    }

    /// <summary>The parameter's name says that the values are times, as a column's would.</summary>
    private List<PointPattern> FromTimes(object?[] times)
    {
        var events = new PipedEvents(Options with { Property = [nameof(Time)] }, Notices, isStrict: true);
        foreach (object? time in times) events.Add(new(new System.Collections.Hashtable(1) { [nameof(Time)] = time }));
        return events.ToPatterns();
    }

    private List<PointPattern> FromCoordinates()
    {
        double[][] axes = [.. new[] { (Name: nameof(X), Values: X), (Name: nameof(Y), Values: Y), (Name: nameof(Z), Values: Z) }.Where(axis => IsGiven(axis.Name)).Select(axis => Bind.Numbers(axis.Name, axis.Values))];
        if (axes.Any(axis => axis.Length != axes[0].Length)) throw Errors.InvalidParameter($"-X, -Y and -Z must have the same length, but have {string.Join(" and ", axes.Select(axis => axis.Length))} values.");
        RefuseUnless(axes.Length == 2, "with the longitude as -X and the latitude as -Y", nameof(Geographic));
        var collector = (PlaceCollector)Collector.For(Geographic ? PatternKind.Geographic : PatternKinds.OfDimension(axes.Length), Options.Collect);
        for (int i = 0; i < axes[0].Length; i++)
        {
            var place = new Point(axes[0][i], axes.Length > 1 ? axes[1][i] : 0, axes.Length > 2 ? axes[2][i] : 0);
            collector.Add(!Geographic || Geography.IsDegrees(place) ? place : throw Geography.NotDegrees(Invariant($"Point {i + 1}"), place));
        }

        var warnings = new WarningLog(WarnOnce);
        return collector.Build(null, 0, warnings.Add).ConvertAll(pattern => pattern.WithWarning(warnings.All));
    }

    private void Simulate(PointProcess process)
    {
        _hasSimulated = true;
        PointWindow window = Options.Collect.Window ?? throw Errors.NoWindowToSimulate();
        RefuseUnless(false, "to events that are read, and not to a simulation", nameof(Property), nameof(GroupBy), nameof(CountProperty), nameof(Match));
        RefuseUnless(window.Projection is not null, "to a simulation if it was given to New-PointWindow too", nameof(Geographic));
        int seed = SeedOr(Seed);
        for (int replicate = 0; replicate < Replicates; replicate++)
        {
            Work.Report((double)replicate / Replicates);
            var draws = new Draws(seed, replicate);
            PointPattern pattern = process.Simulate(window, Replicates == 1 ? Name ?? process.Model : Invariant($"{Name ?? process.Model} {replicate + 1}"), draws, Work);
            if (Retention is not null) pattern = Thinning.Apply(pattern, PlaceScript.OfPlace(Retention, "-Retention", window), draws);
            WriteObject(Restriction.Apply(pattern, new() { Resolution = Options.Collect.Resolution, Zone = Options.Collect.Zone }, WarnOnce));
        }
    }
}
