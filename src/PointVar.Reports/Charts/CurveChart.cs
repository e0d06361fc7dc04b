using PointVar.Diagnostics;
using PointVar.Patterns;

namespace PointVar.Reports;

/// <summary>Curves against a number or a time.</summary>
internal sealed record CurveChart(string Title, string XTitle, string YTitle, IReadOnlyList<Curve> Curves)
{
    /// <summary>More points than this, over all the curves, are finer than the pixels.</summary>
    private const int MaxPoints = 4000;

    /// <summary>More curves than this cannot be told apart.</summary>
    private const int MaxCurves = 14;

    /// <summary>A curve of few points has them marked, to show that the rest is interpolated.</summary>
    private const int MaxMarkedPoints = 11;

    private const int MaxLegendNameLength = 34;

    private const int WideHeight = 330;
    private const int NarrowHeight = 290;
    private const int LegendLineHeight = 12;
    private const int NamesPerWideLegendLine = 3;

    /// <summary>The y axis ends a little above the highest value.</summary>
    private const double TopMarginFactor = 1.05;

    /// <summary>Of 255: faint enough for bands to show through each other.</summary>
    private const byte BandOpacity = 50;

    /// <summary>More gaps than this are finer than the pixels, so only the longest are shaded.</summary>
    private const int MaxShadedGaps = 1000;

    /// <summary>Narrower gaps are shaded behind the curves, which would otherwise be lost in their stripes.</summary>
    private const double MinShareToFade = 0.02;

    /// <summary>If set, x is a UTC time in ticks, and is shown on this zone's clock.</summary>
    public TimeZoneInfo? Zone { get; init; }

    public bool IsLogX { get; init; }

    /// <summary>Has no effect unless all the values are positive.</summary>
    public bool IsLogY { get; init; }

    /// <summary>Vertical lines, and what they mean.</summary>
    public (string Name, double[] At) Marks { get; init; } = ("", []);

    /// <summary>Times that are shaded, since nothing is known of them.</summary>
    public Period[] Unwatched { get; init; } = [];

    public Chart ToChart()
    {
        if (Curves.Count > MaxCurves)
        {
            throw Errors.TooLarge(
                $"{Curves.Count} curves in one chart, where {MaxCurves} can be told apart",
                "Choose some with Where-Object."
            );
        }

        return new Chart(Title, HeightFor, (model, _) => Draw(model));
    }

    /// <summary>The coarsest format in which the ticks of such a span still differ.</summary>
    private static string TimeFormat(double days) =>
        days switch
        {
            > 2500 => "yyyy",
            > 200 => "MMM\nyyyy",
            > 8 => "d MMM\nyyyy",
            > 0.01 => "HH:mm\nd MMM yy",
            _ => "HH:mm:ss.FFF\nd MMM yy",
        };

    private int HeightFor(int width) =>
        Chart.IsNarrow(width)
            ? NarrowHeight + Curves.Count * LegendLineHeight
            : WideHeight + Curves.Count / NamesPerWideLegendLine * LegendLineHeight;

    private void Draw(PlotModel model)
    {
        CurvePoint[] allPoints = [.. Curves.SelectMany(curve => curve.Points)];
        model.AddAxis(XAxis(allPoints), AxisPosition.Bottom, Zone is null ? XTitle : $"Time ({Zone.Id})");
        model.AddAxis(YAxis(allPoints), AxisPosition.Left, YTitle);

        for (int i = 0; i < Curves.Count; i++)
        {
            AddCurve(model, Curves[i], i);
        }

        AddShading(model, allPoints.Min(point => point.X), allPoints.Max(point => point.X));
        AddMarks(model);
    }

    private void AddShading(PlotModel model, double from, double to)
    {
        Period[] shown = Unwatched.Length == 0 ? [] : Unwatched.Intersect([new Period((long)from, (long)to)]);
        foreach (Period gap in shown.OrderByDescending(gap => gap.Length).Take(MaxShadedGaps))
        {
            var shade = new RectangleAnnotation
            {
                MinimumX = OnAxis(gap.Start),
                MaximumX = OnAxis(gap.End),
                Fill = ChartStyle.Shade,
                Layer =
                    gap.Length > MinShareToFade * (to - from)
                        ? AnnotationLayer.AboveSeries
                        : AnnotationLayer.BelowSeries,
            };
            model.Annotations.Add(shade);
        }

        if (shown.Length > 0)
        {
            const int SwatchHeight = 10;
            var legendEntry = new LineSeries
            {
                Title = "Not watched",
                Color = ChartStyle.Shade,
                StrokeThickness = SwatchHeight,
            };
            model.Series.Add(legendEntry);
        }
    }

