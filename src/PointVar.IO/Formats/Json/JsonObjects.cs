using System.Text.Json;

namespace PointVar.IO;

/// <summary>JSON's Booleans, arrays and objects as a script sees them.</summary>
internal static class JsonObjects
{
    private static readonly JsonDocumentOptions Lenient = new()
    {
        MaxDepth = JsonFields.Lenient.MaxDepth,
        AllowTrailingCommas = JsonFields.Lenient.AllowTrailingCommas,
        CommentHandling = JsonFields.Lenient.CommentHandling,
    };

    /// <summary>Null for a string or a number, which its text tells.</summary>
    public static object? Of(JsonTokenType type, ReadOnlySpan<char> text) =>
        type switch
        {
            JsonTokenType.True => true,
            JsonTokenType.False => false,
            JsonTokenType.StartArray or JsonTokenType.StartObject => Parse(text.ToString()),
            _ => null,
        };

    /// <summary>Null if a string in it is not valid Unicode.</summary>
    private static object? Parse(string text)
    {
        try
        {
            using var document = JsonDocument.Parse(text, Lenient);
            return Of(document.RootElement);
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException)
        {
            return null;
        }
    }

    private static object? Of(JsonElement element) =>
        element.ValueKind switch
        {
            JsonValueKind.Null => null,
            JsonValueKind.True or JsonValueKind.False => element.GetBoolean(),
            JsonValueKind.Array => element.EnumerateArray().Select(Of).ToArray(),
            JsonValueKind.Object => Members(element),
            _ => FieldValue.Of(element.ToString().AsSpan()).ToObject(),
        };

    /// <summary>Of a repeated key, the first value counts.</summary>
    private static Dictionary<string, object?> Members(JsonElement element)
    {
        var members = new Dictionary<string, object?>(StringComparer.OrdinalIgnoreCase);
        foreach (JsonProperty member in element.EnumerateObject().Reverse())
        {
            members[member.Name] = Of(member.Value);
        }

        return members;
    }
}
