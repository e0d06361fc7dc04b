using System.Text;

namespace PointVar.IO;

/// <summary>The escape sequences with which a terminal's text is coloured.</summary>
internal static class ColourCodes
{
    private const char Escape = '\x1B';

    public static bool AreIn(ReadOnlySpan<char> text) => text.IndexOf(Escape) >= 0;

    /// <summary>The text without them. Each is an escape, a bracket, numbers and a letter.</summary>
    public static ReadOnlySpan<char> Without(ReadOnlySpan<char> text)
    {
        if (!AreIn(text))
        {
            return text;
        }

        var plain = new StringBuilder(text.Length);
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] != Escape || text.At(i + 1) != '[')
            {
                plain.Append(text[i]);
                continue;
            }

            i += 2;
            while (text.At(i) is >= '0' and <= '?')
            {
                i++;
            }
        }

        return plain.ToString().AsSpan();
    }
}
