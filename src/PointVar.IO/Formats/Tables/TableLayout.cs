namespace PointVar.IO;

/// <summary>How a text is cut into a table.</summary>
/// <param name="FirstLine">The first line after the header.</param>
internal sealed record TableLayout(Splitter Splitter, TableShape Shape, long FirstLine)
{
    /// <summary>With no header, only a tidy file is a table. Others may be logs with stack traces.</summary>
    private const double TidyRegularity = 0.9;

    /// <summary>Null for columns that are set apart by blanks.</summary>
    public char? Delimiter => (Splitter as DelimiterSplitter)?.Delimiter;

    /// <summary>Whether a text that can be read both as this table and as a plain log is the table.</summary>
    public bool OutranksLog(LogAnchor anchor)
    {
        if (Shape.HasKnownNames)
        {
            return true;
        }

        // Without known names, the time must have a whole field to itself.
        bool cutsTimeInTwo = Delimiter == ',' && anchor.HasCommaFraction;
        if (!Shape.HasStamps || cutsTimeInTwo)
        {
            return false;
        }

        bool hasFullHeader = Shape.HeaderIndex is not null && Shape.Header.Length >= Shape.Width - 1;
        bool isTidy = Shape.Regularity > TidyRegularity && Delimiter is ',' or ';' or '\t' or TableSniffer.NoDelimiter;
        return hasFullHeader || isTidy;
    }
}
