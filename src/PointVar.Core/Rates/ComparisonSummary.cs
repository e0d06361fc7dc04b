using PointVar.Diagnostics;
using PointVar.Patterns;

namespace PointVar.Rates;

/// <summary>A comparison's result in words.</summary>
internal static class ComparisonSummary
{
    /// <summary>Larger changes read better as multiples than as percentages.</summary>
    private const double MaxRatioAsPercent = 3;

    /// <summary>A limit beyond this multiple, or this fraction, reads as no limit.</summary>
    private const double MaxShownRatio = 1e4;

    /// <summary>An interval that leaves room for such a multiple, or such a fraction, settles nothing.</summary>
    private const double MaxUsefulRatio = 3;

    /// <summary>A history of fewer stretches leaves their noise uncertain enough to widen the interval much.</summary>
    private const double MinStretches = 10;

    /// <summary>If bursts make up less of the noise than this, more events would hardly narrow the interval.</summary>
    private const double MinBurstShare = 0.5;

    public static string Of(RateComparison row, Comparison comparison, int comparisons)
    {
        if (row.Rate == 0 && row.ReferenceRate == 0)
        {
            return "There were no events on either side, so no change was seen, and one of any size could have been "
                + "missed.";
        }

        bool isShare = comparison.Analysis.Units.IsShare;
        string noun = isShare ? "share" : "rate";
        string hours = comparison.Cycle is null ? "" : "at such hours ";
        string rates =
            $"{Prose.Rate(row.Rate, row.Unit)} against {Prose.Rate(row.ReferenceRate, isShare ? row.Unit : null)} "
            + (comparison.Reference is null ? $"{comparison.Subject} {hours}".TrimEnd() : hours + comparison.Subject);
        string interval = $"{Prose.Percent(row.ConfidenceLevel)} interval";
        if (row.IsSignificant)
        {
            return $"The {noun} is {row.Direction.ToLowerInvariant()}: {rates}, {Size(row)} ({interval} {Range(row)}).";
        }

        bool isSignificantAlone = row.PValue < 1 - row.ConfidenceLevel;
        string among = isSignificantAlone ? Invariant($" once all {comparisons} comparisons are allowed for") : "";
        if (row.Lower >= 1 / MaxUsefulRatio && row.Upper <= MaxUsefulRatio)
        {
            return $"No change was found{among}: {rates}, though a change of {Range(row)} could have been missed "
                + $"({interval}).";
        }

        string remedy = isSignificantAlone ? "Fewer comparisons would help." : Remedy(comparison);
        return $"Can't tell whether the {noun} changed{among}: {rates}, which fits {Range(row)} ({interval}). {remedy}";
    }

    private static string Remedy(Comparison comparison)
    {
        Contrast contrast = comparison.Contrast;
        if (
            comparison.Reference is not { } reference
            || contrast.BurstDispersion >= MinBurstShare * contrast.Dispersion
        )
        {
            return "More events would help: use a larger window on each side, or merge groups.";
        }

        double shorter = Math.Min(comparison.Current.Exposure, reference.Exposure);
        double longer = Math.Max(comparison.Current.Exposure, reference.Exposure);
        Units units = comparison.Analysis.Units;
        string stretch = units.IsShare ? $"{Prose.Number(shorter)} events" : units.Describe(shorter);
        return longer < MinStretches * shorter
            ? $"More history would help, to show how much stretches of {stretch} differ by themselves."
            : $"Stretches of {stretch} differ that much by themselves; a longer one or a narrower filter may help.";
    }

    private static string Range(RateComparison row)
    {
        double lower = row.Lower < 1 / MaxShownRatio ? 0 : row.Lower;
        double? upper = row.Upper > MaxShownRatio * Math.Max(1, row.Ratio ?? 1) ? null : row.Upper;
        return upper switch
        {
            null when lower == 0 => "any ratio",
            null => $"{Prose.Number(lower)} times or more",
            { } limit when limit < MaxRatioAsPercent => $"{Prose.Change(lower)} to {Prose.Change(limit)}",
            { } limit => $"{Prose.Number(lower)} to {Prose.Number(limit)} times",
        };
    }

    private static string Size(RateComparison row) =>
        row.Ratio switch
        {
            null => "where there were no events",
            { } ratio when row.Upper < MaxRatioAsPercent => $"a change of {Prose.Change(ratio)}",
            { } ratio => $"or {Prose.Number(ratio)} times as {(row.Unit == Prose.ShareUnit ? "high" : "many")}",
        };
}
