using System.Runtime.CompilerServices;
using PointVar.Numerics;

namespace PointVar.IO;

/// <summary>
/// What follows the time in a line of any layout: a level, and then threads, contexts and a logger.
/// </summary>
/// <param name="Level">Empty if the line shows none.</param>
/// <param name="End">Where the header goes on after the level, or after the time if it has none.</param>
internal readonly record struct PlainHeader(Range Level, int End)
{
    /// <summary>A level stands among the first few items. Brackets with their content are one.</summary>
    private const int MaxItems = 7;

    /// <summary>A host and a program may be plain words. After more of them, the message has begun.</summary>
    private const int MaxPlainWords = 2;

    /// <summary>Brackets that are not closed within so many characters are part of the message.</summary>
    private const int MaxBracketLength = 300;

    [MethodImpl(Arithmetic.Hot)]
    public static PlainHeader Of(ReadOnlySpan<char> record, int timeEnd)
    {
        // klog: E0314 09:30:00.123456 7 file.go:42] message
        if (record.At(1).IsDigit() && Levels.IsLetter(record[0]))
        {
            int close = record.IndexOf("] ".AsSpan());
            return new PlainHeader(Level: 0..1, close < 0 ? timeEnd : close + 2);
        }

        // Some put the level before the time.
        PlainHeader after = FindLevel(record, timeEnd);
        bool mayLead = record[after.Level].IsEmpty && !record.At(0).IsDigit();
        return mayLead ? after with { Level = FindLevel(record[..timeEnd], from: 0).Level } : after;
    }

    /// <summary>Passes over separators, brackets and a logger's name, unless that leaves nothing.</summary>
    [MethodImpl(Arithmetic.Hot)]
    public int MessageStart(ReadOnlySpan<char> record)
    {
        int first = AfterSeparators(record, Math.Min(End, record.Length));
        int start = first;
        while (AfterContext(record, start) is > 0 and var end)
        {
            start = AfterSeparators(record, end);
        }

        return start < record.Length ? start : first;
    }

    [MethodImpl(Arithmetic.Hot)]
    private static PlainHeader FindLevel(ReadOnlySpan<char> record, int from)
    {
        int plainWords = 0;
        int end = from;
        for (int item = 0; item < MaxItems && plainWords <= MaxPlainWords; item++)
        {
            int start = AfterSeparators(record, end);
            if (AfterBrackets(record, start) is > 0 and var closed)
            {
                end = closed;
                if (LevelInBrackets(record, start, end) is { } inside)
                {
                    return new PlainHeader(inside, end);
                }

                continue;
            }

            end = WordEnd(record, start);
            ReadOnlySpan<char> word = record[start..end];
            if (word.IsEmpty || record.At(end) is '=' or '"')
            {
                break;
            }

            if (IsLevel(record, start, end, isFirstWord: plainWords == 0))
            {
                // As in "Error connecting to the server".
                bool startsSentence = IsCapitalised(word) && record.At(end) == ' ' && char.IsLower(record.At(end + 1));
                return new PlainHeader(start..end, startsSentence ? start : end);
            }

            // Monolog: production.ERROR: message
            int dot = word.LastIndexOf('.');
            if (dot > 0 && record.At(end) == ':' && IsLevel(record, start + dot + 1, end, isFirstWord: false))
            {
                return new PlainHeader((start + dot + 1)..end, end);
            }

            // logcat: 1702 8671 D Tag: message, or D/Tag(1702): message
            bool isLetter = word.Length == 1 ? item > 0 : word[1] == '/' && item == 0;
            if (isLetter && plainWords == 0 && Levels.IsLetter(word[0]))
            {
                return new PlainHeader(start..(start + 1), start + 2);
            }

            plainWords += IsPlainWord(word) ? 1 : 0;
        }

        return new PlainHeader(default, from);
    }

    /// <summary>In capitals it may follow other words. LOG and NOTE are everyday words, and need their colon.</summary>
    private static bool IsLevel(ReadOnlySpan<char> record, int start, int end, bool isFirstWord)
    {
        ReadOnlySpan<char> word = record[start..end];
        bool isEverydayWord = word.IsLike("LOG") || word.IsLike("NOTE");
        return Levels.IsWord(word)
            && (isFirstWord || char.IsUpper(word[^1]))
            && (!isEverydayWord || record.At(end) == ':');
    }

    /// <summary>As in [INFO ], &lt;Notice&gt; and Apache's [core:error].</summary>
    private static Range? LevelInBrackets(ReadOnlySpan<char> record, int start, int end)
    {
        ReadOnlySpan<char> inside = record[(start + 1)..(end - 1)].TrimEnd();
        int offset = inside.LastIndexOf(':') + 1;
        offset = inside.Length - inside[offset..].TrimStart().Length;
        return Levels.IsWord(inside[offset..]) ? (start + 1 + offset)..(start + 1 + inside.Length) : null;
    }

    private static int AfterContext(ReadOnlySpan<char> record, int start) =>
        AfterBrackets(record, start) is > 0 and var closed ? closed : AfterLogger(record, start);

    /// <summary>
    /// After a logger's name: a class before a colon or a dash, or a longer dotted name before a dash or a bracket.
    /// 0 if none starts here.
    /// </summary>
    [MethodImpl(Arithmetic.Hot)]
    private static int AfterLogger(ReadOnlySpan<char> record, int start)
    {
        int end = WordEnd(record, start);
        ReadOnlySpan<char> name = record[start..end];
        if (name.At(0).IsDigit() && record[end..].StartsWith(" --- ".AsSpan()))
        {
            // Spring Boot's process id.
            return end;
        }

        int dot = name.LastIndexOf('.');
        if (dot <= 0 || !char.IsLetter(name[0]))
        {
            return 0;
        }

        ReadOnlySpan<char> next = record[end..].TrimStart(' ');
        bool isException = name.EndsWith("Exception".AsSpan()) || name.EndsWith("Error".AsSpan());
        bool isClass = char.IsUpper(name.At(dot + 1)) && !isException && next is [':' or '-', ' ', ..];
        bool isModule = name.IndexOf('.') < dot && record[end..] is [' ', '-', ' ', ..] or [' ', '[', ..];
        return isClass || isModule ? end : 0;
    }

    /// <summary>A dash is a separator only if it stands alone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int AfterSeparators(ReadOnlySpan<char> record, int position)
    {
        while (
            record.At(position) is ' ' or '\t' or '|' or ':' or ',' or ';' or ']' or '>' or ')'
            || (record.At(position) == '-' && record.At(position + 1) is ' ' or '-' or '\t')
        )
        {
            position++;
        }

        return position;
    }

    /// <summary>After the brackets that open here; 0 if none do, or they are not closed in the line.</summary>
    [MethodImpl(Arithmetic.Hot)]
    private static int AfterBrackets(ReadOnlySpan<char> record, int start)
    {
        char open = record.At(start);
        if (open is not ('[' or '<' or '('))
        {
            return 0;
        }

        char close = open switch
        {
            '[' => ']',
            '<' => '>',
            _ => ')',
        };
        int depth = 0;
        int limit = Math.Min(record.Length, start + MaxBracketLength);
        for (int i = start; i < limit && record[i] != '\n'; i++)
        {
            depth += record[i] == open ? 1 : 0;
            depth -= record[i] == close ? 1 : 0;
            if (depth == 0)
            {
                return i + 1;
            }
        }

        return 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WordEnd(ReadOnlySpan<char> record, int position)
    {
        while (record.At(position) is > ' ' and not ('|' or ':' or ',' or ';' or '[' or ']' or '>' or '=' or '"'))
        {
            position++;
        }

        return position;
    }

    private static bool IsCapitalised(ReadOnlySpan<char> word) => char.IsUpper(word[0]) && char.IsLower(word[^1]);

    /// <summary>One that a sentence might have: only letters, and not all capitals.</summary>
    private static bool IsPlainWord(ReadOnlySpan<char> word)
    {
        foreach (char letter in word)
        {
            if (!char.IsLetter(letter))
            {
                return false;
            }
        }

        return !char.IsUpper(word[^1]);
    }
}
