namespace PointVar.IO;

/// <summary>
/// The records of a list. One starts with the opening field, or after an empty line with a field that the record above
/// began with too. A value goes on over any lines that start no field.
/// </summary>
internal sealed class ListRecords(LineReader lines, string opening, Table table) : NamedRecords(table)
{
    /// <summary>So many of a record's first fields may open the next, which lacks those before.</summary>
    private const int MaxOpeningFields = 3;

    /// <summary>
    /// Below this line, Event Viewer and wevtutil write an event's text, which may look like more fields.
    /// </summary>
    private const string Description = "Description:";

    private readonly List<(string Name, int LineStart, int ValueStart)> _fields = [];

    public override long Line => lines.Line;

    public override ReadOnlySpan<char> Text => lines.Current;

    /// <summary>A title, or what follows the last record.</summary>
    public override bool IsLayout => _fields.Count < 2 && !lines.IsUnterminated;

    public override bool MayBeCutIn(int column) =>
        lines.IsUnterminated && _fields is [.., var last] && last.Name == Table.Columns[column];

    public override bool Next()
    {
        if (!lines.NextWritten())
        {
            return false;
        }

        _fields.Clear();
        ClearFields();
        if (ListField.In(lines.Current) is { } first)
        {
            _fields.Add((first.Name, 0, first.ValueStart));
        }

        JoinFields();
        for (int i = 0; i < _fields.Count; i++)
        {
            int end = i + 1 < _fields.Count ? _fields[i + 1].LineStart : Text.Length;
            SetField(_fields[i].Name, ValueIn(Text[_fields[i].ValueStart..end]));
        }

        return true;
    }

    /// <summary>What follows an empty line that is not indented is no longer the value, as in git's log.</summary>
    private static ReadOnlySpan<char> ValueIn(ReadOnlySpan<char> text)
    {
        int gap = text.IndexOf("\n\n".AsSpan()) is >= 0 and var found ? found : text.IndexOf("\n\r\n".AsSpan());
        return gap > 0 && !text[..gap].IsWhiteSpace() ? text[..gap] : text;
    }

    private void JoinFields()
    {
        LineReader.Extent written = lines.Mark;
        bool followsGap = false;
        bool isInDescription = false;
        for (int start = lines.Mark.Consumed; lines.Extend(out ReadOnlySpan<char> added); start = lines.Mark.Consumed)
        {
            if (ListField.In(added) is { } field && (!isInDescription || field.Kind == opening))
            {
                if (field.Kind == opening || (followsGap && OpensRecord(field)))
                {
                    break;
                }

                AddField(field, start);
                isInDescription = added.Trim() is Description;
            }

            followsGap = added.IsWhiteSpace();
            written = followsGap ? written : lines.Mark;
        }

        lines.Mark = written;
    }

    private void AddField(ListField field, int lineStart)
    {
        if (_fields.Count < Limits.MaxColumns)
        {
            _fields.Add((field.Name, lineStart, lineStart + field.ValueStart));
        }
    }

    private bool OpensRecord(ListField field) => _fields.Take(MaxOpeningFields).Any(known => known.Name == field.Name);
}
