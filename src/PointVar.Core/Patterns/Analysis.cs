using PointVar.Numerics;

namespace PointVar.Patterns;

/// <summary>A pattern, with the choices that every analysis of it shares.</summary>
internal sealed record Analysis(PointPattern Pattern, TimeUnit Per, double ConfidenceLevel, Work Work)
{
    /// <summary>The zone whose clock defines days and weeks.</summary>
    public TimeZoneInfo Zone => Pattern.Provenance.Zone ?? TimeZoneInfo.Local;

    public Units Units => Units.Of(Pattern.Window, Per) with { IsShare = Sample.Population is not null };

    public Sample Sample => Pattern.Sample;

    /// <summary>The chance left in each tail of a two-sided interval.</summary>
    public double Tail => (1 - ConfidenceLevel) / 2;
}
