using PointVar.Geometry;

namespace PointVar.Intensity;

internal enum BandMethod
{
    Auto,
    Exact,
    Bootstrap,
    Clustered,
}

/// <summary>What the user chose for a band. Whatever is null is chosen from the events.</summary>
internal sealed record BandRequest(
    BandMethod Method = BandMethod.Auto,
    KernelShape Kernel = KernelShape.Uniform,
    double? Bandwidth = null,
    double? Step = null,
    Point[]? Places = null,
    bool IsSimultaneous = false
);
