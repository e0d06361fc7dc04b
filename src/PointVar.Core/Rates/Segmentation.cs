using PointVar.Dispersion;
using PointVar.Numerics;
using PointVar.Patterns;
using PointVar.Waves;

namespace PointVar.Rates;

/// <summary>A timeline with steps at some of its edges, and the evidence for each. Steps count from 1.</summary>
internal sealed class Segmentation
{
    /// <summary>A stretch shorter than this share of the window is a burst and not a new level.</summary>
    public const double Shortest = 0.02;

    /// <summary>The waves by which every stretch shows whether it is steady, and those two stretches share.</summary>
    private const int MinOwnWaves = 6;
    private const int WavesAroundStep = 24;

    /// <summary>A step's two sides speak for themselves if this much noisier than the rest. Study: Changes.</summary>
    private const double LocalNoiseRatio = 1.5;

    /// <summary>About the gain that a step needs to be significant.</summary>
    private const double ChargePerStep = 12;

    /// <summary>
    /// Below this score the approximation for the largest of all does not hold, and the chance is high.
    /// </summary>
    private const double MinScore = 1.5;

    private const int MaxSettlingRounds = 10;
    private const double Tiny = 1e-300;

    private readonly int _phases;
    private readonly Stretch[] _stretches;
    private readonly Stretches _fit;
    private readonly double[] _eventsBefore;
    private readonly double[] _exposureBefore;
    private PooledDispersion? _overall;

    /// <param name="bounds">Ascending edges of the timeline, from its first to its last.</param>
    public Segmentation(Timeline line, int phases, int[] bounds)
    {
        Line = line;
        Bounds = bounds;
        _phases = phases;
        _stretches = Arithmetic.Tabulate(bounds.Length - 1, i => new Stretch(line, bounds[i], bounds[i + 1]));
        _fit = new Stretches(_stretches, phases);
        _eventsBefore = new double[line.Edges.Length];
        _exposureBefore = new double[line.Edges.Length];
        for (int piece = 0; piece < line.Counts.Length; piece++)
        {
            _eventsBefore[piece + 1] = _eventsBefore[piece] + line.Counts[piece];
            _exposureBefore[piece + 1] = _exposureBefore[piece] + line.Lengths[piece] * PhaseWeight(piece);
        }
    }

    public Timeline Line { get; }

    public int[] Bounds { get; }

    public int Steps => Bounds.Length - 2;

    public double MeanPhaseWeight => _exposureBefore[^1] / Line.Lengths.Sum();

    private double Length => Line.Edges[^1] - Line.Edges[0];

    private double Events => _eventsBefore[^1];

    private double LogLikelihood => _stretches.Sum(stretch => Fit(stretch.From, stretch.To)) + _fit.PhaseLogLikelihood;

    private PooledDispersion Overall =>
        _overall ??= PooledDispersion.Of(_fit.Waves(PooledDispersion.ExaminedWaves, heedsEvents: true), Events);

    /// <summary>The chance of so large a score anywhere in a steady window (Miller and Siegmund, 1982).</summary>
    public static double OverAllPlaces(double z)
    {
        if (z < MinScore)
        {
            return 1;
        }

        double density = Math.Exp(-z * z / 2) / Math.Sqrt(2 * Math.PI);
        return Math.Min(1, density * ((z - 1 / z) * 2 * Math.Log((1 - Shortest) / Shortest) + 4 / z));
    }

    public bool HasStepNear(int edge) =>
        Enumerable
            .Range(1, Steps)
            .Any(step => Math.Abs(Line.Edges[Bounds[step]] - Line.Edges[edge]) < Shortest * Length);

    /// <summary>The fit in units of one segmentation's noise, less a charge for each step.</summary>
    public double Merit(Segmentation yardstick) =>
        2 * LogLikelihood / yardstick.Overall.Dispersion - ChargePerStep * Steps;

    public double PhaseWeight(int piece) => _fit.PhaseWeights[Line.Phases[piece]];

    /// <summary>Events per unit of exposure between two edges.</summary>
    public double Level(int from, int to) =>
        (_eventsBefore[to] - _eventsBefore[from]) / Math.Max(Tiny, _exposureBefore[to] - _exposureBefore[from]);

    /// <summary>Twice the gain in Poisson log likelihood from a step at an edge between two others.</summary>
    public double Gain(int from, int at, int to) => 2 * (Fit(from, at) + Fit(at, to) - Fit(from, to));

