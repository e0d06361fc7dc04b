using System.Runtime.CompilerServices;

namespace PointVar.Geometry;

/// <summary>Integrates cosines over a polygon by Green's theorem, so the cost is linear in the vertices.</summary>
internal static class CosinesInPolygon
{
    /// <summary>∫ cos(pπs) cos(qπt) over the polygon, as ∮ sin(pπs)/(pπ) cos(qπt) dt, with s and t from 0 to 1 across the bounds.</summary>
    [MethodImpl(Arithmetic.Hot)]
    public static double[,] Integrate(Polygon polygon, int across, int up, Work work)
    {
        var integrals = new double[across, up];
        var (sines, cosines) = (new WaveAxis(0, 2, 2 * across - 1, true), new WaveAxis(0, 1, up, false));
        double[] x = new double[sines.Count], y = new double[up];
        foreach (Edge edge in polygon.Edges)
        {
            work.ThrowIfStopped();
            Edge local = edge.RelativeTo(polygon.Minimum);
            double ds = (local.To.X - local.From.X) / polygon.Side(0), dt = (local.To.Y - local.From.Y) / polygon.Side(1);
            double phase = Math.PI * (across * Math.Abs(ds) + up * Math.Abs(dt));
            int pieces = (int)Math.Ceiling(phase / 3);
            (double Node, double Weight)[] rule = Quadrature.Rule(phase < 0.05 ? 2 : phase < 0.5 ? 4 : 8);
            for (int piece = 0; dt != 0 && piece < pieces; piece++)
            {
                foreach ((double node, double weight) in rule)
                {
                    Point at = local.At((piece + node) / pieces);
                    sines.Evaluate(at.X / polygon.Side(0), x);
                    cosines.Evaluate(at.Y / polygon.Side(1), y);
                    for (int p = 0; p < across; p++)
                    {
                        double factor = (p == 0 ? at.X / polygon.Side(0) : x[2 * p] / (p * Math.PI)) * weight * dt / pieces * polygon.BoundsVolume;
                        for (int q = 0; q < up; q++) integrals[p, q] += factor * y[q];
                    }
                }
            }
        }

        return integrals;
    }
}
