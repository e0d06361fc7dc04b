namespace PointVar.IO;

/// <summary>The template with which a program made its message, as Serilog writes it.</summary>
internal sealed class ProgramTemplateField(Field column) : TextField
{
    /// <summary>One with no place for a value may have had its values put into it.</summary>
    public override bool TryRead(Record record, out ReadOnlySpan<char> text) =>
        column.TryRead(record, out text) && text.IndexOf('{') >= 0;
}

/// <summary>The template of a request: its method, its path with ids and file names masked, and its status.</summary>
internal sealed class RequestTemplateField(Field method, Field path, Field status) : TextField
{
    /// <summary>Deeper parts of a path name a page rather than a kind of page.</summary>
    private const int MaxSegments = 3;

    /// <summary>A longer part is a title or a token.</summary>
    private const int MaxSegmentLength = 24;

    private readonly TextBuffer _template = new();

    public override bool TryRead(Record record, out ReadOnlySpan<char> text)
    {
        text = path.In(record);
        if (text.At(0) != '/')
        {
            return false;
        }

        _template.Length = 0;
        _template.Append(method.In(record));
        _template.Append(' ');
        AppendPath(text);
        _template.Append(' ');
        _template.Append(status.In(record));
        text = _template.Text;
        return true;
    }

    /// <summary>A version such as v2 is no id.</summary>
    private static bool IsVariable(ReadOnlySpan<char> segment) =>
        segment is not ['v', >= '0' and <= '9']
        && (segment.Length > MaxSegmentLength || segment.IndexOfAny("0123456789.".AsSpan()) >= 0);

    private void AppendPath(ReadOnlySpan<char> rest)
    {
        for (int segments = 0; !rest.IsEmpty; segments++)
        {
            int slash = segments < MaxSegments ? rest[1..].IndexOf('/') : -1;
            ReadOnlySpan<char> segment = slash < 0 ? rest[1..] : rest.Slice(1, slash);
            _template.Append('/');
            _template.Append(segments == MaxSegments || IsVariable(segment) ? Shapes.Mask.AsSpan() : segment);
            rest = rest[(1 + segment.Length)..];
        }
    }
}
