namespace PointVar.Tests;

/// <summary>
/// An estimate with its limits. A missing limit is NaN, which covers nothing and fails any check of width.
/// </summary>
internal readonly record struct Interval(double Estimate, double Lower, double Upper)
{
    public double Width => Upper - Lower;

    public static Interval Of(double? estimate, double? lower, double? upper) =>
        new(estimate ?? double.NaN, lower ?? double.NaN, upper ?? double.NaN);

    public bool Covers(double truth) => Lower <= truth && truth <= Upper;
}
