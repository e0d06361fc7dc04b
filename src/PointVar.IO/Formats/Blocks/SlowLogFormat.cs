namespace PointVar.IO;

/// <summary>The log of slow queries of MySQL and MariaDB.</summary>
internal sealed class SlowLogFormat() : Format("MySqlSlow")
{
    /// <summary>The server's greeting has three.</summary>
    private const int MaxLinesAbove = 20;

    public override Layout? Propose(Head head, ReadOptions options)
    {
        if (!head.Lines.Take(MaxLinesAbove).Any(line => line.StartsWith(SlowLogRecords.User, StringComparison.Ordinal)))
        {
            return null;
        }

        var empty = new Table("a log of slow queries", ["timestamp"], []) { IsOpenEnded = true };
        return new SlowLogLayout(new SlowLogRecords(head.Open(), empty).Sample()) { Credit = Layout.DeclaredCredit };
    }
}

internal sealed record SlowLogLayout(Table Table) : Layout(Table)
{
    public override bool HasOwnTime => true;

    public override Records Open(LineReader lines, Table table, bool isStart) => new SlowLogRecords(lines, table);
}
