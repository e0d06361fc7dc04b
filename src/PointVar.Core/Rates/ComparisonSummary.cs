using PointVar.Diagnostics;

namespace PointVar.Rates;

/// <summary>A comparison's result as one sentence.</summary>
internal static class ComparisonSummary
{
    /// <summary>Larger changes read better as multiples than as percentages.</summary>
    private const double MaxRatioAsPercent = 3;

    public static string Of(RateComparison row, string subject, int comparisons)
    {
        if (row.Rate == 0 && row.ReferenceRate == 0)
        {
            return "There were no events on either side, so no change was seen, and one of any size could have been "
                + "missed.";
        }

        string rates = $"{Prose.Number(row.Rate)}{Prose.Per(row.Unit)} against {Prose.Number(row.ReferenceRate)}";
        string interval = $"{Prose.Percent(row.ConfidenceLevel)} interval";
        if (row.IsSignificant)
        {
            string direction = row.Direction.ToLowerInvariant();
            return $"The rate is {direction}: {rates} {subject}, {Size(row)} ({interval} {Range(row)}).";
        }

        bool isSignificantAlone = row.PValue < 1 - row.ConfidenceLevel;
        string among = isSignificantAlone ? Invariant($" once all {comparisons} comparisons are allowed for") : "";
        return $"No change was found{among}: {rates} {subject}, though a change of {Range(row)} could have been "
            + $"missed ({interval}).";
    }

    private static string Range(RateComparison row) =>
        row.Upper switch
        {
            null => $"{Prose.Number(row.Lower)} times or more",
            { } upper when upper < MaxRatioAsPercent => $"{Prose.Change(row.Lower)} to {Prose.Change(upper)}",
            { } upper => $"{Prose.Number(row.Lower)} to {Prose.Number(upper)} times",
        };

    private static string Size(RateComparison row) =>
        row.Ratio switch
        {
            null => "where there were no events",
            { } ratio when row.Upper < MaxRatioAsPercent => $"a change of {Prose.Change(ratio)}",
            { } ratio => $"or {Prose.Number(ratio)} times as many",
        };
}
