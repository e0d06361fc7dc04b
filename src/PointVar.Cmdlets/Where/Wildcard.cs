using System.Globalization;
using System.Runtime.CompilerServices;
using PointVar.Numerics;

namespace PointVar.Cmdlets;

/// <summary>A pattern of -like. One of plain text and stars is matched without making a string of each value.</summary>
internal sealed class Wildcard
{
    private readonly WildcardPattern _pattern;
    private readonly StringComparison _comparison;

    /// <summary>The texts between the stars; null if the pattern needs PowerShell's own matcher.</summary>
    private readonly string[]? _parts;

    public Wildcard(string pattern, bool heedsCase)
    {
        _pattern = new WildcardPattern(pattern, heedsCase ? WildcardOptions.None : WildcardOptions.IgnoreCase);
        _comparison = heedsCase ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;

        // PowerShell folds case by the current culture, and Turkish has another small I.
        bool foldsAsUsual = char.ToLower('I', CultureInfo.CurrentCulture) == 'i';
        bool isPlain = pattern.AsSpan().IsPrintableAscii() && pattern.IndexOfAny(['?', '[', ']', '`']) < 0;
        _parts = isPlain && foldsAsUsual ? pattern.Split('*') : null;
    }

    /// <summary>Null if the pattern is not valid.</summary>
    [MethodImpl(Arithmetic.Hot)]
    public bool? IsMatch(ReadOnlySpan<char> text)
    {
        if (_parts is not null && text.IsPrintableAscii())
        {
            return HasParts(text, _parts);
        }

        try
        {
            return _pattern.IsMatch(text.ToString());
        }
        catch (WildcardPatternException)
        {
            return null;
        }
    }

    [MethodImpl(Arithmetic.Hot)]
    private bool HasParts(ReadOnlySpan<char> text, string[] parts)
    {
        if (parts.Length == 1 || !text.StartsWith(parts[0].AsSpan(), _comparison))
        {
            return parts.Length == 1 && text.Equals(parts[0].AsSpan(), _comparison);
        }

        text = text[parts[0].Length..];
        for (int i = 1; i < parts.Length - 1; i++)
        {
            int found = text.IndexOf(parts[i].AsSpan(), _comparison);
            if (found < 0)
            {
                return false;
            }

            text = text[(found + parts[i].Length)..];
        }

        return text.EndsWith(parts[^1].AsSpan(), _comparison);
    }
}
