using PointVar.Numerics;

namespace PointVar.Patterns;

/// <summary>Watched time, weighted by how busy each part of it is expected to be.</summary>
internal sealed class Exposure
{
    private readonly double[] _edges;
    private readonly double[] _weights;
    private readonly double[] _before;

    /// <param name="edges">Ascending watched times, from 0.</param>
    /// <param name="weights">The weight between each two edges.</param>
    public Exposure(double[] edges, double[] weights)
    {
        _edges = edges;
        _weights = weights;
        _before = Vectors.RunningSums(Arithmetic.Tabulate(weights.Length, i => weights[i] * (edges[i + 1] - edges[i])));
    }

    public double Total => _before[^1];

    public static Exposure Even(EventSeries series) => new([0, series.Length], [1]);

    public double Before(double watched)
    {
        int piece = Cuts.IndexOf(_edges, watched);
        return _before[piece] + _weights[piece] * (watched - _edges[piece]);
    }
}
