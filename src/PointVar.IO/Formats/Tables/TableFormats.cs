namespace PointVar.IO;

/// <summary>Rows whose fields lie between commas, semicolons, tabs or bars, or that have one field.</summary>
internal sealed class DelimitedFormat() : Format("Csv")
{
    public override Layout? Propose(Head head, ReadOptions options) =>
        options.Delimiter == ' ' ? null : TableSniffer.FindDelimited(head, options);
}

/// <summary>Rows whose fields are set apart by blanks, as from Format-Table.</summary>
internal sealed class AlignedFormat() : Format("Columns")
{
    public override Layout? Propose(Head head, ReadOptions options) =>
        options.Delimiter is null or ' ' ? TableSniffer.FindSpaced(head, options) : null;
}
