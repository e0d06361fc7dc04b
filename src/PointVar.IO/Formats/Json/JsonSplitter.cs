namespace PointVar.IO;

/// <summary>
/// Finds the records in JSON text by its brackets alone, so that documents of any size and number stream, and a damaged
/// record costs only itself.
/// </summary>
/// <param name="isLineDelimited">
/// Whether each document has a line of its own, so that damage ends with the line.
/// </param>
internal sealed class JsonSplitter(LineReader text, JsonPlace place, bool isLineDelimited)
{
    /// <summary>
    /// An object among envelopes that is no longer than this is looked at whole, as it may be a record.
    /// </summary>
    private const int MaxStrayRecordLength = 1 << 16;

    /// <summary>The brackets that are open around the reader.</summary>
    private readonly Stack<Open> _open = new();

    /// <summary>How many of them are objects.</summary>
    private int _level;

    private int _recordLength;
    private string _key = "";
    private bool _awaitsValue;
    private bool _endedWithinRecord;

    public ReadOnlySpan<char> Current => text.Buffered(minLength: 0)[.._recordLength];

    /// <summary>Whether the record lies under other keys than the sample's, and only looks like those.</summary>
    public bool IsElsewhere { get; private set; }

    /// <summary>The key of the array that holds the record.</summary>
    public string ArrayKey => _open.Count > 0 ? _open.Peek().Key : "";

    /// <summary>The names of a table's columns that were last passed.</summary>
    public string[]? Columns { get; private set; }

    private bool IsInObject => _open.Count > 0 && _open.Peek().IsObject;

    /// <summary>A document that is cut between two records gives an empty one, which cannot be read.</summary>
    public bool Next()
    {
        text.Discard(_recordLength);
        _recordLength = 0;
        while (text.Buffered(minLength: 1) is [var letter, ..])
        {
            if (letter == '\n' && isLineDelimited && Abandon())
            {
                return true;
            }

            int length = Step(letter);
            if (_recordLength > 0)
            {
                return true;
            }

            text.Discard(length);
        }

        return Abandon();
    }

    /// <summary>Closes what is still open. True if that loss has not shown as a damaged record.</summary>
    private bool Abandon()
    {
        bool isUnseenLoss = _open.Count > 0 && !_endedWithinRecord;
        _open.Clear();
        _level = 0;
        _endedWithinRecord = false;
        IsElsewhere = false;
        return isUnseenLoss;
    }

    /// <summary>Acts on what starts the text, and returns how much of it to pass over.</summary>
    private int Step(char letter)
    {
        switch (letter)
        {
            case <= ' ' or '\uFEFF':
                return 1;
            case ',' or ':':
                _awaitsValue = letter == ':';
                return 1;
            case '}' or ']':
                _level -= _open.Count > 0 && _open.Pop().IsObject ? 1 : 0;
                _awaitsValue = false;
                return 1;
            case '"' when IsInObject && !_awaitsValue:
                int length = BufferValue();
                _key = Escapes.OfJsonString(text.Buffered(length)[..length]);
                return length;
            default:
                _awaitsValue = false;
                return StepAtValue(letter);
        }
    }

    private int StepAtValue(char letter)
    {
        bool isElsewhere = _open.Count > 0 && (_open.Peek().IsElsewhere || (IsInObject && !IsOnPath(_key)));
        bool isAtRecords = _level == place.Keys.Length;
        if (letter == '[' && isElsewhere && IsInObject && isAtRecords && NamesColumns())
        {
            int length = BufferValue();
            Columns = JsonColumns.Parse(text.Buffered(length)[..length]) ?? Columns;
            return length;
        }

        bool isWhole = letter switch
        {
            '[' => isAtRecords && place.Kind == JsonKind.Row && !IsInObject && StartsRow(),
            '{' => isAtRecords || (_level == 0 && IsStrayRecord()),
            _ => true,
        };
        if (!isWhole)
        {
            Enter(new Open(letter == '{', isElsewhere, IsInObject || _open.Count == 0 ? _key : _open.Peek().Key));
            return 1;
        }

        int valueLength = BufferValue();
        bool isRecord = isElsewhere
            ? isAtRecords && !IsInObject && MayHoldRecords() && LooksLikeRecord(text.Buffered(valueLength))
            : _level == 0 || (isAtRecords && !(IsInObject && letter == 'n'));
        IsElsewhere = isElsewhere;
        _recordLength = isRecord ? valueLength : 0;
        return valueLength;
    }

    private bool IsOnPath(string key) => place.Keys[_level - 1] is not { } wanted || wanted == key;

    /// <summary>Of the array in which the reader stands.</summary>
    private bool MayHoldRecords() => !place.IsExclusive || ArrayKey == place.Keys[^1];

    private bool NamesColumns() => place.Kind == JsonKind.Row && JsonColumns.AreUnder(_key);

    private bool LooksLikeRecord(ReadOnlySpan<char> value) =>
        place.Kind switch
        {
            JsonKind.Object => value[0] == '{' && place.FirstKeys.Contains(JsonValues.FirstKey(value).ToString()),
            JsonKind.Row => value[0] == '[',
            _ => value[0] == '"' && !ColumnNames.SaysTime(place.Keys[^1] ?? ""),
        };

    /// <summary>Whether the array's first item is a string or a number.</summary>
    private bool StartsRow()
    {
        for (int index = 1; ; index++)
        {
            char next = text.Buffered(index + 1).At(index);
            if (next is not (' ' or '\t' or '\r' or '\n'))
            {
                return next is not ('[' or '{' or ']');
            }
        }
    }

    /// <summary>Some services write a record bare at one time, and in an envelope at another.</summary>
    private bool IsStrayRecord()
    {
        ReadOnlySpan<char> ahead = text.Buffered(MaxStrayRecordLength);
        int length = JsonValues.Length(ahead[..Math.Min(ahead.Length, MaxStrayRecordLength)]);
        return length > 0
            && place.Keys[0] is { } key
            && ahead[..length].IndexOf($"\"{key}\"".AsSpan()) < 0
            && (ahead[..length].IndexOf('[') < 0 || LooksLikeRecord(ahead));
    }

    private void Enter(Open bracket)
    {
        _open.Push(bracket);
        _level += bracket.IsObject ? 1 : 0;
        if (_open.Count > Limits.MaxNesting)
        {
            throw JsonValues.NestingError(text);
        }
    }

    /// <summary>Reads on until the next value is whole or the text ends, and returns its length.</summary>
    private int BufferValue()
    {
        int minLength = 1;
        while (true)
        {
            ReadOnlySpan<char> buffered = text.Buffered(minLength);
            int length = JsonValues.Length(buffered, endsWithLine: isLineDelimited);
            if (length == JsonValues.TooDeep)
            {
                throw JsonValues.NestingError(text);
            }

            _endedWithinRecord = length == JsonValues.Unfinished;
            if (!_endedWithinRecord)
            {
                return length;
            }

            int lineEnd = isLineDelimited ? buffered.IndexOf('\n') : -1;
            if (lineEnd > 0 || buffered.Length < minLength)
            {
                return lineEnd > 0 ? lineEnd : buffered.Length;
            }

            minLength = 2 * buffered.Length;
        }
    }

    /// <param name="Key">The last one on the way to it.</param>
    private readonly record struct Open(bool IsObject, bool IsElsewhere, string Key);
}
