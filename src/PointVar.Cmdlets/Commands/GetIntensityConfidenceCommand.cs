using System.Collections;

namespace PointVar.Cmdlets;

[Cmdlet(VerbsCommon.Get, "IntensityConfidence")]
[OutputType(typeof(IntensityBand))]
public sealed class GetIntensityConfidenceCommand : AnalysisCmdlet
{
    [Parameter]
    [ValidateSet("Auto", "Exact", "Bootstrap", "Clustered")]
    public string Method { get; set; } = "Auto";

    [Parameter]
    [ValidateSet("Uniform", "Epanechnikov", "Gaussian")]
    public string Kernel { get; set; } = "Uniform";

    [Parameter]
    [ValidateNotNull]
    public object? Bandwidth { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public object[]? At { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Step { get; set; }

    [Parameter]
    public SwitchParameter Simultaneous { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        RefuseUnless(At is null, "without -At", nameof(Step));
    }

    private protected override IEnumerable<AnalysisResult> Analyse(Analysis analysis) => BandEstimator.Measure(analysis, new(
        Bind.Choice<BandMethod>(Method),
        Bind.Choice<KernelShape>(Kernel),
        Bind.Length(nameof(Bandwidth), Bandwidth)?.For(analysis.Units.IsTime),
        Bind.Length(nameof(Step), Step)?.For(analysis.Units.IsTime),
        At is null ? null : [.. Places(At, analysis.Pattern)],
        Simultaneous));

    /// <summary>In space a place is an array, or an object with X and Y; a flat list of numbers is taken in groups.</summary>
    private IEnumerable<Point> Places(object[] given, PointPattern pattern)
    {
        PointWindow window = pattern.Window;
        int dimension = window.Region.Dimension;
        string[] names = window.Projection is null ? ["X", "Y", "Z"] : ["Longitude", "Latitude"];
        double[] numbers = dimension == 1 ? [.. given.Select(value => Bind.Position(nameof(At), value, pattern, Options))] : Bind.Numbers(nameof(At), [.. given.SelectMany(value => Bind.Unwrap(value) switch
        {
            string or ValueType => [value],
            IList list when list.Count == dimension => list.Cast<object>(),
            _ => names.Take(dimension).Select(name => ObjectRecord.Read(value, name) ?? throw Errors.InvalidParameter($"Each place in -At needs {dimension} numbers, or the properties {string.Join(" and ", names.Take(dimension))}.")),
        })]);
        if (numbers.Length % dimension != 0) throw Errors.InvalidParameter($"Each place in -At needs {dimension} numbers, as in -At (1, 2), (3, 4).");
        for (int i = 0; i < numbers.Length / dimension; i++)
        {
            var place = Point.From(new ArraySegment<double>(numbers, i * dimension, dimension));
            yield return window.Holds(place) ? window.Projection?.ToKilometres(place) ?? place : throw Errors.OutsideWindow(Invariant($"Place {i + 1} of -At"), window.ToString());
        }
    }
}
