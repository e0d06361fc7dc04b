namespace PointVar.IO;

/// <summary>
/// PowerShell's transcripts, in any language. Each command is a record if the commands have times, and otherwise each
/// session is. The dates in their output are no events.
/// </summary>
internal sealed class TranscriptFormat() : Format("Transcript")
{
    private const string Rule = "**********************";

    public override Layout? Propose(Head head, ReadOptions options)
    {
        string[] lines = head.Lines;
        if (head.FirstWrittenLine != Rule)
        {
            return null;
        }

        // A command's time stands alone between two rules, and a session's below its title.
        FoundTime[] times =
        [
            .. lines.SelectMany((line, index) => FoundTime.In(line, index, StampReader.Usual)).Where(IsHeading),
        ];
        bool IsCommand(FoundTime time) => lines[time.Line - 1] == Rule;
        if ((Array.Find(times, IsCommand) ?? times.FirstOrDefault()) is not { } first)
        {
            return null;
        }

        return new LogLayout(new LogAnchor(first.Place))
        {
            Credit = Layout.DeclaredCredit,
            BannerLines = first.Line,
            SpansLines = true,
        };

        bool IsHeading(FoundTime time) =>
            time.Place is LabelPlace { IsHeading: true, Stamps: RecentNumbers }
            && lines.Skip(time.Line - 2).Take(2).Contains(Rule);
    }
}
