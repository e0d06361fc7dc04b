using System.Text.RegularExpressions;

namespace PointVar.IO;

/// <summary>
/// One record a query. Older servers write the line with the time only when the second has changed, and in their own
/// zone; the query's Unix time then stands in for it.
/// </summary>
internal sealed class SlowLogRecords(LineReader lines, Table table) : NamedRecords(table)
{
    public const string User = "# User@Host:";

    private const string Time = "# Time:";
    private const string UnixTime = "SET timestamp=";

    /// <summary>As in "Query_time: 2.1  Rows_sent: 1".</summary>
    private static readonly Regex Figure = new(@"(?<= )(\w+): +([^\s:]+)(?!\S)");

    private Stamp? _lastWritten;
    private Stamp? _stamp;

    public override long Line => lines.Line;

    public override ReadOnlySpan<char> Text => lines.Current;

    public override bool IsBroken => _stamp is null;

    public override bool TryReadStamp(int column, StampReader reader, out Stamp stamp)
    {
        stamp = _stamp.GetValueOrDefault();
        return true;
    }

    /// <summary>What comes before the first query is the server's greeting.</summary>
    public override bool Next()
    {
        do
        {
            if (!lines.Next())
            {
                return false;
            }
        } while (!Starts(lines.Current, Time) && !Starts(lines.Current, User));

        ClearFields();
        bool hasTimeLine = Starts(Text, Time);
        if (hasTimeLine)
        {
            SetField("timestamp", Text[Time.Length..]);
            _lastWritten = Scan(Text[Time.Length..]);
        }

        _stamp = _lastWritten;
        JoinQuery(hasTime: hasTimeLine && _stamp is { Offset: not Stamp.NoOffset });
        return true;
    }

    private static bool Starts(ReadOnlySpan<char> line, string start) => line.StartsWith(start.AsSpan());

    private static Stamp? Scan(ReadOnlySpan<char> text)
    {
        text = text.Trim();
        bool isRead = DateScanner.Scan(text, out Stamp stamp) > 0 || TerseTimes.Instance.Scan(text, out stamp) > 0;
        return isRead ? stamp : null;
    }

    private void JoinQuery(bool hasTime)
    {
        bool awaitsUser = Starts(Text, Time);
        ReadFigures(Text);
        for (LineReader.Extent before = lines.Mark; lines.Extend(out ReadOnlySpan<char> added); before = lines.Mark)
        {
            if (Starts(added, Time) || (Starts(added, User) && !awaitsUser))
            {
                lines.Mark = before;
                return;
            }

            awaitsUser = false;
            ReadFigures(added);
            if (
                !hasTime
                && Starts(added, UnixTime)
                && RecentNumbers.Unix.Scan(added[UnixTime.Length..], out Stamp set) > 0
            )
            {
                _stamp = set;
                hasTime = true;
            }
        }
    }

    private void ReadFigures(ReadOnlySpan<char> line)
    {
        const int MaxLength = 1000;
        if (Starts(line, User))
        {
            ReadOnlySpan<char> account = line[User.Length..];
            SetField("User", account[..Math.Max(0, account.IndexOf('['))]);
        }
        else if (Starts(line, "# ") && !Starts(line, Time) && line.Length <= MaxLength)
        {
            foreach (Match figure in Figure.Matches(line.ToString()))
            {
                SetField(figure.Groups[1].Value, figure.Groups[2].Value.AsSpan());
            }
        }
    }
}
