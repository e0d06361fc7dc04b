using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;

namespace PointVar.IO;

/// <summary>Takes values out of one JSON record by dotted path. An array's items are named by their index.</summary>
internal sealed class JsonFields
{
    /// <summary>The name of a record that is itself a bare value.</summary>
    public const string BareValue = "Value";

    private const int MostIndices = 3, MostColumns = 2000;
    private static readonly JsonReaderOptions Lenient = new() { MaxDepth = Limits.MaxNesting, AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };
    private readonly List<string> _columns;
    private readonly bool _discovers;
    private readonly List<Wanted> _wanted = [];
    private byte[] _bytes = new byte[1024], _path = new byte[256];
    private int _missing;

    /// <param name="selected">Null takes every value, and adds to the columns the paths that they lack.</param>
    public JsonFields(List<string> columns, int[]? selected)
    {
        (_columns, _discovers) = (columns, selected is null);
        foreach (int column in selected ?? []) _wanted.Add(new(column, Encoding.UTF8.GetBytes(columns[column])));
    }

    public ReadOnlySpan<char> this[int column] => Find(column) is { Length: > 0 } wanted ? wanted.Text.AsSpan(0, wanted.Length) : default;

    public bool WasEverSeen(int column) => Find(column) is not { WasEverSeen: false };

    /// <summary>False if the text is not JSON. With <paramref name="stopsEarly"/>, what follows the wanted values is not examined.</summary>
    [MethodImpl(Arithmetic.Hot)]
    public bool Read(ReadOnlySpan<char> text, bool stopsEarly)
    {
        if (_bytes.Length < 3 * text.Length) _bytes = new byte[4 * text.Length];
        var reader = new Utf8JsonReader(_bytes.AsSpan(0, Portable.ToUtf8(text, _bytes)), Lenient);
        foreach (Wanted wanted in _wanted) wanted.Length = -1;
        _missing = stopsEarly && !_discovers ? _wanted.Count : int.MaxValue;
        try
        {
            if (!reader.Read()) return false;
            Walk(ref reader, reader.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray ? 0 : Append(0, "Value"u8));
            return _missing == 0 || !reader.Read();
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException)
        {
            return false;
        }
    }

    [MethodImpl(Arithmetic.Hot)]
    private Wanted? Find(int column)
    {
        foreach (Wanted wanted in _wanted)
            if (wanted.Column == column) return wanted;
        return null;
    }

    [MethodImpl(Arithmetic.Hot)]
    private void Walk(ref Utf8JsonReader reader, int pathLength)
    {
        if (reader.TokenType == JsonTokenType.StartObject)
        {
            while (_missing > 0 && reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
            {
                int longer = Append(pathLength, reader.ValueIsEscaped ? Encoding.UTF8.GetBytes(reader.GetString()!) : reader.ValueSpan);
                reader.Read();
                Walk(ref reader, longer);
            }
        }
        else if (reader.TokenType == JsonTokenType.StartArray)
        {
            for (int index = 0; _missing > 0 && reader.Read() && reader.TokenType != JsonTokenType.EndArray; index++)
            {
                if (index < (_discovers ? MostIndices : 10)) Walk(ref reader, Append(pathLength, [(byte)('0' + index)]));
                else reader.Skip();
            }
        }
        else if (Claim(_path.AsSpan(0, pathLength)) is { } wanted)
        {
            Store(ref reader, wanted);
        }
    }

    [MethodImpl(Arithmetic.Hot)]
    private Wanted? Claim(ReadOnlySpan<byte> path)
    {
        foreach (Wanted wanted in _wanted)
            if (path.SequenceEqual(wanted.Path)) return wanted.Length < 0 ? wanted : null;
        if (!_discovers || _columns.Count == MostColumns) return null;
        _wanted.Add(new(_columns.Count, path.ToArray()));
        _columns.Add(Encoding.UTF8.GetString(_wanted[^1].Path));
        return _wanted[^1];
    }

    [MethodImpl(Arithmetic.Hot)]
    private void Store(ref Utf8JsonReader reader, Wanted wanted)
    {
        ReadOnlySpan<byte> raw = reader.ValueSpan;
        if (wanted.Text.Length < raw.Length) wanted.Text = new char[2 * raw.Length];
        if (reader.TokenType == JsonTokenType.String) wanted.Length = reader.CopyString(wanted.Text);
        else for (wanted.Length = 0; reader.TokenType != JsonTokenType.Null && wanted.Length < raw.Length; wanted.Length++) wanted.Text[wanted.Length] = (char)raw[wanted.Length];
        wanted.WasEverSeen = true;
        _missing--;
    }

    [MethodImpl(Arithmetic.Hot)]
    private int Append(int length, ReadOnlySpan<byte> name)
    {
        if (length + name.Length >= _path.Length) Array.Resize(ref _path, 2 * (length + name.Length + 1));
        if (length > 0) _path[length++] = (byte)'.';
        name.CopyTo(_path.AsSpan(length));
        return length + name.Length;
    }

    private sealed class Wanted(int column, byte[] path)
    {
        public int Column => column;

        public byte[] Path => path;

        public char[] Text { get; set; } = new char[64];

        /// <summary>−1 while the current record has not shown the value.</summary>
        public int Length { get; set; } = -1;

        public bool WasEverSeen { get; set; }
    }
}
