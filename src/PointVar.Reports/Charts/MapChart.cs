namespace PointVar.Reports;

/// <summary>Maps with equal scales on both axes. Three dimensions are seen from above.</summary>
internal static class MapChart
{
    private const int MostPoints = 2500, MostVertices = 3000;
    private const double MostCellsOnAxis = 48;

    public static Chart OfPoints(PointPattern pattern)
    {
        PointSet points = pattern.Sample.Points;
        int shown = Math.Min(MostPoints, points.Length);
        return Of(shown < points.Length ? Invariant($"The window, and {shown:N0} of the {points.Length:N0} places") : "The points and their window", pattern.Window, 0, model =>
        {
            var dots = new ScatterSeries { MarkerType = MarkerType.Circle, MarkerSize = shown > 500 ? 1.2 : 2.5, MarkerFill = OxyColor.FromAColor(170, Chart.Colours[0]) };
            dots.Points.AddRange(Enumerable.Range(0, shown).Select(i => points[(int)((long)i * points.Length / shown)]).Select(point => new ScatterPoint(point.X, point.Y)));
            model.Series.Add(dots);
        });
    }

    /// <summary>Rows that share a cell, such as those above one another, are averaged.</summary>
    public static Chart OfIntensity(IReadOnlyList<IntensityBand> rows)
    {
        Region region = rows[0].Window.Region;
        double Step(int axis, Func<IntensityBand, double?> coordinate)
        {
            double[] places = [.. rows.Select(row => coordinate(row) ?? 0).Distinct().OrderBy(place => place)];
            double least = places.Skip(1).Select((place, i) => place - places[i]).DefaultIfEmpty(region.Side(axis) / 10).Min();
            return least * Math.Ceiling(region.Side(axis) / MostCellsOnAxis / least);
        }

        var (step, first) = (new Point(Step(0, row => row.X), Step(1, row => row.Y)), new Point(rows.Min(row => row.X ?? 0), rows.Min(row => row.Y ?? 0)));
        return Of($"The smoothed intensity{Prose.Per(rows[0].Unit)}", rows[0].Window, 66, model =>
        {
            var cells = new RectangleSeries { EdgeRenderingMode = EdgeRenderingMode.PreferSpeed };
            foreach (var cell in rows.GroupBy(row => (X: Math.Floor((row.X - first.X) / step.X + 0.25 ?? 0), Y: Math.Floor((row.Y - first.Y) / step.Y + 0.25 ?? 0))))
            {
                (double x, double y) = (first.X + cell.Key.X * step.X, first.Y + cell.Key.Y * step.Y);
                cells.Items.Add(new(x - step.X / 2, x + step.X / 2, y - step.Y / 2, y + step.Y / 2, cell.Average(row => row.Intensity)));
            }

            double highest = cells.Items.Max(cell => cell.Value);
            LinearColorAxis scale = Chart.Style(new LinearColorAxis { Palette = OxyPalettes.Viridis(48), Minimum = 0, Maximum = highest > 0 ? highest : 1, IntervalLength = 70 }, AxisPosition.Top, $"Points{Prose.Per(rows[0].Unit ?? (region.Dimension == 3 ? "unit volume" : "unit area"))}");
            scale.MajorGridlineStyle = LineStyle.None;
            model.Axes.Add(scale);
            model.Series.Add(cells);
        });
    }

    /// <param name="headroom">The pixels above the plot, for a colour scale.</param>
    private static Chart Of(string title, PointWindow window, int headroom, Action<PlotModel> addContent)
    {
        Region region = window.Region;
        int PlotHeight(int width) => (int)((width - 90) * region.Side(1) / region.Side(0)).Clamp(120, 520);
        return new(title + (region.Dimension == 3 ? ", seen along z" : ""), width => PlotHeight(width) + headroom + 62, (model, width) =>
        {
            // Fixed margins make the plot's size known, so that a unit is as long on both axes.
            model.PlotMargins = new(62, headroom, 0, 46);
            double[] pixels = [width - 90, PlotHeight(width)];
            double perPixel = 1.06 * Math.Max(region.Side(0) / pixels[0], region.Side(1) / pixels[1]);
            for (int axis = 0; axis < 2; axis++)
            {
                double centre = (region.Minimum[axis] + region.Maximum[axis]) / 2, half = perPixel * pixels[axis] / 2;
                string name = window.Projection is null ? (axis == 0 ? "x" : "y") : Invariant($"km {(axis == 0 ? "east" : "north")} of {window.Projection.Centre[axis]:0.##}°");
                model.Axes.Add(Chart.Style(new LinearAxis { Minimum = centre - half, Maximum = centre + half, IntervalLength = axis == 0 ? 70 : 45 }, axis == 0 ? AxisPosition.Bottom : AxisPosition.Left, name));
            }

            addContent(model);
            model.Series.Add(OutlineOf(region));
        });
    }

    private static LineSeries OutlineOf(Region region)
    {
        var outline = new LineSeries { Color = OxyColors.Black, StrokeThickness = 1.2 };
        Point[][] rings = region.Rings;
        int stride = 1 + rings.Sum(ring => ring.Length) / MostVertices;
        foreach (Point[] ring in rings.OrderByDescending(ring => ring.Length).Take(MostVertices / 10))
            outline.Points.AddRange([.. ring.Where((_, i) => i % stride == 0 || ring.Length < 20).Append(ring[0]).Select(vertex => new DataPoint(vertex.X, vertex.Y)), DataPoint.Undefined]);
        return outline;
    }
}
