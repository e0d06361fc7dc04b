using System.Runtime.CompilerServices;
using PointVar.Numerics;

namespace PointVar.IO;

/// <summary>The parts of a log's line. Their names are those of fields.</summary>
internal enum LinePart
{
    Host,
    Program,
    Level,
    Client,
    Method,
    Path,
    Query,
    Status,
    Bytes,
    Referrer,
    UserAgent,
    Message,
}

/// <summary>Finds the parts of one record at a time, and remembers where they are.</summary>
/// <param name="timeIsPair">Whether the time is one of the line's pairs, so that no header ends at it.</param>
internal sealed class LineParts(bool isSyslog, bool timeIsPair)
{
    private static readonly string[] LevelKeys = ["level", "lvl", "severity", "loglevel"];
    private static readonly string[] MessageKeys = ["msg", "message"];

    private int _timeEnd;
    private SyslogHeader? _syslog;
    private PlainHeader? _plain;
    private AccessLine? _access;

    public static LinePart[] All { get; } = (LinePart[])Enum.GetValues(typeof(LinePart));

    /// <param name="timeEnd">Where the next record's time ends.</param>
    public void MoveTo(int timeEnd)
    {
        _timeEnd = timeEnd;
        _syslog = null;
        _plain = null;
        _access = null;
    }

    /// <summary>False if the record lacks the part.</summary>
    [MethodImpl(Arithmetic.Hot)]
    public bool TryRead(ReadOnlySpan<char> record, LinePart part, out ReadOnlySpan<char> text)
    {
        text = part switch
        {
            LinePart.Host => isSyslog ? record[SyslogHeader.HostOf(record, _timeEnd)] : default,
            LinePart.Program => record[Syslog(record).Program],
            LinePart.Level => Level(record),
            LinePart.Message => Message(record),
            _ => Access(record).Read(record, part),
        };
        return !text.IsEmpty || part == LinePart.Message;
    }

    private static ReadOnlySpan<char> FirstOfKeys(ReadOnlySpan<char> record, string[] keys)
    {
        foreach (string key in keys)
        {
            if (Pairs.TryFind(record, key, out ReadOnlySpan<char> value))
            {
                return value;
            }
        }

        return default;
    }

    /// <summary>The default if the line has none.</summary>
    private SyslogHeader Syslog(ReadOnlySpan<char> record) =>
        isSyslog ? _syslog ??= SyslogHeader.Of(record, _timeEnd) : default;

    /// <summary>In syslog, that of the program's own message.</summary>
    private PlainHeader Plain(ReadOnlySpan<char> record) =>
        _plain ??= PlainHeader.Of(record, Math.Max(_timeEnd, Syslog(record).End));

    private int MessageStart(ReadOnlySpan<char> record) =>
        Syslog(record).End is > 0 and var end ? end : Plain(record).MessageStart(record);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private AccessLine Access(ReadOnlySpan<char> record) =>
        _access ??= AccessLine.Of(record, start: Syslog(record).End, _timeEnd);

    [MethodImpl(Arithmetic.Hot)]
    private ReadOnlySpan<char> Level(ReadOnlySpan<char> record)
    {
        ReadOnlySpan<char> level = record[Syslog(record).Level];
        if (level.IsEmpty)
        {
            level = record[Plain(record).Level];
        }

        if (level.IsEmpty)
        {
            level = FirstOfKeys(record, LevelKeys);
        }

        return level.IsEmpty ? SyslogHeader.Severity(record) : level;
    }

    /// <summary>What follows the header. If that is all pairs, it is the one that is called a message.</summary>
    [MethodImpl(Arithmetic.Hot)]
    private ReadOnlySpan<char> Message(ReadOnlySpan<char> record)
    {
        ReadOnlySpan<char> rest = timeIsPair ? default : record[MessageStart(record)..].Trim();
        if (rest.IsEmpty)
        {
            rest = record.Trim();
        }

        // auditd's first msg holds the time.
        ReadOnlySpan<char> named = Pairs.Lead(rest) || timeIsPair ? FirstOfKeys(rest, MessageKeys) : default;
        return named.IsEmpty || named.StartsWith("audit(".AsSpan()) ? rest : named;
    }
}
