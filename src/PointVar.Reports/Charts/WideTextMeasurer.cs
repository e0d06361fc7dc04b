namespace PointVar.Reports;

/// <summary>
/// The reader's font is not known when a chart is laid out, so text is measured generously. OxyPlot's own measure
/// is of a narrow font, and lets labels run into each other.
/// </summary>
internal sealed class WideTextMeasurer : RenderContextBase
{
    /// <summary>In font sizes.</summary>
    private const double LineHeight = 1.2;

    /// <summary>From here on lie the East Asian scripts, whose characters are square.</summary>
    private const char FirstFullWidth = '\u2E80';

    public override int ClipCount => 0;

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight)
    {
        string[] lines = (text ?? "").Split('\n');
        double widestLine = lines.Max(line => line.Sum(WidthInFontSizes));
        return new OxySize(fontSize * widestLine, LineHeight * fontSize * lines.Length);
    }

    public override void DrawLine(
        IList<ScreenPoint> points,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    ) => throw OnlyMeasures();

    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    ) => throw OnlyMeasures();

    public override void DrawText(
        ScreenPoint p,
        string text,
        OxyColor fill,
        string fontFamily,
        double fontSize,
        double fontWeight,
        double rotate,
        HorizontalAlignment halign,
        VerticalAlignment valign,
        OxySize? maxSize
    ) => throw OnlyMeasures();

    public override void PushClip(OxyRect clippingRectangle) => throw OnlyMeasures();

    public override void PopClip() => throw OnlyMeasures();

    private static double WidthInFontSizes(char letter) =>
        letter switch
        {
            >= FirstFullWidth or 'W' or 'M' or 'm' or 'w' or '…' => 1,
            'i' or 'l' or 'j' or 't' or 'f' or 'r' or ' ' or '.' or ',' or ':' or '-' => 0.38,
            _ when char.IsUpper(letter) => 0.72,
            _ => 0.64,
        };

    private static NotSupportedException OnlyMeasures() => new("This context only measures text.");
}
