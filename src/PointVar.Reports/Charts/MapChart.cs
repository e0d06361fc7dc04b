using PointVar.Diagnostics;
using PointVar.Geometry;
using PointVar.Patterns;

namespace PointVar.Reports;

/// <summary>Maps of a pattern's points, and of its intensity.</summary>
internal static class MapChart
{
    /// <summary>Each point and cell is an element of the SVG, so these limit the file's size.</summary>
    private const int MaxPoints = 2500;
    private const double MaxCellsOnAxis = 48;

    /// <summary>More points than this are drawn smaller, so that they stay apart.</summary>
    private const int MaxLargeDots = 500;

    /// <summary>Of 255: overlapping dots show darker.</summary>
    private const byte DotOpacity = 170;

    /// <summary>Where all the rows share a coordinate, a cell is a tenth of the side.</summary>
    private const int FallbackCellsOnAxis = 10;

    /// <summary>In cells. Keeps a row that lies on a cell's edge from being rounded into the cell before.</summary>
    private const double EdgeSlack = 0.25;

    private const int ColourScaleHeight = 66;
    private const int ColourLevels = 48;

    /// <summary>A large pattern is shown by evenly spaced ones of its points.</summary>
    public static Chart OfPoints(PointPattern pattern)
    {
        PointSet points = pattern.Sample.Points;
        int shown = Math.Min(MaxPoints, points.Length);
        string title =
            shown < points.Length
                ? Invariant($"The window, and {shown:N0} of the {points.Length:N0} places")
                : "The points and their window";

        var frame = new MapFrame(pattern.Window, topMargin: 0);
        return frame.ToChart(title, model => model.Series.Add(Dots(points, shown)));
    }

    /// <summary>Rows that share a cell, such as those above one another, are averaged.</summary>
    public static Chart OfIntensity(IReadOnlyList<IntensityBand> rows)
    {
        PointWindow window = rows[0].Window;
        string? unit = rows[0].Unit;
        string unitOfSize = window.Region.Dimension == 3 ? "unit volume" : "unit area";
        bool isShare = rows[0].OutOfCount is not null;
        string scaleTitle = isShare ? "Share" : $"Points{Prose.Per(unit ?? unitOfSize)}";

        void AddContent(PlotModel model)
        {
            RectangleSeries cells = Cells(rows, window.Region);
            AddColourScale(model, scaleTitle, highest: cells.Items.Max(cell => cell.Value));
            model.Series.Add(cells);
        }

        var frame = new MapFrame(window, topMargin: ColourScaleHeight);
        return frame.ToChart(isShare ? "The smoothed share" : $"The smoothed intensity{Prose.Per(unit)}", AddContent);
    }

    private static ScatterSeries Dots(PointSet points, int shown)
    {
        var dots = new ScatterSeries
        {
            MarkerType = MarkerType.Circle,
            MarkerSize = shown > MaxLargeDots ? 1.2 : 2.5,
            MarkerFill = OxyColor.FromAColor(DotOpacity, ChartStyle.Blue),
        };
        for (int i = 0; i < shown; i++)
        {
            Point point = points[(int)((long)i * points.Length / shown)];
            dots.Points.Add(new ScatterPoint(point.X, point.Y));
        }

        return dots;
    }

    private static RectangleSeries Cells(IReadOnlyList<IntensityBand> rows, Region region)
    {
        static double XOf(IntensityBand row) => row.X ?? 0;
        static double YOf(IntensityBand row) => row.Y ?? 0;

        double width = CellSide(rows.Select(XOf), region.Side(0));
        double height = CellSide(rows.Select(YOf), region.Side(1));
        var first = new Point(rows.Min(XOf), rows.Min(YOf));

        (double Column, double Row) CellOf(IntensityBand row) =>
            (CellIndex(row.X, first.X, width), CellIndex(row.Y, first.Y, height));

        var cells = new RectangleSeries { EdgeRenderingMode = EdgeRenderingMode.PreferSpeed };
        foreach (IGrouping<(double Column, double Row), IntensityBand> cell in rows.GroupBy(CellOf))
        {
            double x = first.X + cell.Key.Column * width;
            double y = first.Y + cell.Key.Row * height;
            double intensity = cell.Average(row => row.Intensity);
            cells.Items.Add(new RectangleItem(x - width / 2, x + width / 2, y - height / 2, y + height / 2, intensity));
        }

        return cells;
    }

    /// <summary>The least multiple of the rows' spacing that does not give too many cells.</summary>
    private static double CellSide(IEnumerable<double> coordinates, double windowSide)
    {
        double[] places = [.. coordinates.Distinct().OrderBy(place => place)];
        IEnumerable<double> gaps = places.Skip(1).Select((place, i) => place - places[i]);
        double spacing = gaps.DefaultIfEmpty(windowSide / FallbackCellsOnAxis).Min();
        return spacing * Math.Ceiling(windowSide / MaxCellsOnAxis / spacing);
    }

    private static double CellIndex(double? coordinate, double first, double cellSide) =>
        coordinate is { } place ? Math.Floor((place - first) / cellSide + EdgeSlack) : 0;

    private static void AddColourScale(PlotModel model, string title, double highest)
    {
        var scale = new LinearColorAxis
        {
            Palette = OxyPalettes.Viridis(ColourLevels),
            Minimum = 0,
            Maximum = highest > 0 ? highest : 1,
            IntervalLength = 70,
        };
        model.AddAxis(scale, AxisPosition.Top, title);

        // The usual look has gridlines, which would cross the map.
        scale.MajorGridlineStyle = LineStyle.None;
    }
}
