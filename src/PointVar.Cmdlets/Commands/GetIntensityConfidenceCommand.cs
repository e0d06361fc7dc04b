using System.Collections;
using PointVar.Diagnostics;
using PointVar.Geometry;
using PointVar.Intensity;
using PointVar.Patterns;

namespace PointVar.Cmdlets;

[Cmdlet(VerbsCommon.Get, "IntensityConfidence")]
[OutputType(typeof(IntensityBand))]
public sealed class GetIntensityConfidenceCommand : ShareCmdlet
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

    private protected override IEnumerable<AnalysisResult> Analyse(Analysis analysis)
    {
        bool isTime = analysis.Units.IsTime;
        double? bandwidth = BindLength(nameof(Bandwidth), Bandwidth)?.For(isTime);
        double? step = BindLength(nameof(Step), Step)?.For(isTime);
        Point[]? places = At is null ? null : Places(At, analysis.Pattern);
        var request = new BandRequest(
            Bind.Choice<BandMethod>(Method),
            Bind.Choice<KernelShape>(Kernel),
            bandwidth,
            step,
            places,
            Simultaneous
        );
        return BandEstimator.Measure(analysis, request);
    }

    /// <summary>In space a place is an array, or an object with X and Y. Bare numbers are taken in groups.</summary>
    private static IEnumerable<object> CoordinatesOf(object place, string[] names) =>
        Bind.Unwrap(place) switch
        {
            string or ValueType => [place],
            IList list when list.Count == names.Length => list.Cast<object>(),
            _ => names.Select(name =>
                ObjectRecord.Read(place, name) ?? throw CmdletErrors.PlaceLacksCoordinates(names)
            ),
        };

    /// <summary>In the window's own coordinates.</summary>
    private Point[] Places(object[] given, PointPattern pattern)
    {
        PointWindow window = pattern.Window;
        int dimension = window.Region.Dimension;
        double[] coordinates = AllCoordinates(given, pattern);
        if (coordinates.Length % dimension != 0)
        {
            throw CmdletErrors.IncompletePlace(dimension);
        }

        var places = new Point[coordinates.Length / dimension];
        for (int i = 0; i < places.Length; i++)
        {
            var place = Point.From(new ArraySegment<double>(coordinates, i * dimension, dimension));
            if (!window.Holds(place))
            {
                throw Errors.OutsideWindow(Invariant($"Place {i + 1} of -At"), window.ToString());
            }

            places[i] = window.Projection?.ToKilometres(place) ?? place;
        }

        return places;
    }

    private double[] AllCoordinates(object[] given, PointPattern pattern)
    {
        int dimension = pattern.Window.Region.Dimension;
        if (dimension == 1)
        {
            return Array.ConvertAll(given, value => BindPosition(nameof(At), value, pattern));
        }

        string[] axes = pattern.Window.Projection is null ? ["X", "Y", "Z"] : ["Longitude", "Latitude"];
        string[] names = [.. axes.Take(dimension)];
        object[] values = [.. given.SelectMany(place => CoordinatesOf(place, names))];
        return Bind.Numbers(nameof(At), values);
    }
}
