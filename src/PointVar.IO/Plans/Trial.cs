using PointVar.Diagnostics;

namespace PointVar.IO;

/// <summary>What a plan makes of the first records of a text.</summary>
/// <param name="Events">The records whose time can be read; for places, those of the right shape.</param>
/// <param name="Lines">Those of all the records, without banners and headers.</param>
/// <param name="ForeignLines">Those of the records that are not in the format at all.</param>
/// <param name="FirstLine">That of the first event, or 0 if there is none.</param>
internal sealed record Trial(int Events, int Lines, int ForeignLines, long FirstLine)
{
    /// <summary>
    /// The share of the lines that the plan explains. A damaged record of the right shape is explained.
    /// </summary>
    public double Share => Lines == 0 ? 1 : 1 - (double)ForeignLines / Lines;

    public static Trial Of(ReadPlan plan, Head head, bool isStart = true, int maxEvents = Limits.SampleRows)
    {
        Records records = plan.Open(head.Open(), isStart);
        Selection? selection = plan.Refusal is null ? plan.Selection : null;
        TimeReader? times = selection is { IsTime: true } ? new TimeReader(selection, records.Table) : null;
        records.Select(selection?.AllColumns ?? [], needsExactRows: times is null);
        var trial = new Trial(Events: 0, Lines: 0, ForeignLines: 0, FirstLine: 0);
        for (int tried = 0; tried < Limits.SampleRows && trial.Events < maxEvents && Next(records); tried++)
        {
            trial = trial.With(records, isEvent: !records.IsBroken && (times?.TryRead(records, out _) ?? true));
        }

        return trial;
    }

    /// <summary>A limit that is passed here is passed again by the read, which reports it.</summary>
    private static bool Next(Records records)
    {
        try
        {
            return records.Next();
        }
        catch (PointVarException exception) when (exception.Fault == Fault.LimitsExceeded)
        {
            return false;
        }
    }

    private static int LinesIn(ReadOnlySpan<char> text)
    {
        int lines = 1;
        for (int end = text.IndexOf('\n'); end >= 0; end = text.IndexOf('\n'))
        {
            text = text[(end + 1)..];
            lines++;
        }

        return lines;
    }

    private Trial With(Records record, bool isEvent)
    {
        int lines = LinesIn(record.Text);
        if (isEvent)
        {
            return new Trial(Events + 1, Lines + lines, ForeignLines, Events == 0 ? record.Line : FirstLine);
        }

        int foreignLines = record.IsForeign ? lines : 0;
        return record.IsLayout ? this : this with { Lines = Lines + lines, ForeignLines = ForeignLines + foreignLines };
    }
}
