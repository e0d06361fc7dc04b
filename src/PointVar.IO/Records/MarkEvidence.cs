namespace PointVar.IO;

/// <summary>What some numbers show about their decimal mark.</summary>
internal sealed class MarkEvidence
{
    /// <summary>Numbers that need a decimal point, such as 2.5, less those that need a decimal comma.</summary>
    private readonly int _pointLead;

    /// <summary>Numbers such as 2.125 and 2,125, whose one mark may be for decimals or for thousands.</summary>
    private readonly List<string> _ambiguous = [];

    public MarkEvidence(IEnumerable<string> values)
    {
        foreach (string value in values.Where(value => Numbers.HasMark(value.AsSpan())))
        {
            bool fitsPoint = Numbers.WithPoint.TryRead(value.AsSpan(), out _);
            bool fitsComma = Numbers.WithComma.TryRead(value.AsSpan(), out _);
            if (fitsPoint && fitsComma)
            {
                _ambiguous.Add(value);
            }
            else if (fitsPoint || fitsComma)
            {
                _pointLead += fitsPoint ? 1 : -1;
            }
            else
            {
                continue;
            }

            Example ??= value;
            if (value.Contains(","))
            {
                CommaExample ??= value;
            }
        }
    }

    /// <summary>The first number that has a point or a comma, if any.</summary>
    public string? Example { get; }

    /// <summary>The first number that has a comma, if any.</summary>
    public string? CommaExample { get; }

    /// <summary>The spelling that more of the numbers need, or null for neither.</summary>
    public Numbers? Majority =>
        _pointLead switch
        {
            > 0 => Numbers.WithPoint,
            < 0 => Numbers.WithComma,
            0 => null,
        };

    /// <summary>By how many numbers the majority leads.</summary>
    public int Lead => Math.Abs(_pointLead);

    /// <summary>How many ambiguous numbers a spelling would read as thousands.</summary>
    public int ThousandsUnder(Numbers spelling) => _ambiguous.Count(value => spelling.HasThousandsMark(value.AsSpan()));

    /// <summary>Whether a spelling would make counts of all the ambiguous numbers.</summary>
    public bool AreCountsUnder(Numbers spelling) =>
        _ambiguous.TrueForAll(value => spelling.TryRead(value.AsSpan(), out double number) && Numbers.IsCount(number));
}
