namespace PointVar.Geometry;

/// <summary>
/// The share of each sphere about one place that lies in the window. The sphere must pass through the window.
/// </summary>
internal abstract class SphereShare
{
    /// <summary>A sphere with no more than this only touches the window, and its pair is left uncorrected.</summary>
    private const double MinShare = 1e-9;

    public double At(double radius)
    {
        double share = Share(radius);
        return share > MinShare ? share : 1;
    }

    protected abstract double Share(double radius);
}
