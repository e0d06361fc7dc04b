using PointVar.Numerics;
using PointVar.Patterns;

namespace PointVar;

/// <summary>A step in the rate, with an interval for when or where it came.</summary>
public sealed class RateChange : PlacedResult
{
    internal RateChange(Analysis analysis, double at, double earliest, double latest)
        : base(analysis, new(at))
    {
        Unit = analysis.Units.RateName;
        (TimeLower, XLower) = analysis.Pattern.Window.Locate(earliest);
        (TimeUpper, XUpper) = analysis.Pattern.Window.Locate(latest);
    }

    public DateTime? TimeLower { get; }

    public DateTime? TimeUpper { get; }

    public double? XLower { get; }

    public double? XUpper { get; }

    /// <summary>Since the change before, or the window's start. With a cycle, the mean over a whole one.</summary>
    public double RateBefore { get; internal init; }

    public double RateAfter { get; internal init; }

    /// <summary>Null if there were no events before.</summary>
    public double? Ratio => (RateAfter / RateBefore).OrNull();

    /// <summary>Allows for the search over all times.</summary>
    public double PValue { get; internal init; }

    /// <summary>The cycle that was allowed for: None, Day or Week.</summary>
    public string Cycle { get; internal init; } = "";

    public string Direction => RateAfter > RateBefore ? "Higher" : "Lower";
}
