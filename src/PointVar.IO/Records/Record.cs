namespace PointVar.IO;

/// <summary>The record at which a reader stands. Spans last until it moves on.</summary>
internal abstract class Record
{
    public abstract long Line { get; }

    /// <summary>The whole record, for -Match and for messages.</summary>
    public abstract ReadOnlySpan<char> Text { get; }

    /// <summary>Whether the format itself shows that the record is damaged.</summary>
    public virtual bool IsBroken => false;

    /// <summary>Whether a record that could not be read is part of the layout, such as a rule or a totals row.</summary>
    public virtual bool IsLayout => false;

    /// <summary>Whether the input stops within this field, so that its end may be missing.</summary>
    public virtual bool MayBeCutIn(int column) => false;

    /// <summary>Empty if the record lacks the field.</summary>
    public abstract ReadOnlySpan<char> Field(int column);

    /// <summary>The field as a double, DateTime or Stamp, if the source has types; otherwise null.</summary>
    public virtual object? Typed(int column) => null;

    public virtual bool TryReadStamp(int column, StampReader reader, out Stamp stamp) => reader.TryRead(Field(column), out stamp);
}

/// <summary>The records of a file.</summary>
internal abstract class Records : Record
{
    public abstract Table Table { get; }

    public virtual TimeZoneInfo? Zone => null;

    /// <summary>Says which columns will be asked for, before the first record.</summary>
    public virtual void Select(int[] columns, bool needsExactRows)
    {
    }

    public abstract bool Next();
}

/// <summary>Column names, and the first rows as text, from which to choose the columns.</summary>
internal sealed record Table(string Format, List<string> Columns, IReadOnlyList<string?[]> Rows)
{
    public bool HasHeader { get; init; } = true;

    public bool PresumesDecimalComma { get; init; }

    /// <summary>Whether a column may first appear after the sample, as a JSON key can. Asking for one then adds it.</summary>
    public bool IsOpenEnded { get; init; }

    public IEnumerable<string> Values(int column) => Rows.Select(row => column < row.Length ? row[column] : null).Where(value => !string.IsNullOrWhiteSpace(value))!;
}
