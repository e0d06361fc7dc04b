using PointVar.Numerics;
using PointVar.Patterns;

namespace PointVar.Waves;

/// <summary>Pieces [From, To) of a timeline, over which the rate is steady but for the cycle.</summary>
internal sealed record Stretch(Timeline Line, int From, int To)
{
    public double Events { get; } = Line.Counts.Mean(From, To) * (To - From);

    public double Length => Line.Edges[To] - Line.Edges[From];

    public IEnumerable<int> Pieces => Enumerable.Range(From, To - From);

    public static Stretch Whole(Timeline line) => new(line, 0, line.Counts.Length);
}
