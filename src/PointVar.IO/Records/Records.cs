namespace PointVar.IO;

/// <summary>The records of a file.</summary>
internal abstract class Records : Record
{
    public abstract Table Table { get; }

    /// <summary>The zone that the format prescribes, if any.</summary>
    public virtual TimeZoneInfo? Zone => null;

    /// <summary>Says which columns will be asked for, before the first record.</summary>
    /// <param name="needsExactRows">Whether a row of the wrong length is broken, as numbers shift unseen.</param>
    public virtual void Select(int[] columns, bool needsExactRows) { }

    /// <summary>Moves to the next record. False at the end.</summary>
    public abstract bool Next();
}
