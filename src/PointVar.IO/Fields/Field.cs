namespace PointVar.IO;

/// <summary>Something that a source's records have by name. Its text lasts until the reader moves on.</summary>
internal abstract class Field
{
    /// <summary>False if the record lacks it.</summary>
    public abstract bool TryRead(Record record, out ReadOnlySpan<char> text);

    /// <summary>Empty if the record lacks it.</summary>
    public ReadOnlySpan<char> In(Record record) => TryRead(record, out ReadOnlySpan<char> text) ? text : default;

    /// <summary>A text that differs between records whose values differ, but for blanks around them.</summary>
    public virtual ReadOnlySpan<char> KeyIn(Record record) => In(record).Trim();

    public virtual FieldValue ValueIn(Record record) =>
        TryRead(record, out ReadOnlySpan<char> text) ? FieldValue.Of(text) : default;

    /// <summary>The text without blanks around it, to be asked for after the last record.</summary>
    public virtual Func<string> Keep(Record record)
    {
        string text = In(record).Trim().ToString();
        return () => text;
    }
}

/// <summary>A field that is text even if it spells a number.</summary>
internal abstract class TextField : Field
{
    public override FieldValue ValueIn(Record record) =>
        TryRead(record, out ReadOnlySpan<char> text) ? FieldValue.OfText(text) : default;
}

/// <summary>The same text for every record.</summary>
/// <param name="value">Null if they all lack the field.</param>
internal sealed class FixedField(string? value) : TextField
{
    public override bool TryRead(Record record, out ReadOnlySpan<char> text)
    {
        text = value.AsSpan();
        return value is not null;
    }
}

/// <summary>A group of -Match.</summary>
internal sealed class MatchGroupField(RecordFields fields, int number) : Field
{
    public override bool TryRead(Record record, out ReadOnlySpan<char> text)
    {
        string? value = fields.Match?.Groups[number] is { Success: true } group ? group.Value : null;
        text = value.AsSpan();
        return value is not null;
    }
}

/// <summary>The message of a record that has none of its own: its other values, with blanks between them.</summary>
internal sealed class JoinedField(int[] columns) : TextField
{
    private readonly TextBuffer _joined = new();

    public override bool TryRead(Record record, out ReadOnlySpan<char> text)
    {
        _joined.Length = 0;
        foreach (int column in columns)
        {
            if (record.Field(column).Trim() is { IsEmpty: false } value)
            {
                _joined.Append(value);
                _joined.Append(' ');
            }
        }

        text = _joined.Text.TrimEnd();
        return true;
    }
}

/// <summary>One field, or another where a record lacks it.</summary>
internal sealed class EitherField(Field first, Field second) : Field
{
    public override bool TryRead(Record record, out ReadOnlySpan<char> text) =>
        first.TryRead(record, out text) || second.TryRead(record, out text);

    public override FieldValue ValueIn(Record record) =>
        first.ValueIn(record) is { Kind: not ValueKind.Missing } value ? value : second.ValueIn(record);
}

/// <summary>The name of a level that journald gives as syslog's number.</summary>
internal sealed class SeverityField(Field priority) : TextField
{
    public override bool TryRead(Record record, out ReadOnlySpan<char> text)
    {
        text = priority.In(record) is [>= '0' and <= '7' and var digit]
            ? SyslogHeader.SeverityOf(digit - '0')
            : default;
        return !text.IsEmpty;
    }
}
