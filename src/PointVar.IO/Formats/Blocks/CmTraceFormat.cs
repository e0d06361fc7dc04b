namespace PointVar.IO;

/// <summary>The logs of Configuration Manager and Intune, in the clients' spelling and in the servers'.</summary>
internal sealed class CmTraceFormat() : Format("CMTrace")
{
    /// <summary>A log that was cut to size may start in the middle of a long record.</summary>
    private const int MaxLinesAbove = 200;

    public override Layout? Propose(Head head, ReadOptions options)
    {
        if (!head.Lines.Take(MaxLinesAbove).Any(line => CmTraceRecords.EndsRecord(line.AsSpan())))
        {
            return null;
        }

        var empty = new Table("a CMTrace log", ["timestamp"], []);
        return new CmTraceLayout(new CmTraceRecords(head.Open(), empty).Sample()) { Credit = Layout.DeclaredCredit };
    }
}

internal sealed record CmTraceLayout(Table Table) : Layout(Table)
{
    public override bool HasOwnTime => true;

    public override Records Open(LineReader lines, Table table, bool isStart) => new CmTraceRecords(lines, table);
}
