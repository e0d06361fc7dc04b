using System.Text.Json;

namespace PointVar.IO;

/// <summary>The names that a JSON table gives the values of its rows.</summary>
internal static class JsonColumns
{
    private static readonly string[] ListKeys = ["columns", "columnnames", "cols", "fields", "headers", "meta"];

    /// <summary>Where a column is described by an object.</summary>
    private static readonly string[] NameKeys = ["name", "ColumnName", "Name", "text", "label", "title", "key", "id"];

    public static bool AreUnder(string key) => ListKeys.Contains(ColumnNames.Key(key));

    /// <summary>Null unless the text is an array of names, or of objects that have one.</summary>
    public static string[]? Parse(ReadOnlySpan<char> text)
    {
        try
        {
            using var document = JsonDocument.Parse(text.ToString());
            string?[] names = [.. document.RootElement.EnumerateArray().Take(Limits.MaxColumns).Select(NameOf)];
            return names.Length == 0 || names.Contains(null) ? null : [.. names.OfType<string>()];
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException or ArgumentException)
        {
            return null;
        }
    }

    private static string? NameOf(JsonElement column)
    {
        if (column.ValueKind != JsonValueKind.Object)
        {
            return column.ValueKind == JsonValueKind.String ? column.GetString() : null;
        }

        return NameKeys
            .Select(key => column.TryGetProperty(key, out JsonElement name) ? NameOf(name) : null)
            .FirstOrDefault(name => !string.IsNullOrEmpty(name));
    }
}
