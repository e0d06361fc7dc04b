namespace PointVar.IO;

/// <summary>A shape, or several that are one message. Its tokens are words, masks and single marks.</summary>
internal sealed class Template(string text)
{
    private static int _made;
    private Template? _mergedInto;
    private int? _hash;

    /// <summary>A short text that no other template has, and that is quicker to look up than its own.</summary>
    public string Key { get; } = Invariant($"{Interlocked.Increment(ref _made)}");

    public string Text => text;

    public string[] Tokens => field ??= Split(text);

    /// <summary>The records that had it, until it was merged.</summary>
    public long Records { get; set; }

    /// <summary>How many shapes it stands for.</summary>
    public int Variety { get; private set; } = 1;

    public bool IsMerged => _mergedInto is not null;

    /// <summary>Itself, or what it has become part of.</summary>
    public Template Final => _mergedInto?.Final ?? this;

    public static bool IsWord(string token) => token == Shapes.Mask || !Shapes.EndsWord(token[0]);

    public static string[] Split(string text)
    {
        var tokens = new List<string>();
        for (int start = 0; start < text.Length; start += tokens[^1].Length)
        {
            int end = start + 1;
            while (!Shapes.EndsWord(text[start]) && end < text.Length && !Shapes.EndsWord(text[end]))
            {
                end++;
            }

            bool isMask = text.AsSpan(start).StartsWith(Shapes.Mask.AsSpan());
            string? common = text[start] == ' ' ? " " : null;
            tokens.Add(isMask ? Shapes.Mask : common ?? text[start..end]);
        }

        return [.. tokens];
    }

    /// <summary>A hash of all the tokens but one, in constant time.</summary>
    public int HashWithout(int index)
    {
        int Part(int i) => unchecked(TextIndex.HashOf(Tokens[i].AsSpan()) * (2 * i + 1));

        _hash ??= Enumerable.Range(0, Tokens.Length).Aggregate(0, (sum, i) => unchecked(sum + Part(i)));
        return unchecked(_hash.Value - Part(index));
    }

    public void MergeInto(Template general)
    {
        _mergedInto = general;
        general.Records += Records;
        general.Variety += Variety;
    }
}
