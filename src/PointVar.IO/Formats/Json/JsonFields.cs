using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using PointVar.Numerics;

namespace PointVar.IO;

/// <summary>Takes values out of one JSON record by dotted path. An array's items are named by their index.</summary>
internal sealed class JsonFields
{
    /// <summary>The name of a record that is itself a bare value.</summary>
    public const string BareValue = "Value";

    /// <summary>Enough of an array for a point's coordinates.</summary>
    private const int MaxDiscoveredItems = 3;

    /// <summary>An index in a path has one digit.</summary>
    private const int MaxSelectedItems = 10;

    /// <summary>Where keys are ids, every record would add columns.</summary>
    private const int MaxColumns = 2000;

    private const int MaxUtf8BytesPerChar = 3;

    public static readonly JsonReaderOptions Lenient = new()
    {
        MaxDepth = Limits.MaxNesting,
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    private readonly List<string> _columns;
    private readonly bool _discoversColumns;
    private readonly List<Slot> _slots = [];

    /// <summary>The record in UTF-8.</summary>
    private byte[] _bytes = new byte[1024];

    /// <summary>The path to the reader's token, in UTF-8.</summary>
    private byte[] _path = new byte[256];

    /// <summary>Reading stops once so many more values are stored.</summary>
    private int _valuesToFind;

    /// <param name="selected">Null takes every value, and adds to the columns the paths that they lack.</param>
    public JsonFields(List<string> columns, int[]? selected)
    {
        _columns = columns;
        _discoversColumns = selected is null;
        foreach (int column in selected ?? [])
        {
            _slots.Add(new Slot(column, Encoding.UTF8.GetBytes(columns[column])));
        }
    }

    /// <summary>Empty if the record lacks the value, or if it is null.</summary>
    public ReadOnlySpan<char> this[int column] =>
        SlotOf(column) is { Length: > 0 } slot ? slot.Text.AsSpan(0, slot.Length) : default;

    /// <summary>A value that the record lacks is null too.</summary>
    public JsonTokenType TypeOf(int column) =>
        SlotOf(column) is { Length: not Slot.Unfilled } slot ? slot.Type : JsonTokenType.Null;

    /// <summary>False only for a selected column that no record has had.</summary>
    public bool WasEverSeen(int column) => SlotOf(column)?.WasEverSeen ?? true;

    /// <summary>False if the text is not JSON.</summary>
    /// <param name="stopsEarly">Whether to leave unexamined what follows the selected values.</param>
    /// <param name="itemNames">For the values of a record that is an array, or for a bare value.</param>
    [MethodImpl(Arithmetic.Hot)]
    public bool Read(ReadOnlySpan<char> text, bool stopsEarly, string[]? itemNames)
    {
        if (_bytes.Length < MaxUtf8BytesPerChar * text.Length && _bytes.Length < Portable.Utf8Length(text))
        {
            _bytes = new byte[WithRoom(Portable.Utf8Length(text))];
        }

        foreach (Slot slot in _slots)
        {
            slot.Length = Slot.Unfilled;
        }

        _valuesToFind = stopsEarly && !_discoversColumns ? _slots.Count : int.MaxValue;
        var reader = new Utf8JsonReader(_bytes.AsSpan(0, Portable.ToUtf8(text, _bytes)), Lenient);
        try
        {
            if (!reader.Read())
            {
                return false;
            }

            if (reader.TokenType == JsonTokenType.StartArray)
            {
                WalkRow(ref reader, itemNames ?? []);
            }
            else
            {
                bool isBare = reader.TokenType != JsonTokenType.StartObject;
                Walk(ref reader, isBare ? AppendToPath(0, Encoding.UTF8.GetBytes(itemNames?[0] ?? BareValue)) : 0);
            }

            return _valuesToFind == 0 || !reader.Read();
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException)
        {
            return false;
        }
    }

    /// <summary>A buffer's size: room for the next long record too, but not twice a huge one's.</summary>
    private static int WithRoom(int length) => length + Math.Min(MaxUtf8BytesPerChar * length, Limits.HeadLength);

    [MethodImpl(Arithmetic.Hot)]
    private Slot? SlotOf(int column)
    {
        foreach (Slot slot in _slots)
        {
            if (slot.Column == column)
            {
                return slot;
            }
        }

        return null;
    }

    /// <summary>Stores the wanted values within the one at which the reader stands.</summary>
    [MethodImpl(Arithmetic.Hot)]
    private void Walk(ref Utf8JsonReader reader, int pathLength)
    {
        if (reader.TokenType == JsonTokenType.StartObject)
        {
            StoreWhole(reader, pathLength);
            WalkObject(ref reader, pathLength);
        }
        else if (reader.TokenType == JsonTokenType.StartArray)
        {
            WalkArray(ref reader, pathLength);
        }
        else if (SlotToFill(_path.AsSpan(0, pathLength)) is { } slot)
        {
            Store(ref reader, slot);
        }
    }

    [MethodImpl(Arithmetic.Hot)]
    private void WalkObject(ref Utf8JsonReader reader, int pathLength)
    {
        while (_valuesToFind > 0 && reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            ReadOnlySpan<byte> name = reader.ValueIsEscaped
                ? Encoding.UTF8.GetBytes(reader.GetString()!)
                : reader.ValueSpan;
            int memberPathLength = AppendToPath(pathLength, name);
            reader.Read();
            Walk(ref reader, memberPathLength);
        }
    }

    [MethodImpl(Arithmetic.Hot)]
    private void WalkArray(ref Utf8JsonReader reader, int pathLength)
    {
        StoreWhole(reader, pathLength);
        int maxItems = _discoversColumns ? MaxDiscoveredItems : MaxSelectedItems;
        for (int index = 0; _valuesToFind > 0 && reader.Read() && reader.TokenType != JsonTokenType.EndArray; index++)
        {
            if (index < maxItems)
            {
                Walk(ref reader, AppendToPath(pathLength, [(byte)('0' + index)]));
            }
            else
            {
                reader.Skip();
            }
        }
    }

    /// <summary>A record that is an array. Its values without a name are named by their index.</summary>
    private void WalkRow(ref Utf8JsonReader reader, string[] names)
    {
        int count = Math.Max(names.Length, MaxSelectedItems);
        for (int index = 0; reader.Read() && reader.TokenType != JsonTokenType.EndArray; index++)
        {
            if (index < count)
            {
                string name = index < names.Length ? names[index] : Invariant($"{index}");
                Walk(ref reader, AppendToPath(0, Encoding.UTF8.GetBytes(name)));
            }
            else
            {
                reader.Skip();
            }
        }
    }

    /// <summary>Stores an object or an array as it is written, if it is wanted as a whole.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void StoreWhole(in Utf8JsonReader reader, int pathLength)
    {
        if (pathLength > 0 && !_discoversColumns && SlotToFill(_path.AsSpan(0, pathLength)) is { } slot)
        {
            StoreWhole(reader, slot);
        }
    }

    /// <param name="reader">A copy, so that the values within can still be walked.</param>
    private void StoreWhole(Utf8JsonReader reader, Slot slot)
    {
        int start = (int)reader.TokenStartIndex;
        slot.Type = reader.TokenType;
        reader.Skip();
        string text = Encoding.UTF8.GetString(_bytes, start, (int)reader.BytesConsumed - start);

        // journald writes a value as an array of bytes if it holds control characters.
        bool isJournalField = slot.Path[^1] is >= (byte)'A' and <= (byte)'Z';
        if (isJournalField && Escapes.OfByteArray(text.AsSpan(), out _) is { } decoded)
        {
            text = ColourCodes.Without(decoded.AsSpan()).ToString();
            slot.Type = JsonTokenType.String;
        }

        slot.Text = text.ToCharArray();
        slot.Length = text.Length;
        slot.WasEverSeen = true;
        _valuesToFind--;
    }

    /// <summary>Null if the value is not wanted. Of a repeated key, the first value counts.</summary>
    [MethodImpl(Arithmetic.Hot)]
    private Slot? SlotToFill(ReadOnlySpan<byte> path)
    {
        foreach (Slot slot in _slots)
        {
            if (path.SequenceEqual(slot.Path))
            {
                return slot.Length == Slot.Unfilled ? slot : null;
            }
        }

        if (!_discoversColumns || _columns.Count == MaxColumns)
        {
            return null;
        }

        var added = new Slot(_columns.Count, path.ToArray());
        _slots.Add(added);
        _columns.Add(Encoding.UTF8.GetString(added.Path));
        return added;
    }

    [MethodImpl(Arithmetic.Hot)]
    private void Store(ref Utf8JsonReader reader, Slot slot)
    {
        ReadOnlySpan<byte> raw = reader.ValueSpan;
        if (slot.Text.Length < raw.Length)
        {
            slot.Text = new char[WithRoom(raw.Length)];
        }

        slot.Length = reader.TokenType switch
        {
            JsonTokenType.String => reader.CopyString(slot.Text),
            JsonTokenType.Null => 0,
            _ => CopyAscii(raw, slot.Text),
        };
        slot.Type = reader.TokenType;
        slot.WasEverSeen = true;
        _valuesToFind--;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CopyAscii(ReadOnlySpan<byte> bytes, char[] text)
    {
        for (int i = 0; i < bytes.Length; i++)
        {
            text[i] = (char)bytes[i];
        }

        return bytes.Length;
    }

    /// <summary>Puts a name after the first so many bytes of the path, and returns the new length.</summary>
    [MethodImpl(Arithmetic.Hot)]
    private int AppendToPath(int length, ReadOnlySpan<byte> name)
    {
        if (length + name.Length >= _path.Length)
        {
            Array.Resize(ref _path, 2 * (length + name.Length + 1));
        }

        if (length > 0)
        {
            _path[length] = (byte)'.';
            length++;
        }

        name.CopyTo(_path.AsSpan(length));
        return length + name.Length;
    }

    /// <summary>Holds one column's value for each record in turn.</summary>
    private sealed class Slot(int column, byte[] path)
    {
        /// <summary>The length while the current record has not shown the value.</summary>
        public const int Unfilled = -1;

        public int Column => column;

        public byte[] Path => path;

        public char[] Text { get; set; } = new char[64];

        public int Length { get; set; } = Unfilled;

        public JsonTokenType Type { get; set; }

        public bool WasEverSeen { get; set; }
    }
}
