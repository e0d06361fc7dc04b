using System.Text;
using System.Text.Json;

namespace PointVar.IO;

/// <summary>What the start of a JSON text has under one path of keys, with arrays looked through.</summary>
internal sealed class JsonOutline
{
    /// <summary>Bounds the work where keys are ids.</summary>
    private const int MaxChildren = 500;

    /// <summary>Enough to see what a field holds.</summary>
    private const int MaxValues = 8;

    /// <summary>No time is longer.</summary>
    private const int MaxValueLength = 100;

    public Dictionary<string, JsonOutline> Children { get; } = [];

    public HashSet<string> FirstKeys { get; } = [];

    /// <summary>The first strings and numbers, also from within rows.</summary>
    public List<string> Values { get; } = [];

    public int Objects { get; private set; }

    /// <summary>Arrays that start with a string or a number, and lie in another array.</summary>
    public int Rows { get; private set; }

    /// <summary>Whether an array stands here.</summary>
    public bool IsList { get; private set; }

    /// <summary>In bytes, of all that stands here.</summary>
    public long Length { get; private set; }

    public JsonKind Kind =>
        (Objects, Rows) switch
        {
            (0, 0) => JsonKind.Value,
            _ => Objects >= Rows ? JsonKind.Object : JsonKind.Row,
        };

    /// <summary>Of top-level values, each of which may be damaged or cut short.</summary>
    public static JsonOutline Of(IEnumerable<string> values)
    {
        var root = new JsonOutline();
        foreach (string value in values)
        {
            var reader = new Utf8JsonReader(
                Encoding.UTF8.GetBytes(value),
                false,
                new JsonReaderState(JsonFields.Lenient)
            );
            try
            {
                if (reader.Read())
                {
                    root.Measure(ref reader);
                }
            }
            catch (Exception exception) when (exception is JsonException or InvalidOperationException)
            {
                // What came before the damage has been noted.
            }
        }

        return root;
    }

    private void Measure(ref Utf8JsonReader reader)
    {
        long start = reader.TokenStartIndex;
        try
        {
            Walk(ref reader, isInArray: false);
        }
        finally
        {
            Length += reader.BytesConsumed - start;
        }
    }

    private void Walk(ref Utf8JsonReader reader, bool isInArray)
    {
        if (reader.TokenType == JsonTokenType.StartObject)
        {
            WalkObject(ref reader);
        }
        else if (reader.TokenType == JsonTokenType.StartArray)
        {
            WalkArray(ref reader, isInArray);
        }
        else if (Values.Count < MaxValues && reader.ValueSpan.Length <= MaxValueLength)
        {
            NoteValue(ref reader);
        }
    }

    private void NoteValue(ref Utf8JsonReader reader)
    {
        if (reader.TokenType is JsonTokenType.String or JsonTokenType.Number)
        {
            bool isText = reader.TokenType == JsonTokenType.String;
            Values.Add(isText ? reader.GetString()! : Encoding.UTF8.GetString(reader.ValueSpan.ToArray()));
        }
    }

    private void WalkObject(ref Utf8JsonReader reader)
    {
        Objects++;
        for (bool isFirst = true; reader.Read() && reader.TokenType == JsonTokenType.PropertyName; isFirst = false)
        {
            string key = reader.GetString()!;
            if (isFirst && FirstKeys.Count < MaxValues)
            {
                FirstKeys.Add(key);
            }

            if (reader.Read())
            {
                Child(key).Measure(ref reader);
            }
        }
    }

    private void WalkArray(ref Utf8JsonReader reader, bool isInArray)
    {
        IsList = true;
        bool isRow = false;
        for (int index = 0; reader.Read() && reader.TokenType != JsonTokenType.EndArray; index++)
        {
            bool isContainer = reader.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray;
            if (index == 0 && isInArray && !isContainer)
            {
                isRow = true;
                Rows++;
            }

            // What a row holds is its own affair.
            (isRow && isContainer ? new JsonOutline() : this).Walk(ref reader, isInArray: true);
        }
    }

    private JsonOutline Child(string key)
    {
        if (!Children.TryGetValue(key, out JsonOutline? child))
        {
            child = new JsonOutline();
            if (Children.Count < MaxChildren)
            {
                Children[key] = child;
            }
        }

        return child;
    }
}
