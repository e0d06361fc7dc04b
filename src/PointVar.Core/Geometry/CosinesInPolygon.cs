using System.Runtime.CompilerServices;
using PointVar.Numerics;

namespace PointVar.Geometry;

/// <summary>
/// Integrates cosines over a polygon by Green's theorem, so the cost is linear in the vertices:
/// ∫ cos(pπs) cos(qπt) = ∮ sin(pπs)/(pπ) cos(qπt) dt, with s and t from 0 to 1 across the bounds.
/// </summary>
internal sealed class CosinesInPolygon
{
    /// <summary>An edge is cut so that the shortest wave turns by at most so many radians along a piece.</summary>
    private const double MaxPhasePerPiece = 3;

    private readonly Polygon _polygon;
    private readonly int _across;
    private readonly int _up;
    private readonly double[,] _integrals;

    /// <summary>The periodic waves on twice the side, of which number 2p is sin(pπs).</summary>
    private readonly WaveAxis _sineAxis;
    private readonly WaveAxis _cosineAxis;
    private readonly double[] _sines;
    private readonly double[] _cosines;

    private CosinesInPolygon(Polygon polygon, int across, int up)
    {
        _polygon = polygon;
        _across = across;
        _up = up;
        _integrals = new double[across, up];
        _sineAxis = new WaveAxis(Origin: 0, Side: 2, Count: 2 * across - 1, IsPeriodic: true);
        _cosineAxis = new WaveAxis(Origin: 0, Side: 1, Count: up, IsPeriodic: false);
        _sines = new double[_sineAxis.Count];
        _cosines = new double[up];
    }

    /// <summary>The integrals for p &lt; <paramref name="across"/> and q &lt; <paramref name="up"/>.</summary>
    public static double[,] Integrate(Polygon polygon, int across, int up, Work work)
    {
        var cosines = new CosinesInPolygon(polygon, across, up);
        foreach (Edge edge in polygon.Edges)
        {
            work.ThrowIfStopped();
            cosines.AddEdge(edge.RelativeTo(polygon.Minimum));
        }

        return cosines._integrals;
    }

    /// <summary>The less the waves turn along an edge, the fewer nodes it needs. Detailed outlines gain most.</summary>
    private static int QuadratureOrder(double phase) =>
        phase switch
        {
            < 0.05 => 2,
            < 0.5 => 4,
            _ => 8,
        };

    [MethodImpl(Arithmetic.Hot)]
    private void AddEdge(Edge edge)
    {
        double width = _polygon.Side(0);
        double height = _polygon.Side(1);
        double ds = (edge.To.X - edge.From.X) / width;
        double dt = (edge.To.Y - edge.From.Y) / height;
        if (dt == 0)
        {
            return;
        }

        double phase = Math.PI * (_across * Math.Abs(ds) + _up * Math.Abs(dt));
        int pieces = (int)Math.Ceiling(phase / MaxPhasePerPiece);
        (double Node, double Weight)[] rule = Quadrature.Rule(QuadratureOrder(phase));
        for (int piece = 0; piece < pieces; piece++)
        {
            foreach ((double node, double weight) in rule)
            {
                Point place = edge.At((piece + node) / pieces);
                double s = place.X / width;
                _sineAxis.Evaluate(s, _sines);
                _cosineAxis.Evaluate(place.Y / height, _cosines);
                for (int p = 0; p < _across; p++)
                {
                    double antiderivative = p == 0 ? s : _sines[2 * p] / (p * Math.PI);
                    AddCosines(p, antiderivative * weight * dt / pieces * _polygon.BoundsVolume);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddCosines(int p, double factor)
    {
        double[,] integrals = _integrals;
        double[] cosines = _cosines;
        for (int q = 0; q < cosines.Length; q++)
        {
            integrals[p, q] += factor * cosines[q];
        }
    }
}
