namespace PointVar.IO;

/// <summary>Column names, and the first rows as text, from which to choose the columns.</summary>
internal sealed record Table(string Format, List<string> Columns, IReadOnlyList<string?[]> Rows)
{
    public bool HasHeader { get; init; } = true;

    /// <summary>Whether the layout hints at decimal commas, as semicolons between fields do.</summary>
    public bool PresumesDecimalComma { get; init; }

    /// <summary>Whether a column may first appear after the sample, as a JSON key can. Naming one adds it.</summary>
    public bool IsOpenEnded { get; init; }

    /// <summary>Whether the format writes numbers with a decimal point in every culture.</summary>
    public bool PrescribesDecimalPoint => Format is "JSON" or "JSON Lines";

    public IEnumerable<int> ColumnIndices => Enumerable.Range(0, Columns.Count);

    /// <summary>A column's values in the first rows, without the blank ones.</summary>
    public IEnumerable<string> Values(int column) =>
        Rows.Select(row => column < row.Length ? row[column] : null)
            .OfType<string>()
            .Where(value => !string.IsNullOrWhiteSpace(value));
}
