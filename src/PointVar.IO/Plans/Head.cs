namespace PointVar.IO;

/// <summary>The start of a text, or of what is left of it, from which its format is detected.</summary>
/// <param name="Written">When the source was last written, in UTC.</param>
/// <param name="IsWhole">Whether nothing follows it.</param>
internal sealed record Head(string Source, DateTime Written, string Text, bool IsWhole)
{
    /// <summary>More than the sampled rows, since lines may be blank or continue a record.</summary>
    private const int MaxLines = 4 * Limits.SampleRows;

    public string[] Lines => field ??= FirstLines();

    public string FirstWrittenLine => Array.Find(Lines, line => !string.IsNullOrWhiteSpace(line)) ?? "";

    /// <summary>Looks ahead from where a reader stands, and leaves it there.</summary>
    public static Head Of(LineReader lines, DateTime written, int length = Limits.HeadLength) =>
        new(lines.Source, written, lines.Ahead(length, out bool isWhole), isWhole);

    public LineReader Open() => LineReader.Over(Source, Text);

    /// <summary>The first so many lines.</summary>
    public Head Take(int lines) =>
        lines >= Lines.Length ? this : new(Source, Written, string.Join("\n", Lines.Take(lines)) + "\n", false);

    private string[] FirstLines()
    {
        var lines = new List<string>();
        LineReader reader = Open();
        while (lines.Count < MaxLines && reader.Next())
        {
            lines.Add(reader.Current.ToString());
        }

        return [.. lines];
    }
}
