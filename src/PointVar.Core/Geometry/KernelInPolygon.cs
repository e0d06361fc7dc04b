using PointVar.Numerics;

namespace PointVar.Geometry;

/// <summary>
/// Integrates a smoothing kernel over a polygon. In polar coordinates the integral is ∮ M(r) dθ, with M the kernel's
/// mass per radian out to r.
/// </summary>
internal sealed class KernelInPolygon(SmoothingKernel kernel)
{
    /// <summary>A place within this share of the kernel's range from an edge lies on it.</summary>
    private const double OnEdgeShare = 1e-9;

    /// <summary>M(r)/r² has a limit at 0, and is taken no nearer than this share of the squared range.</summary>
    private const double MinSquaredShare = 1e-12;

    /// <summary>Exact for the polynomial kernels, and enough for a Gaussian along a short edge.</summary>
    private const int LowOrder = 2;

    /// <summary>For a Gaussian along an edge that may cross all of it.</summary>
    private const int HighOrder = 24;

    /// <summary>An edge is short if more than this many fit in the bandwidth.</summary>
    private const double ShortEdgesPerBandwidth = 10;

    /// <summary>
    /// Beyond the range M is whole, so only the nearby edges are visited, unless the place is on one.
    /// </summary>
    public double Integrate(Polygon polygon, Point place)
    {
        double squaredRange = kernel.Range.Squared();
        double wholeMass = kernel.MassWithin(squaredRange);
        Edge[] nearby = [.. polygon.EdgesNear(place, kernel.Range)];
        bool isOnEdge = nearby.Any(edge => edge.Distance < OnEdgeShare * kernel.Range);
        bool isInside = !isOnEdge && polygon.Contains(place);
        IEnumerable<Edge> edges = isOnEdge ? polygon.Edges.Select(edge => edge.RelativeTo(place)) : nearby;

        double sum = isInside ? 2 * Math.PI * wholeMass : 0;
        foreach (Edge edge in edges)
        {
            (double enters, double leaves) = edge.Chord(squaredRange);
            enters = enters.Clamp(0, 1);
            leaves = leaves.Clamp(0, 1);

            // Off the boundary the whole angle is known, 2π or 0, and the part within the range is taken from it.
            double angleBeyondRange = isOnEdge
                ? edge.Angle(0, enters) + edge.Angle(leaves, 1)
                : -edge.Angle(enters, leaves);
            sum += wholeMass * angleBeyondRange;
            if (leaves > enters)
            {
                sum += IntegrateChord(edge, enters, leaves);
            }
        }

        return sum;
    }

    /// <summary>∫ M(r) dθ along the part of an edge that is within the range, where dθ = cross/r² ds.</summary>
    private double IntegrateChord(Edge edge, double enters, double leaves)
    {
        double MassOverSquare(double share)
        {
            double square = Math.Max(MinSquaredShare * kernel.Range.Squared(), edge.At(share).SquaredLength);
            return kernel.MassWithin(square) / square;
        }

        bool isShort = (edge.To - edge.From).Length < kernel.Bandwidth / ShortEdgesPerBandwidth;
        int order = kernel.Shape != KernelShape.Gaussian || isShort ? LowOrder : HighOrder;
        return edge.Cross * Quadrature.Integrate(MassOverSquare, enters, leaves, order);
    }
}
