namespace PointVar.Reports;

/// <summary>An estimate and its limits. A missing upper limit runs off the chart.</summary>
internal sealed record Interval(string Label, double? Estimate, double Lower, double? Upper, (double Lower, double Upper)? Poisson = null);

/// <summary>Intervals one under another, each with the Poisson interval below it if there is one.</summary>
/// <param name="Reference">Where to draw the line of no effect.</param>
internal sealed record IntervalChart(string Title, string XTitle, IReadOnlyList<Interval> Intervals, double? Reference = null)
{
    public const int MostRows = 40;

    private int Rows => Math.Min(MostRows, Intervals.Count);

    public Chart ToChart() => new(Rows < Intervals.Count ? Invariant($"{Title} (the first {Rows} of {Intervals.Count:N0})") : Title, _ => 120 + 32 * Rows, Draw);

    private void Draw(PlotModel model, int width)
    {
        Interval[] shown = [.. Intervals.Take(Rows)];
        double[] values = [.. shown.SelectMany(row => new[] { row.Lower, row.Upper, row.Estimate, row.Poisson?.Lower, row.Poisson?.Upper, Reference }).OfType<double>()];
        double margin = values.Max() > values.Min() ? 0.06 * (values.Max() - values.Min()) : 0.5, edge = values.Max() + margin;
        model.Axes.Add(Chart.Style(new LinearAxis { Minimum = values.Min() < 0 ? values.Min() - margin : Math.Max(0, values.Min() - margin), Maximum = edge, IntervalLength = 70 }, AxisPosition.Bottom, XTitle));
        string Name(double row) => row > -0.5 && row < Rows - 0.5 ? Chart.Label(shown[(int)Math.Round(row)].Label, width < Chart.Wide ? 16 : 36) : "";
        model.Axes.Add(Chart.Style(new LinearAxis { Minimum = -0.6, Maximum = Rows - 0.3, MajorStep = 1, MinorStep = 1, StartPosition = 1, EndPosition = 0, LabelFormatter = Name }, AxisPosition.Left, ""));

        bool hasPoisson = shown.Any(row => row.Poisson is not null);
        var honest = new LineSeries { Title = hasPoisson ? "Allowing for bursts" : null, Color = Chart.Colours[0], StrokeThickness = 4 };
        var poisson = new LineSeries { Title = hasPoisson ? "Poisson" : null, Color = Chart.Colours[1], StrokeThickness = 2 };
        var estimates = new ScatterSeries { MarkerType = MarkerType.Circle, MarkerSize = 5, MarkerFill = OxyColors.White, MarkerStroke = Chart.Colours[0], MarkerStrokeThickness = 2 };
        for (int row = 0; row < shown.Length; row++)
        {
            honest.Points.AddRange([new(shown[row].Lower, row), new(shown[row].Upper ?? edge, row), DataPoint.Undefined]);
            if (shown[row].Poisson is var (lower, upper)) poisson.Points.AddRange([new(lower, row + 0.3), new(Math.Max(upper, lower + margin / 6), row + 0.3), DataPoint.Undefined]);
            if (shown[row].Estimate is { } estimate) estimates.Points.Add(new(estimate, row));
        }

        foreach (Series series in (Series[])[honest, poisson, estimates]) model.Series.Add(series);
        if (Reference is { } at) model.Annotations.Add(new LineAnnotation { Type = LineAnnotationType.Vertical, X = at, Color = Chart.Grey, LineStyle = LineStyle.Dash });
    }
}
