using System.Runtime.CompilerServices;
using PointVar.Numerics;

namespace PointVar.IO;

/// <summary>The host and the program that syslog writes after the time, as in RFC 3164 and RFC 5424.</summary>
/// <param name="Program">Empty if the line lacks it, as is the level.</param>
/// <param name="End">Where the message starts; 0 if the line has no such header.</param>
internal readonly record struct SyslogHeader(Range Program, Range Level, int End)
{
    /// <summary>Relays and repeats leave some lines without a program.</summary>
    private const double MinShareWithProgram = 0.6;

    /// <summary>A program's name may have blanks, as on macOS, if its process id follows.</summary>
    private const int MaxProgramWords = 3;

    private static readonly string[] Severities =
    [
        "emerg",
        "alert",
        "crit",
        "err",
        "warning",
        "notice",
        "info",
        "debug",
    ];

    /// <summary>
    /// "Connection failed: timeout" has the same form, so the lines must also have process ids, syslog's time, or
    /// the zone that rsyslog and journalctl write.
    /// </summary>
    public static bool IsUsualIn(string[] lines, LogAnchor anchor)
    {
        int withProgram = 0;
        bool isConfirmed = false;
        foreach (ReadOnlySpan<char> line in lines)
        {
            if (!anchor.TryRead(line, out Stamp stamp, out int timeEnd))
            {
                continue;
            }

            ReadOnlySpan<char> host = line[WordAfter(line, timeEnd)];
            SyslogHeader header = Of(line, timeEnd);
            if (!line[header.Program].IsEmpty && !Levels.IsWord(host))
            {
                withProgram++;
                bool hasProcessId = line.At(header.Program.End.Value) == '[';
                bool hasZoneAndPlainName = stamp.HasZone && !char.IsUpper(host[0]);
                bool isYearless = stamp.Year == Stamp.NoYear || anchor.YearPlace is not null;
                isConfirmed |= hasProcessId || isYearless || line[0] == '<' || hasZoneAndPlainName;
            }
        }

        return isConfirmed && withProgram >= MinShareWithProgram * lines.Length;
    }

    /// <summary>Empty if the line lacks it.</summary>
    [MethodImpl(Arithmetic.Hot)]
    public static Range HostOf(ReadOnlySpan<char> record, int timeEnd)
    {
        Range host = WordAfter(record, timeEnd);
        return IsHostName(record[host]) && LevelIn(record, host) is null ? host : default;
    }

    [MethodImpl(Arithmetic.Hot)]
    public static SyslogHeader Of(ReadOnlySpan<char> record, int timeEnd)
    {
        Range host = WordAfter(record, timeEnd);
        if (record.At(0) == '<' && record[..timeEnd].IndexOf(">1 ".AsSpan()) > 0)
        {
            return OfVersion1(record, host);
        }

        if (!IsHostName(record[host]))
        {
            return default;
        }

        // BusyBox and some relays write the facility and the level, after the host or in its place.
        Range next = LevelIn(record, host) is null ? WordAfter(record, host.End.Value) : host;
        Range? level = LevelIn(record, next);
        int programStart = (level is null ? next : WordAfter(record, next.End.Value)).Start.Value;
        (int programEnd, int messageStart) = ProgramAt(record, programStart);
        return new SyslogHeader(programStart..programEnd, level ?? default, messageStart);
    }

    /// <summary>The name of the severity in a leading priority, such as &lt;13&gt;. Empty if there is none.</summary>
    public static ReadOnlySpan<char> Severity(ReadOnlySpan<char> record)
    {
        var cursor = new Cursor(record);
        int priority = 0;
        bool hasPriority = cursor.Take('<') && cursor.TakeNumber(1, 3, out priority) && cursor.Take('>');
        return hasPriority ? SeverityOf(priority) : default;
    }

    public static ReadOnlySpan<char> SeverityOf(int priority) => Severities[priority % Severities.Length].AsSpan();

    /// <summary>As in daemon.err. Null for any other word, such as the host www.example.info.</summary>
    private static Range? LevelIn(ReadOnlySpan<char> record, Range word)
    {
        int dot = record[word].IndexOf('.');
        return dot > 0 && Levels.IsWord(record[word][(dot + 1)..]) ? (word.Start.Value + dot + 1)..word.End : null;
    }

    /// <summary>host program process message-id [structured data] message, with a dash for what is missing.</summary>
    private static SyslogHeader OfVersion1(ReadOnlySpan<char> record, Range host)
    {
        Range program = WordAfter(record, host.End.Value);
        Range process = WordAfter(record, program.End.Value);
        Range data = WordAfter(record, WordAfter(record, process.End.Value).End.Value);
        int end = data.End.Value;
        if (record.At(data.Start.Value) == '[')
        {
            int length = record[data.Start..].IndexOf("] ".AsSpan());
            end = length < 0 ? record.Length : data.Start.Value + length + 1;
        }

        // A message in UTF-8 starts with a byte-order mark.
        end += record.At(end + 1) == '\uFEFF' ? 2 : 0;
        return new SyslogHeader(record[program] is "-" ? default : program, Level: default, end);
    }

    /// <summary>Where the program's name ends and the message starts. Both are the start if there is no name.</summary>
    [MethodImpl(Arithmetic.Hot)]
    private static (int End, int MessageStart) ProgramAt(ReadOnlySpan<char> record, int start)
    {
        int words = 1;
        for (int i = start; i < record.Length && words <= MaxProgramWords && record[i] >= ' '; i++)
        {
            if (record[i] == ':' && record.At(i + 1) <= ' ')
            {
                return words == 1 ? (i, i + 1) : (start, start);
            }

            if (record[i] == '[' && i > start && record[i - 1] != ' ' && AfterProcessId(record, i) is > 0 and var end)
            {
                return (i, record.At(end) == ':' ? end + 1 : end);
            }

            words += record[i] == ' ' ? 1 : 0;
        }

        return (start, start);
    }

    /// <summary>After the digits in the brackets that open here; 0 if they hold anything else.</summary>
    private static int AfterProcessId(ReadOnlySpan<char> record, int open)
    {
        int close = open + 1;
        while (record.At(close).IsDigit())
        {
            close++;
        }

        return close > open + 1 && record.At(close) == ']' ? close + 1 : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Range WordAfter(ReadOnlySpan<char> record, int position)
    {
        while (record.At(position) == ' ')
        {
            position++;
        }

        int end = position;
        while (record.At(end) > ' ')
        {
            end++;
        }

        return position..end;
    }

    private static bool IsHostName(ReadOnlySpan<char> word) =>
        !word.IsEmpty && char.IsLetterOrDigit(word[^1]) && word.IndexOfAny('[', '|', '=') < 0;
}
