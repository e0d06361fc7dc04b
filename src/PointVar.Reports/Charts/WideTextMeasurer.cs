namespace PointVar.Reports;

/// <summary>
/// The reader's font is not known when a chart is laid out, so text is measured generously. OxyPlot's own measure
/// is of a narrow font, and lets labels run into each other.
/// </summary>
internal sealed class WideTextMeasurer : RenderContextBase
{
    public override int ClipCount => 0;

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight)
    {
        string[] lines = (text ?? "").Split('\n');
        static double Width(char letter) => letter >= '\u2E80' || letter is 'W' or 'M' or 'm' or 'w' or '…' ? 1 : char.IsUpper(letter) ? 0.72 : "iljtfr .,:-".IndexOf(letter) >= 0 ? 0.38 : 0.64;
        return new(fontSize * lines.Max(line => line.Sum(Width)), 1.2 * fontSize * lines.Length);
    }

    public override void DrawLine(IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[] dashArray, LineJoin lineJoin) => throw OnlyMeasures();

    public override void DrawPolygon(IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[] dashArray, LineJoin lineJoin) => throw OnlyMeasures();

    public override void DrawText(ScreenPoint p, string text, OxyColor fill, string fontFamily, double fontSize, double fontWeight, double rotate, HorizontalAlignment halign, VerticalAlignment valign, OxySize? maxSize) => throw OnlyMeasures();

    public override void PushClip(OxyRect clippingRectangle) => throw OnlyMeasures();

    public override void PopClip() => throw OnlyMeasures();

    private static NotSupportedException OnlyMeasures() => new("This context only measures text.");
}
