namespace PointVar.Rates;

/// <summary>A timeline with steps at some of its edges, and the evidence for each.</summary>
internal sealed class Segmentation
{
    /// <summary>A stretch shorter than this share of the window is a burst and not a new level.</summary>
    public const double Shortest = 0.02;

    /// <summary>The waves that every stretch has to show whether it is steady.</summary>
    private const int OwnWaves = 6;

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

    private double LogLikelihood => Enumerable.Range(0, Steps + 1).Sum(i => Fit(Bounds[i], Bounds[i + 1])) + _fit.PhaseLogLikelihood;

    private PooledDispersion Overall => _overall ??= PooledDispersion.Of(_fit.Waves(PooledDispersion.ExaminedWaves, heedsEvents: true), _eventsBefore[^1]);

    public bool HasStepNear(int edge) => Enumerable.Range(1, Steps).Any(step => Math.Abs(_line.Edges[Bounds[step]] - _line.Edges[edge]) < Shortest * Length);

    /// <summary>The fit in units of one segmentation's noise, less a charge for each step of about what significance asks.</summary>
    public double Merit(Segmentation yardstick) => 2 * LogLikelihood / yardstick.Overall.Dispersion - 12 * Steps;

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
        PooledDispersion Own(int side) => PooledDispersion.Mean(_fit.Waves(side, Math.Max(OwnWaves, (int)(4 * OwnWaves * _stretches[side].Length / both))), _stretches[side].Events);
        var local = PooledDispersion.OfDifference(Own(step - 1), _stretches[step - 1].Length, Own(step), _stretches[step].Length);
        return local.Dispersion > 1.5 * Borrowed(step).Dispersion ? Overall with { Dispersion = local.Dispersion } : Borrowed(step);
    }

    /// <summary>The chance of so large a gain anywhere in a steady window (Miller and Siegmund, 1982).</summary>
    public double PValue(int step) => PValue(step, Noise(step));

    /// <summary>The borrowed dispersion is the smaller and is known already, so it is tried first.</summary>
    public bool IsSignificant(int step, double level) => PValue(step, Borrowed(step)) < level && PValue(step) < level;

    /// <summary>The dispersion everywhere, lowered for a step between two stretches far quieter than a typical event's.</summary>
    private PooledDispersion Borrowed(int step)
    {
        double typical = _stretches.Sum(stretch => stretch.Events * Level(stretch.From, stretch.To)) / Math.Max(1, _eventsBefore[^1]);
        return Overall with { Dispersion = BroadLevel.Scaled(Overall.Dispersion, Math.Max(Level(Bounds[step - 1], Bounds[step]), Level(Bounds[step], Bounds[step + 1])), typical) };
    }

    private double PValue(int step, PooledDispersion noise)
    {
        // With a cycle, the phases' weights must be fitted again without the step.
        double gain = _phases == 1 ? Gain(Bounds[step - 1], Bounds[step], Bounds[step + 1]) : 2 * (LogLikelihood - new Segmentation(_line, _phases, [.. Bounds.Where((_, i) => i != step)]).LogLikelihood);
        double score = Math.Sqrt(Math.Max(0, gain) / noise.WithEdges(Math.Min(_stretches[step - 1].Events, _stretches[step].Events)));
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

    /// <summary>Steps and the phases' weights depend on each other, so they are fitted in turn until they rest.</summary>
    private Segmentation Settled(int[] bounds, double shortest, int roundsLeft = 10)
    {
        for (int step = 1; step < bounds.Length - 1; step++)
            if (Best(bounds[step - 1], bounds[step + 1], shortest) is { Gain: > 0 } best) bounds[step] = best.At;
        if (bounds.SequenceEqual(Bounds)) return this;
        var moved = new Segmentation(_line, _phases, bounds);
        return roundsLeft == 0 ? moved : moved.Settled([.. bounds], shortest, roundsLeft - 1);
    }
}