    private Axis XAxis(CurvePoint[] points)
    {
        if (Zone is null)
        {
            return IsLogX ? new LogarithmicAxis() : new LinearAxis();
        }

        double ticks = points.Max(point => point.X) - points.Min(point => point.X);
        return new DateTimeAxis { IntervalLength = 80, StringFormat = TimeFormat(ticks / TimeSpan.TicksPerDay) };
    }

    private Axis YAxis(CurvePoint[] points)
    {
        const int TickSpacing = 40;
        double lowest = points.Min(point => Math.Min(point.Y, point.Lower ?? point.Y));
        if (IsLogY && lowest > 0)
        {
            return new LogarithmicAxis { IntervalLength = TickSpacing };
        }

        double highest = points.Max(point => Math.Max(point.Y, point.Upper ?? point.Y));
        return new LinearAxis
        {
            Minimum = Math.Min(0, lowest),
            Maximum = highest > 0 ? TopMarginFactor * highest : 1,
            IntervalLength = TickSpacing,
        };
    }

    private void AddCurve(PlotModel model, Curve curve, int index)
    {
        CurvePoint[] points = curve.Downsample(MaxPoints / Curves.Count);
        OxyColor colour = curve.IsReference ? ChartStyle.Grey : ChartStyle.ColourOf(index);
        model.Series.Add(Band(points, colour));

        bool hasMarkers = points.Length <= MaxMarkedPoints && !curve.IsReference;
        var line = new LineSeries
        {
            Title = Labels.ForChart(curve.Name, MaxLegendNameLength),
            Color = colour,
            LineStyle = curve.IsReference ? LineStyle.Dash : ChartStyle.DashesOf(index),
            MarkerType = hasMarkers ? MarkerType.Circle : MarkerType.None,
            MarkerFill = colour,
            MarkerSize = 3,
        };
        line.Points.AddRange(points.Select(point => new DataPoint(OnAxis(point.X), point.Y)));
        model.Series.Add(line);
    }

    /// <summary>The area between the limits. A single interval has no area, and is drawn as a bar.</summary>
    private LineSeries Band(CurvePoint[] points, OxyColor colour)
    {
        CurvePoint[] withLimits = [.. points.Where(point => point.Upper is not null)];
        DataPoint[] lower = Array.ConvertAll(withLimits, point => new DataPoint(OnAxis(point.X), point.Lower ?? 0));
        DataPoint[] upper = Array.ConvertAll(withLimits, point => new DataPoint(OnAxis(point.X), point.Upper ?? 0));
        if (withLimits.Length == 1)
        {
            return new LineSeries { Color = colour, Points = { lower[0], upper[0] } };
        }

        var band = new AreaSeries
        {
            Color = OxyColors.Transparent,
            Color2 = OxyColors.Transparent,
            Fill = OxyColor.FromAColor(BandOpacity, colour),
        };
        band.Points.AddRange(lower);
        band.Points2.AddRange(upper);
        return band;
    }

    private void AddMarks(PlotModel model)
    {
        if (Marks.At.Length == 0)
        {
            return;
        }

        foreach (double x in Marks.At)
        {
            LineAnnotation mark = ChartStyle.VerticalLine(OnAxis(x), ChartStyle.Vermilion);
            mark.StrokeThickness = 2;
            model.Annotations.Add(mark);
        }

        // Annotations have no place in the legend, so an empty series stands for them.
        var legendEntry = new LineSeries
        {
            Title = Marks.Name,
            Color = ChartStyle.Vermilion,
            LineStyle = LineStyle.Dash,
        };
        model.Series.Add(legendEntry);
    }

    private double OnAxis(double x)
    {
        if (Zone is null)
        {
            return x;
        }

        long utcTicks = (long)x;
        var clockTime = new DateTime(utcTicks + Zones.OffsetAt(Zone, utcTicks));
        return DateTimeAxis.ToDouble(clockTime);
    }
}