    /// <summary>With the step that gains most, and each step then moved to its best place. Null if none fits.</summary>
    public Segmentation? WithBestStep()
    {
        (int at, double gain) = _stretches
            .Select(stretch => BestStep(stretch.From, stretch.To, Shortest))
            .OrderByDescending(step => step.Gain)
            .First();
        return gain > 0 ? Settled([.. Bounds.Append(at).OrderBy(bound => bound)], Shortest) : null;
    }

    public Segmentation Without(int step) => Settled(BoundsWithout(step), Shortest);

    /// <summary>Once the steps are known to be real, they may come as close as they like.</summary>
    public Segmentation Freed() => Settled([.. Bounds], shortest: 0);

    /// <summary>The larger of the dispersion everywhere and beside a step, so one great burst is no level.</summary>
    public PooledDispersion Noise(int step)
    {
        double before = _stretches[step - 1].Length;
        double after = _stretches[step].Length;
        PooledDispersion Own(int side)
        {
            int waves = Math.Max(MinOwnWaves, (int)(WavesAroundStep * _stretches[side].Length / (before + after)));
            return PooledDispersion.Mean(_fit.Waves(side, waves), _stretches[side].Events);
        }

        var local = PooledDispersion.OfDifference(Own(step - 1), before, Own(step), after);
        PooledDispersion pooled = PooledNoise(step);
        return local.Dispersion > LocalNoiseRatio * pooled.Dispersion
            ? pooled with
            {
                Dispersion = local.Dispersion,
            }
            : pooled;
    }

    public double PValue(int step) => PValue(step, Noise(step));

    /// <summary>The pooled dispersion is the smaller and is known already, so it is tried first.</summary>
    public bool IsSignificant(int step, double level) =>
        PValue(step, PooledNoise(step)) < level && PValue(step) < level;

    private int[] BoundsWithout(int step) => [.. Bounds.Where((_, i) => i != step)];

    private double LevelOf(Stretch stretch) => Level(stretch.From, stretch.To);

    /// <summary>The dispersion everywhere, lowered between two stretches far quieter than a typical event's.</summary>
    private PooledDispersion PooledNoise(int step)
    {
        double typical = _stretches.Sum(stretch => stretch.Events * LevelOf(stretch)) / Math.Max(1, Events);
        double busier = Math.Max(LevelOf(_stretches[step - 1]), LevelOf(_stretches[step]));
        return Overall with { Dispersion = BroadLevel.Scaled(Overall.Dispersion, busier, typical) };
    }

    private double PValue(int step, PooledDispersion noise)
    {
        // With a cycle, the phases' weights must be fitted again without the step.
        double gain =
            _phases == 1
                ? Gain(Bounds[step - 1], Bounds[step], Bounds[step + 1])
                : 2 * (LogLikelihood - new Segmentation(Line, _phases, BoundsWithout(step)).LogLikelihood);
        double fewerEvents = Math.Min(_stretches[step - 1].Events, _stretches[step].Events);
        double score = Math.Sqrt(Math.Max(0, gain) / noise.WithEdges(fewerEvents));
        double tail = Math.Max(Tiny, Tails.Student(score, noise.Freedom));
        return OverAllPlaces(Quantiles.Normal(tail));
    }

    private double Fit(int from, int to)
    {
        double events = _eventsBefore[to] - _eventsBefore[from];
        return events > 0 ? events * Math.Log(Level(from, to)) : 0;
    }

    private (int At, double Gain) BestStep(int from, int to, double shortest)
    {
        double[] edges = Line.Edges;
        double whole = Fit(from, to);
        double margin = shortest * Length;
        int first = Math.Max(from + 1, edges.FirstAtLeast(edges[from] + margin));
        (int At, double Gain) best = (from, 0);
        for (int at = first; at < to && edges[at] <= edges[to] - margin; at++)
        {
            double gain = 2 * (Fit(from, at) + Fit(at, to) - whole);
            if (gain > best.Gain)
            {
                best = (at, gain);
            }
        }

        return best;
    }

    /// <summary>
    /// Steps and the phases' weights depend on each other, so they are fitted in turn until they rest.
    /// </summary>
    private Segmentation Settled(int[] bounds, double shortest, int roundsLeft = MaxSettlingRounds)
    {
        for (int step = 1; step < bounds.Length - 1; step++)
        {
            (int at, double gain) = BestStep(bounds[step - 1], bounds[step + 1], shortest);
            if (gain > 0)
            {
                bounds[step] = at;
            }
        }

        if (bounds.SequenceEqual(Bounds))
        {
            return this;
        }

        var moved = new Segmentation(Line, _phases, bounds);
        return roundsLeft == 0 ? moved : moved.Settled([.. bounds], shortest, roundsLeft - 1);
    }
}
