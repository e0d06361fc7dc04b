namespace PointVar.Geometry;

/// <summary>Integrates a smoothing kernel over a polygon.</summary>
internal sealed class KernelInPolygon(SmoothingKernel kernel)
{
    /// <summary>
    /// In polar coordinates the integral is ∮ M(r) dθ, with M the kernel's mass per radian out to r. Away from the boundary's
    /// nearby edges M is whole, so only they need be visited, unless the place lies on one.
    /// </summary>
    public double Integrate(Polygon polygon, Point place)
    {
        double whole = kernel.MassWithin(kernel.Range.Squared());
        Edge[] edges = [.. polygon.EdgesNear(place, kernel.Range)];
        bool isOnEdge = edges.Any(edge => edge.Distance < 1e-9 * kernel.Range);
        double sum = isOnEdge || !polygon.Contains(place) ? 0 : 2 * Math.PI * whole;
        foreach (Edge edge in isOnEdge ? polygon.Edges.Select(edge => edge.RelativeTo(place)) : edges)
        {
            double Turn(double from, double to) => Math.Atan2(new Edge(edge.At(from), edge.At(to)).Cross, edge.At(from).Dot(edge.At(to)));
            (double enters, double leaves) = edge.Chord(kernel.Range.Squared());
            (enters, leaves) = (enters.Clamp(0, 1), leaves.Clamp(0, 1));
            sum += whole * (isOnEdge ? Turn(0, enters) + Turn(leaves, 1) : -Turn(enters, leaves));
            int order = kernel.Shape != KernelShape.Gaussian || (edge.To - edge.From).Length < kernel.Bandwidth / 10 ? 2 : 24;
            if (leaves > enters) sum += edge.Cross * Quadrature.Integrate(along => Math.Max(1e-12 * kernel.Range.Squared(), edge.At(along).Dot(edge.At(along))) is var square ? kernel.MassWithin(square) / square : 0, enters, leaves, order);
        }

        return sum;
    }

}
