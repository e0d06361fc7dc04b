namespace PointVar.IO;

/// <summary>
/// The template of a record's message. While templates are still being learnt, it may yet be merged into another.
/// </summary>
/// <param name="stated">The template itself, for records that need none to be learnt.</param>
internal sealed class TemplateField(Field message, Field? stated, Templates templates) : TextField
{
    private Template? _current;

    /// <summary>Every record is learnt from, so that no filter changes another record's template.</summary>
    public void MoveTo(Record record)
    {
        ReadOnlySpan<char> own = stated is null ? default : stated.In(record);
        _current = (own.IsEmpty ? null : templates.AsStated(own)) ?? templates.Of(message.In(record));
    }

    public override bool TryRead(Record record, out ReadOnlySpan<char> text)
    {
        text = _current!.Text.AsSpan();
        return true;
    }

    public override ReadOnlySpan<char> KeyIn(Record record) => _current!.Key.AsSpan();

    public override Func<string> Keep(Record record)
    {
        Template template = _current!;
        return () => template.Final.Text;
    }
}
