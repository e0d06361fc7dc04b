using System.Text;
using PointVar.Numerics;

namespace PointVar.Tests;

/// <summary>Damages input in the ways that readers act on.</summary>
internal static class Mangler
{
    private const int LongCut = 40;

    private static readonly string[] Junk =
    [
        .. "\"'{}[],;:|/\\-+.#<>=&\n\r\t 0199TZe\0\u001b".Select(letter => letter.ToString()),
        "9999",
        "0000",
        "\\u",
        "<![",
        "]]>",
        "<!--",
        "\n\n",
        " PM",
        " +14:00",
        "null",
        "\uD800",
    ];

    /// <summary>
    /// Makes up to six edits, each of which puts junk or a piece of the text itself in place of some.
    /// </summary>
    public static string Mangle(string original, Draws draws)
    {
        var text = new StringBuilder(original);
        int edits = 1 + draws.Index(6);
        for (int edit = 0; edit < edits && text.Length > 1; edit++)
        {
            // The start decides the format, so it is damaged more often.
            int index = draws.Index(draws.Index(3) == 0 ? Math.Min(LongCut, text.Length) : text.Length);
            int removed = draws.Index(10) == 0 ? LongCut : draws.Index(3);
            text.Remove(index, Math.Min(text.Length - index, removed));

            int from = draws.Index(original.Length);
            string piece = original.Substring(from, Math.Min(original.Length - from, 1 + draws.Index(LongCut)));
            text.Insert(index, draws.Index(6) == 0 ? piece : Junk[draws.Index(Junk.Length)], count: draws.Index(3));
        }

        return text.ToString(0, draws.Index(10) == 0 ? draws.Index(text.Length + 1) : text.Length);
    }

    /// <summary>Changes up to three bytes, and may cut off the end.</summary>
    public static byte[] Mangle(byte[] original, Draws draws)
    {
        byte[] bytes = [.. original];
        for (int edit = draws.Index(3); edit < 3; edit++)
        {
            bytes[draws.Index(bytes.Length)] = (byte)draws.Index(256);
        }

        return draws.Index(4) == 0 ? [.. bytes.Take(draws.Index(bytes.Length))] : bytes;
    }
}
