using PointVar.Geometry;
using PointVar.Numerics;

namespace PointVar.Reports;

/// <summary>A map's outline and axes, with equal scales on both. Three dimensions are seen from above.</summary>
/// <param name="topMargin">The pixels above the plot, for a colour scale.</param>
internal sealed class MapFrame(PointWindow window, int topMargin)
{
    private const int LeftMargin = 62;
    private const int BottomMargin = 46;

    /// <summary>A window far from square still gets a plot that is neither a sliver nor taller than a screen.</summary>
    private const int MinPlotHeight = 120;
    private const int MaxPlotHeight = 520;

    /// <summary>The axes span a little more than the window, so that its outline is clear of the border.</summary>
    private const double SpanFactor = 1.06;

    /// <summary>A finer outline would only make the file larger.</summary>
    private const int MaxVertices = 3000;
    private const int MaxRings = 300;

    /// <summary>A smaller ring would lose its shape if vertices were skipped.</summary>
    private const int MinVerticesToSkip = 20;

    private Region Region => window.Region;

    /// <param name="addContent">Adds what is drawn under the outline.</param>
    public Chart ToChart(string title, Action<PlotModel> addContent)
    {
        int Height(int width) => PlotHeight(width) + topMargin + BottomMargin + 2 * Chart.VerticalPadding;

        void Draw(PlotModel model, int width)
        {
            AddAxes(model, width);
            addContent(model);
            model.Series.Add(OutlineSeries());
        }

        return new Chart(Region.Dimension == 3 ? title + ", seen along z" : title, Height, Draw);
    }

    private static int PlotWidth(int width) => width - Chart.LeftPadding - LeftMargin - Chart.RightPadding;

    private int PlotHeight(int width)
    {
        double toScale = PlotWidth(width) * Region.Side(1) / Region.Side(0);
        return (int)toScale.Clamp(MinPlotHeight, MaxPlotHeight);
    }

    private void AddAxes(PlotModel model, int width)
    {
        // Fixed margins make the plot's size known, so that a unit is as long on both axes.
        model.PlotMargins = new OxyThickness(LeftMargin, topMargin, 0, BottomMargin);
        int plotWidth = PlotWidth(width);
        int plotHeight = PlotHeight(width);
        double unitsPerPixel = SpanFactor * Math.Max(Region.Side(0) / plotWidth, Region.Side(1) / plotHeight);

        LinearAxis xAxis = CentredAxis(axis: 0, span: unitsPerPixel * plotWidth, tickSpacing: 70);
        LinearAxis yAxis = CentredAxis(axis: 1, span: unitsPerPixel * plotHeight, tickSpacing: 45);
        model.AddAxis(xAxis, AxisPosition.Bottom, AxisTitle(axis: 0, "x", "east"));
        model.AddAxis(yAxis, AxisPosition.Left, AxisTitle(axis: 1, "y", "north"));
    }

    private LinearAxis CentredAxis(int axis, double span, int tickSpacing)
    {
        double centre = (Region.Minimum[axis] + Region.Maximum[axis]) / 2;
        return new LinearAxis
        {
            Minimum = centre - span / 2,
            Maximum = centre + span / 2,
            IntervalLength = tickSpacing,
        };
    }

    private string AxisTitle(int axis, string coordinate, string direction) =>
        window.Projection is { } projection
            ? Invariant($"km {direction} of {projection.Centre[axis]:0.##}°")
            : coordinate;

    private LineSeries OutlineSeries()
    {
        var outline = new LineSeries { Color = OxyColors.Black, StrokeThickness = 1.2 };
        Point[][] rings = Region.Rings;
        int stride = 1 + rings.Sum(ring => ring.Length) / MaxVertices;
        foreach (Point[] ring in rings.OrderByDescending(ring => ring.Length).Take(MaxRings))
        {
            int step = ring.Length < MinVerticesToSkip ? 1 : stride;
            for (int i = 0; i < ring.Length; i += step)
            {
                outline.Points.Add(new DataPoint(ring[i].X, ring[i].Y));
            }

            // Closes the ring, and breaks the line before the next.
            outline.Points.Add(new DataPoint(ring[0].X, ring[0].Y));
            outline.Points.Add(DataPoint.Undefined);
        }

        return outline;
    }
}
