using System.Globalization;
using System.Xml.Linq;
using OxyPlot.Legends;

namespace PointVar.Reports;

/// <summary>A chart that can be drawn at any width, so that its text stays legible on a phone.</summary>
/// <param name="Height">For a width.</param>
internal sealed record Chart(string Title, Func<int, int> Height, Action<PlotModel, int> Draw)
{
    public const int Wide = 760, Narrow = 350;

    /// <summary>Okabe and Ito's colours, which colour-blind readers can tell apart. Series differ in their dashes too.</summary>
    public static OxyColor[] Colours { get; } = Array.ConvertAll(["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000"], OxyColor.Parse);

    public static OxyColor Grey { get; } = OxyColor.Parse("#666666");

    public static int UsualHeight(int width) => width < Wide ? 290 : 330;

    /// <summary>OxyPlot would read ^{ and _{ as markup, and XML has no control characters or lone surrogates.</summary>
    public static string Label(string? text, int longest = 40)
    {
        text ??= "";
        if (text.Length > longest) text = text.Substring(0, longest / 2) + "…" + text.Substring(text.Length - (longest - 1) / 2);
        bool IsWhole(int i) => !char.IsSurrogate(text[i]) || char.IsSurrogatePair(text, i) || (i > 0 && char.IsSurrogatePair(text, i - 1));
        return new string([.. text.Select((letter, i) => char.IsControl(letter) || letter >= '\uFFFE' || !IsWhole(i) ? ' ' : letter)]).Replace("^{", "^\u200B{").Replace("_{", "_\u200B{");
    }

    public static T Style<T>(T axis, AxisPosition position, string title)
        where T : Axis
    {
        (axis.Position, axis.Title, axis.AxisTitleDistance, axis.MinorTickSize, axis.TicklineColor) = (position, title, 8, 0, Grey);
        (axis.MajorGridlineStyle, axis.MajorGridlineColor) = (LineStyle.Solid, OxyColor.Parse("#E8E8E8"));
        if (axis is not (DateTimeAxis or CategoryAxis)) axis.LabelFormatter ??= value => Prose.Number(Math.Abs(value) < 1e-12 * Math.Abs(axis.ActualMaximum) ? 0 : value, 6);
        return axis;
    }

    /// <param name="idPrefix">Keeps ids apart when several charts share a page; null makes a document of its own, with a title.</param>
    public string ToSvg(int width, string? idPrefix)
    {
        var model = new PlotModel
        {
            Title = idPrefix is null ? Label(Title, 80) : null,
            TitleFontSize = 14,
            DefaultFont = "Arial",
            Culture = CultureInfo.InvariantCulture,
            Background = OxyColors.White,
            PlotAreaBorderColor = Grey,
            Padding = new(6, 8, 22, 8),
        };
        model.Legends.Add(new Legend { LegendPlacement = LegendPlacement.Outside, LegendPosition = LegendPosition.TopLeft, LegendOrientation = LegendOrientation.Horizontal, LegendPadding = 4, LegendLineSpacing = 2, LegendSymbolLength = 24 });
        Draw(model, width);
        int height = Height(width) + (idPrefix is null ? 30 : 0);
        string text = SvgExporter.ExportToString(model, width, height, isDocument: false, new WideTextMeasurer());
        if (model.GetLastPlotException() is { } failure) throw new PointVarException("ChartFailed", Fault.InvalidResult, $"The chart '{Title}' cannot be drawn: {failure.Message}", failure);

        XElement svg = XElement.Parse(text.Substring(text.IndexOf("<svg", StringComparison.Ordinal)));
        svg.SetAttributeValue("viewBox", Invariant($"0 0 {width} {height}"));
        svg.SetAttributeValue("role", "img");
        svg.AddFirst(new XElement(svg.Name.Namespace + "title", Label(Title, 200)));
        foreach (XAttribute attribute in svg.Descendants().Attributes())
        {
            if (attribute.Name == "id") attribute.Value = idPrefix + attribute.Value;
            if (attribute.Name == "clip-path") attribute.Value = attribute.Value.Replace("#", "#" + idPrefix);
            if (attribute.Name == "font-family") attribute.Value = "Arial, Helvetica, sans-serif";
        }

        return svg.ToString(SaveOptions.DisableFormatting);
    }
}
