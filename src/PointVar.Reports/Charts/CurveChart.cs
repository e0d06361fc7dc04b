namespace PointVar.Reports;

internal readonly record struct CurvePoint(double X, double Y, double? Lower = null, double? Upper = null);

/// <summary>A line, with a shaded band where its points have limits.</summary>
internal sealed record Curve(string Name, IReadOnlyList<CurvePoint> Points, bool IsReference = false);

/// <summary>Curves against a number or a time.</summary>
internal sealed record CurveChart(string Title, string XTitle, string YTitle, IReadOnlyList<Curve> Curves)
{
    /// <summary>More points than this are finer than the pixels.</summary>
    private const int MostPoints = 4000, MostCurves = 14;

    /// <summary>If set, x is a UTC time in ticks, and is shown on this zone's clock.</summary>
    public TimeZoneInfo? Zone { get; init; }

    public bool IsLogX { get; init; }

    public bool IsLogY { get; init; }

    /// <summary>Vertical lines, and what they mean.</summary>
    public (string Name, double[] At) Marks { get; init; } = ("", []);

    public Chart ToChart() => Curves.Count <= MostCurves
        ? new(Title, width => Chart.UsualHeight(width) + Curves.Count / (width < Chart.Wide ? 1 : 3) * 12, Draw)
        : throw Errors.TooLarge($"{Curves.Count} curves in one chart, where {MostCurves} can be told apart", "Choose some with Where-Object.");

    /// <summary>Keeps the lowest and highest of each run of points, so that no spike is lost.</summary>
    private static CurvePoint[] Thin(CurvePoint[] points, int most) => points.Length <= most
        ? points
        : [.. points.Select((point, i) => (point, Run: (long)i * most / 2 / points.Length)).GroupBy(item => item.Run, item => item.point)
            .SelectMany(run => new[] { run.OrderBy(point => point.Y).First(), run.OrderBy(point => point.Y).Last() }.OrderBy(point => point.X))];

    private void Draw(PlotModel model, int width)
    {
        CurvePoint[] all = [.. Curves.SelectMany(curve => curve.Points)];
        double low = all.Min(point => Math.Min(point.Y, point.Lower ?? point.Y)), high = all.Max(point => Math.Max(point.Y, point.Upper ?? point.Y));
        model.Axes.Add(Chart.Style(XAxis(all.Max(point => point.X) - all.Min(point => point.X)), AxisPosition.Bottom, Zone is null ? XTitle : $"Time ({Zone.Id})"));
        Axis y = IsLogY && low > 0 ? new LogarithmicAxis() : new LinearAxis { Minimum = Math.Min(0, low), Maximum = high > 0 ? 1.05 * high : 1 };
        y.IntervalLength = 40;
        model.Axes.Add(Chart.Style(y, AxisPosition.Left, YTitle));
        for (int i = 0; i < Curves.Count; i++)
        {
            Curve curve = Curves[i];
            CurvePoint[] points = Thin([.. curve.Points.OrderBy(point => point.X)], MostPoints / Curves.Count), banded = [.. points.Where(point => point.Upper is not null)];
            OxyColor colour = curve.IsReference ? Chart.Grey : Chart.Colours[i % Chart.Colours.Length];
            var band = new AreaSeries { Color = OxyColors.Transparent, Color2 = OxyColors.Transparent, Fill = OxyColor.FromAColor(50, colour) };
            band.Points.AddRange(banded.Select(point => new DataPoint(Place(point.X), point.Lower ?? 0)));
            band.Points2.AddRange(banded.Select(point => new DataPoint(Place(point.X), point.Upper ?? 0)));
            model.Series.Add(banded is [var only] ? Line(null, colour, [new(only.X, only.Lower ?? 0), new(only.X, only.Upper ?? 0)]) : band);
            LineSeries line = Line(Chart.Label(curve.Name, 34), colour, points);
            line.LineStyle = curve.IsReference ? LineStyle.Dash : (LineStyle)(i % 4);
            (line.MarkerType, line.MarkerFill, line.MarkerSize) = (points.Length < 12 && !curve.IsReference ? MarkerType.Circle : MarkerType.None, colour, 3);
            model.Series.Add(line);
        }

        foreach (double at in Marks.At) model.Annotations.Add(new LineAnnotation { Type = LineAnnotationType.Vertical, X = Place(at), Color = Chart.Colours[1], LineStyle = LineStyle.Dash, StrokeThickness = 2 });
        if (Marks.At.Length > 0) model.Series.Add(new LineSeries { Title = Marks.Name, Color = Chart.Colours[1], LineStyle = LineStyle.Dash });
    }

    private LineSeries Line(string? title, OxyColor colour, CurvePoint[] points)
    {
        var line = new LineSeries { Title = title, Color = colour };
        line.Points.AddRange(points.Select(point => new DataPoint(Place(point.X), point.Y)));
        return line;
    }

    private Axis XAxis(double span)
    {
        if (Zone is null) return IsLogX ? new LogarithmicAxis() : new LinearAxis();
        double days = span / TimeSpan.TicksPerDay;
        return new DateTimeAxis { IntervalLength = 80, StringFormat = days > 2500 ? "yyyy" : days > 200 ? "MMM\nyyyy" : days > 8 ? "d MMM\nyyyy" : days > 0.01 ? "HH:mm\nd MMM yy" : "HH:mm:ss.FFF\nd MMM yy" };
    }

    private double Place(double x) => Zone is null ? x : DateTimeAxis.ToDouble(new DateTime((long)x + Zones.OffsetAt(Zone, (long)x)));
}
