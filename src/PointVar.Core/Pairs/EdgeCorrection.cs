namespace PointVar.Pairs;

/// <summary>The weight e(x, y) of a pair.</summary>
internal enum EdgeCorrection
{
    /// <summary>1/γ(y − x).</summary>
    Translation,

    /// <summary>k(x, y)/|W|, where 1/k is the share of the sphere about x through y that lies in the window.</summary>
    Isotropic,

    /// <summary>1/|W|.</summary>
    None,
}
