namespace PointVar;

/// <summary>A timeline with steps at some of its edges, and the evidence for each.</summary>
internal sealed class Segmentation
{
    /// <summary>A stretch shorter than this share of the window is a burst and not a new level.</summary>
    public const double Shortest = 0.02;

    /// <summary>The waves that every stretch has to show whether it is steady.</summary>
    private const int OwnWaves = 4;

    private readonly Timeline _line;
    private readonly int _phases;
    private readonly Stretch[] _stretches;
    private readonly Stretches _fit;
    private readonly double[] _eventsBefore, _exposureBefore;
    private PooledDispersion? _overall;

    /// <param name="bounds">Ascending edges of the timeline, from its first to its last.</param>
    public Segmentation(Timeline line, int phases, int[] bounds)
    {
        (_line, _phases, Bounds) = (line, phases, bounds);
        _stretches = Arithmetic.Tabulate(bounds.Length - 1, i => new Stretch(line, bounds[i], bounds[i + 1]));
        _fit = new(_stretches, phases);
        (_eventsBefore, _exposureBefore) = (new double[line.Edges.Length], new double[line.Edges.Length]);
        for (int piece = 0; piece < line.Counts.Length; piece++)
            (_eventsBefore[piece + 1], _exposureBefore[piece + 1]) = (_eventsBefore[piece] + line.Counts[piece], _exposureBefore[piece] + line.Lengths[piece] * PhaseWeight(piece));
    }

    public int[] Bounds { get; }

    public int Steps => Bounds.Length - 2;

    private double Length => _line.Edges[^1] - _line.Edges[0];

    private PooledDispersion Overall => _overall ??= PooledDispersion.Of(_fit.Waves(), _eventsBefore[^1]);

    public double PhaseWeight(int piece) => _fit.PhaseWeights[_line.Phases[piece]];

    /// <summary>Events per unit of exposure between two edges.</summary>
    public double Level(int from, int to) => (_eventsBefore[to] - _eventsBefore[from]) / Math.Max(1e-300, _exposureBefore[to] - _exposureBefore[from]);

    /// <summary>Twice the gain in Poisson log likelihood from a step at an edge between two others.</summary>
    public double Gain(int from, int at, int to) => 2 * (Fit(from, at) + Fit(at, to) - Fit(from, to));

    /// <summary>With the step that gains most, and then each step moved to its best place between its neighbours. Null if none fits.</summary>
    public Segmentation? WithBestStep()
    {
        (int At, double Gain) best = Enumerable.Range(0, Steps + 1).Select(i => Best(Bounds[i], Bounds[i + 1], Shortest)).OrderByDescending(step => step.Gain).First();
        return best.Gain > 0 ? Settled([.. Bounds.Append(best.At).OrderBy(bound => bound)], Shortest) : null;
    }

    /// <summary>Steps count from 1.</summary>
    public Segmentation Without(int step) => Settled([.. Bounds.Where((_, i) => i != step)], Shortest);

    /// <summary>Once the steps are known to be real, they may come as close as they like.</summary>
    public Segmentation Freed() => Settled([.. Bounds], 0);

    /// <summary>The larger of the dispersion everywhere and that on the step's two sides, so that one great burst is not a new level.</summary>
    public PooledDispersion Noise(int step)
    {
        double both = _stretches[step - 1].Length + _stretches[step].Length;
        IEnumerable<WavePower> Waves(int side) => _fit.Waves(side, Math.Max(OwnWaves, (int)(4 * OwnWaves * _stretches[side].Length / both)));
        var local = PooledDispersion.Mean(Waves(step - 1).Concat(Waves(step)), _stretches[step - 1].Events + _stretches[step].Events);
        return local.Dispersion > 1.5 * Overall.Dispersion ? local : Overall;
    }

    /// <summary>The chance of so large a gain anywhere in a steady window (Miller and Siegmund, 1982).</summary>
    public double PValue(int step)
    {
        PooledDispersion noise = Noise(step);
        double score = Math.Sqrt(Math.Max(0, Gain(Bounds[step - 1], Bounds[step], Bounds[step + 1])) / noise.Dispersion);
        return OverAllPlaces(Quantiles.Normal(Math.Max(1e-300, Tails.Student(score, noise.Freedom))));
    }

    public static double OverAllPlaces(double z) =>
        z < 1.5 ? 1 : Math.Min(1, Math.Exp(-z * z / 2) / Math.Sqrt(2 * Math.PI) * ((z - 1 / z) * 2 * Math.Log((1 - Shortest) / Shortest) + 4 / z));

    private double Fit(int from, int to) => _eventsBefore[to] > _eventsBefore[from] ? (_eventsBefore[to] - _eventsBefore[from]) * Math.Log(Level(from, to)) : 0;

    private (int At, double Gain) Best(int from, int to, double shortest)
    {
        (int At, double Gain) best = (from, 0);
        double whole = Fit(from, to), margin = shortest * Length;
        for (int at = Math.Max(from + 1, _line.Edges.FirstAtLeast(_line.Edges[from] + margin)); at < to && _line.Edges[at] <= _line.Edges[to] - margin; at++)
            if (2 * (Fit(from, at) + Fit(at, to) - whole) is var gain && gain > best.Gain) best = (at, gain);
        return best;
    }

    private Segmentation Settled(int[] bounds, double shortest)
    {
        for (int step = 1; step < bounds.Length - 1; step++)
            if (Best(bounds[step - 1], bounds[step + 1], shortest) is { Gain: > 0 } best) bounds[step] = best.At;
        return new(_line, _phases, bounds);
    }
}
