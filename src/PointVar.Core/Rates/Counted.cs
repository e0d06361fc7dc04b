namespace PointVar.Rates;

/// <summary>A count, and the exposure that makes it comparable with another.</summary>
internal readonly record struct Counted(double Count, double Exposure)
{
    public double Rate => Count / Exposure;
}
