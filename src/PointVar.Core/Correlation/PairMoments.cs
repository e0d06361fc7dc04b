using PointVar.Dispersion;
using PointVar.Numerics;
using PointVar.Patterns;

namespace PointVar.Correlation;

/// <summary>
/// The sums of f over pairs of events from which the moments of θ̂ = Σ≠ f(x, y) follow, gathered a pair of places at a
/// time.
/// </summary>
internal sealed class PairMoments(PointSet points)
{
    /// <summary>For one event at each place, Σ f over the other events.</summary>
    private readonly double[] _perEvent = new double[points.Length];

    /// <summary>Σ≠ f(x, y)².</summary>
    public double Squares { get; private set; }

    /// <summary>Adds an unordered pair of different places.</summary>
    public void AddPair(int i, int j, double f)
    {
        _perEvent[i] += f * points.EventsAt(j);
        _perEvent[j] += f * points.EventsAt(i);
        Squares += 2 * f * f * points.EventsAt(i) * points.EventsAt(j);
    }

    /// <summary>Adds the pairs among the events that share one place.</summary>
    public void AddTies(int place, double f)
    {
        double others = points.EventsAt(place) - 1;
        _perEvent[place] += f * others;
        Squares += f * f * points.EventsAt(place) * others;
    }

    /// <summary>θ̂, split by the block of x.</summary>
    public double[] SumByBlock(PairBlocks blocks)
    {
        var parts = new double[blocks.Grid.Count];
        for (int i = 0; i < points.Length; i++)
        {
            parts[blocks.BlockOf[i]] += points.EventsAt(i) * _perEvent[i];
        }

        return parts;
    }

    /// <summary>Σ≠ f(x, y) f(x, z), over three different events.</summary>
    public double Triples()
    {
        double sum = 0;
        for (int i = 0; i < points.Length; i++)
        {
            sum += points.EventsAt(i) * _perEvent[i].Squared();
        }

        return sum - Squares;
    }
}
