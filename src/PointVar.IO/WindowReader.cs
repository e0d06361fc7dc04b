using System.Text.Json;
using System.Text.RegularExpressions;

namespace PointVar.IO;

/// <summary>Reads a polygon window from WKT or GeoJSON.</summary>
internal static class WindowReader
{
    public static PointWindow FromFile(string path, bool? isGeographic, Work work) => InputFile.Use(path, work, file =>
    {
        MemoryStream content = file.ToMemory();
        byte[] bytes = content.ToArray();
        return FromText(Encodings.Detect(bytes, null).GetString(bytes), isGeographic);
    });

    /// <param name="isGeographic">Null follows the format: GeoJSON is in degrees if it can be, and WKT only with SRID=4326.</param>
    public static PointWindow FromText(string text, bool? isGeographic)
    {
        text = text.TrimStart('\uFEFF').Trim();
        bool isJson = text is ['{', ..];
        Outline outline = isJson ? FromGeoJson(text) : Outline.FromWkt(text);
        foreach (Point vertex in outline.Vertices)
            if (!vertex.Length.IsFinite()) throw Errors.InvalidPolygon(Invariant($"the corner ({vertex.X}, {vertex.Y}) is not finite"));
        bool fitsDegrees = outline.Vertices.All(Geography.IsDegrees);
        if (!(isGeographic ?? (isJson ? fitsDegrees && !NamesProjection(text) : text.StartsWith("SRID=4326;", StringComparison.OrdinalIgnoreCase)))) return PointWindow.Of(outline.ToPolygon());
        if (!fitsDegrees) throw Geography.NotDegrees("The window", outline.Vertices.First(vertex => !Geography.IsDegrees(vertex)));
        return Geography.Project(PointWindow.Of(Geography.AcrossDateLine(outline).ToPolygon()));
    }

    /// <summary>Older GeoJSON names its system. EPSG numbers from 4000 to 4999 are in degrees, and the others are maps.</summary>
    private static bool NamesProjection(string json) =>
        json.Contains("\"crs\"") && Regex.Match(json, @"EPSG:[\d.]*?:?(\d{4,6})""", RegexOptions.None, Limits.MatchTime) is { Success: true } code && code.Groups[1].Value is not ['4', _, _, _];

    private static Outline FromGeoJson(string text)
    {
        try
        {
            using var document = JsonDocument.Parse(text, new() { MaxDepth = Limits.MaxNesting, AllowTrailingCommas = true });
            return new([.. Parts(document.RootElement)]);
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException or KeyNotFoundException or FormatException)
        {
            throw Errors.InvalidPolygon($"it cannot be read as GeoJSON ({exception.Message.TrimEnd('.')})");
        }
    }

    private static IEnumerable<Point[][]> Parts(JsonElement element) => element.ValueKind == JsonValueKind.Null ? [] : element.GetProperty("type").GetString() switch
    {
        "FeatureCollection" => element.GetProperty("features").EnumerateArray().SelectMany(Parts),
        "GeometryCollection" => element.GetProperty("geometries").EnumerateArray().SelectMany(Parts),
        "Feature" => Parts(element.GetProperty("geometry")),
        "MultiPolygon" => element.GetProperty("coordinates").EnumerateArray().Select(Rings),
        "Polygon" => [Rings(element.GetProperty("coordinates"))],
        var other => throw Errors.InvalidPolygon($"it holds a {ReadErrors.Quote(other.AsSpan())}, which has no area"),
    };

    private static Point[][] Rings(JsonElement part) =>
        [.. part.EnumerateArray().Select(ring => ring.EnumerateArray().Select(Position).ToArray())];

    private static Point Position(JsonElement position) =>
        position.ValueKind == JsonValueKind.Array && position.GetArrayLength() >= 2 && position[0].ValueKind == JsonValueKind.Number && position[1].ValueKind == JsonValueKind.Number
            ? new(position[0].GetDouble(), position[1].GetDouble())
            : throw Errors.InvalidPolygon($"the corner {ReadErrors.Quote(position.GetRawText().AsSpan())} is not a pair of numbers");
}
