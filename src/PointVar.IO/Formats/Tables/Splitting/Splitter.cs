namespace PointVar.IO;

/// <summary>
/// Cuts a record into fields. A CSV library would do for well-formed files, but reports need the physical line and the
/// raw text, and one stray quote must cost one line and not the rest of the file.
/// </summary>
internal abstract class Splitter
{
    /// <summary>
    /// As the number of fields wanted: those of the widest table, and one to show that a row has more.
    /// </summary>
    public const int All = Limits.MaxColumns + 1;

    /// <summary>
    /// Finds at least the first <paramref name="wanted"/> fields, if they exist, joining lines as quotes require.
    /// </summary>
    public abstract void Split(LineReader lines, int wanted, List<FieldRange> fields);

    /// <summary>Every field, trimmed, as a sample keeps it.</summary>
    public string[] SplitAll(LineReader lines)
    {
        var fields = new List<FieldRange>();
        Split(lines, All, fields);
        return [.. fields.Select(field => Table.Cell(field.In(lines.Current).Trim()))];
    }
}
