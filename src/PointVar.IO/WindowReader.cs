using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using PointVar.Diagnostics;
using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Patterns;

namespace PointVar.IO;

/// <summary>Reads a polygon window from WKT or GeoJSON.</summary>
internal static class WindowReader
{
    public static PointWindow FromFile(string path, bool? isGeographic, Work work) =>
        InputFile.Whole(path, work, content => FromText(ReadText(content), isGeographic));

    /// <param name="isGeographic">
    /// Null follows the format: GeoJSON is in degrees if it can be, and WKT only with SRID=4326.
    /// </param>
    public static PointWindow FromText(string text, bool? isGeographic)
    {
        text = text.TrimStart('\uFEFF').Trim();
        Outline outline = IsJson(text) ? FromGeoJson(text) : Outline.FromWkt(text);
        RequireFinite(outline);

        bool isInDegrees = isGeographic ?? ImpliesDegrees(text, outline);
        return isInDegrees ? FromDegrees(outline) : PointWindow.Of(outline.ToPolygon());
    }

    private static string ReadText(Content content)
    {
        Encoding encoding = content.DetectEncoding(given: null);
        using MemoryStream bytes = content.ToMemory("a window's file");
        string text = encoding.GetString(bytes.GetBuffer(), 0, (int)bytes.Length);

        // GeoJSON has two commas a corner, and WKT one.
        int commasPerCorner = IsJson(text.Substring(0, Math.Min(text.Length, 100)).TrimStart('\uFEFF').Trim()) ? 2 : 1;
        if (text.Count(letter => letter is ',') > commasPerCorner * Limits.MaxCorners)
        {
            throw ReadErrors.PastLimit(content.Name, $"a window may have {Limits.MaxCorners:N0} corners");
        }

        return text;
    }

    private static bool IsJson(string text) => text is ['{', ..];

    private static void RequireFinite(Outline outline)
    {
        foreach (Point vertex in outline.Vertices)
        {
            if (!vertex.Length.IsFinite())
            {
                throw Errors.InvalidPolygon(Invariant($"the corner ({vertex.X}, {vertex.Y}) is not finite"));
            }
        }
    }

    private static bool ImpliesDegrees(string text, Outline outline) =>
        IsJson(text)
            ? outline.Vertices.All(Geography.IsDegrees) && !NamesProjection(text)
            : text.StartsWith("SRID=4326;", StringComparison.OrdinalIgnoreCase);

    /// <summary>Older GeoJSON names its system. EPSG 4000 to 4999 are in degrees, and the others are maps.</summary>
    private static bool NamesProjection(string json)
    {
        if (!json.Contains("\"crs\""))
        {
            return false;
        }

        Match code = Regex.Match(json, @"EPSG:[\d.]*?:?(\d{4,6})""", RegexOptions.None, Limits.MatchTime);
        return code.Success && code.Groups[1].Value is not ['4', _, _, _];
    }

    private static PointWindow FromDegrees(Outline outline)
    {
        foreach (Point vertex in outline.Vertices)
        {
            if (!Geography.IsDegrees(vertex))
            {
                throw Geography.NotDegrees("The window", vertex);
            }
        }

        return Geography.Project(PointWindow.Of(Geography.AcrossDateLine(outline).ToPolygon()));
    }

    private static Outline FromGeoJson(string text)
    {
        var options = new JsonDocumentOptions { MaxDepth = Limits.MaxNesting, AllowTrailingCommas = true };
        try
        {
            using var document = JsonDocument.Parse(text, options);
            return new Outline([.. Polygons(document.RootElement)]);
        }
        catch (Exception exception)
            when (exception is JsonException or InvalidOperationException or KeyNotFoundException or FormatException)
        {
            throw Errors.InvalidPolygon($"it cannot be read as GeoJSON ({exception.Message.TrimEnd('.')})");
        }
    }

    /// <summary>The rings of each polygon in a GeoJSON object.</summary>
    private static IEnumerable<Point[][]> Polygons(JsonElement element)
    {
        if (element.ValueKind == JsonValueKind.Null)
        {
            return [];
        }

        string? type = element.GetProperty("type").GetString();
        return type switch
        {
            "FeatureCollection" => element.GetProperty("features").EnumerateArray().SelectMany(Polygons),
            "GeometryCollection" => element.GetProperty("geometries").EnumerateArray().SelectMany(Polygons),
            "Feature" => Polygons(element.GetProperty("geometry")),
            "MultiPolygon" => element.GetProperty("coordinates").EnumerateArray().Select(Rings),
            "Polygon" => [Rings(element.GetProperty("coordinates"))],
            _ => throw Errors.InvalidPolygon($"it holds a {ReadErrors.Quote(type.AsSpan())}, which has no area"),
        };
    }

    private static Point[][] Rings(JsonElement polygon) => [.. polygon.EnumerateArray().Select(Ring)];

    private static Point[] Ring(JsonElement ring) => [.. ring.EnumerateArray().Select(Position)];

    private static Point Position(JsonElement position)
    {
        bool isPairOfNumbers =
            position.ValueKind == JsonValueKind.Array
            && position.GetArrayLength() >= 2
            && position[0].ValueKind == JsonValueKind.Number
            && position[1].ValueKind == JsonValueKind.Number;
        if (!isPairOfNumbers)
        {
            string written = ReadErrors.Quote(position.GetRawText().AsSpan());
            throw Errors.InvalidPolygon($"the corner {written} is not a pair of numbers");
        }

        return new Point(position[0].GetDouble(), position[1].GetDouble());
    }
}
