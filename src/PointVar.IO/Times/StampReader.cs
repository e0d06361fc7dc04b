namespace PointVar.IO;

/// <summary>Reads timestamps: the usual spellings, or the one that -TimeFormat names.</summary>
internal abstract class StampReader
{
    /// <summary>Longer than any usual spelling, so that a message is not copied only to be refused.</summary>
    protected const int MaxLength = 99;

    public static StampReader Usual { get; } = new UsualTimes();

    /// <summary>False if the user named a format.</summary>
    public virtual bool IsUsual => false;

    /// <param name="format">A .NET format, or the name of a <see cref="TimeScale"/>.</param>
    public static StampReader For(string? format, CultureInfo? culture)
    {
        if (format is null)
        {
            return culture is null ? Usual : new CultureTimes(culture);
        }

        int scale = Array.FindIndex(NumericTimes.Names, name =>
            name.Equals(format, StringComparison.OrdinalIgnoreCase)
        );
        if (scale >= 0)
        {
            return new NumericTimes((TimeScale)scale);
        }

        return new FormattedTimes(format, culture ?? CultureInfo.InvariantCulture);
    }

    /// <summary>The length of the timestamp at the start of a text, or 0.</summary>
    public abstract int Scan(ReadOnlySpan<char> text, out Stamp stamp);

    /// <summary>A whole text that is a timestamp.</summary>
    public virtual bool TryRead(ReadOnlySpan<char> text, out Stamp stamp) =>
        Scan(text, out stamp) == text.Length && text.Length > 0;

    public bool IsStamp(string? text) => text is not null && TryRead(text.AsSpan(), out _);
}
