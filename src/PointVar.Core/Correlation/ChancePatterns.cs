using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Patterns;

namespace PointVar.Correlation;

/// <summary>
/// Patterns of independent events that are like a given one in all else: their number, their rounding, and the fit of
/// any model. A fit takes up part of a pattern's chance clumps, so a test against patterns that ignored it would be
/// too cautious. Given the sums on which the fit depends, it does not matter what the true coefficients are.
/// </summary>
internal sealed class ChancePatterns
{
    /// <summary>The share of their free variance that the sums may keep. Study: Randomness, with a model.</summary>
    private const double MinLooseness = 0.02;

    /// <summary>The swaps, as a multiple of those in which the sums forget their start. Study: Randomness.</summary>
    private const double Relaxations = 10;

    /// <summary>A cell of a sliver may have volume on paper and no place that tests as inside.</summary>
    private const int MaxTriesInCell = 1000;

    private readonly Region _window;
    private readonly IntensityCells _cells;
    private readonly double[] _expectedThrough;
    private readonly Lattice _lattice;
    private readonly double[] _observedSums;

    /// <summary>The part of the window in which events are compared.</summary>
    private readonly Region _compared;

    /// <param name="maxEvents">
    /// A larger pattern is thinned at random to about this many, which keeps independent events independent.
    /// </param>
    public ChancePatterns(Analysis analysis, IntensityCells cells, int maxEvents, Draws draws)
    {
        _window = analysis.Sample.Region;
        _cells = cells;
        _expectedThrough = Vectors.RunningSums(cells.Expected);
        _lattice = new Lattice(analysis.Sample, roundsDown: analysis.Units.IsTime);

        // The exposure of a lattice's outermost sites is unknown.
        Sample interior = analysis.Sample.Interior();
        _compared = interior.Region;
        Point[] events = [.. Thinned(interior.Points, maxEvents / interior.Count, draws).Select(_lattice.NearestSite)];
        Observed = ToSample(events);
        _observedSums = ScoreSums(events);
    }

    public Sample Observed { get; }

    public Sample Draw(Draws draws)
    {
        Point[] events = Arithmetic.Tabulate((int)Observed.Count, _ => DrawEvent(draws));
        if (_cells.Scores.Length > 0)
        {
            MatchSums(events, draws);
        }

        return ToSample(events);
    }

    /// <summary>Each event with a given chance, by skipping a geometric number at a time.</summary>
    private static IEnumerable<Point> Thinned(PointSet points, double chance, Draws draws)
    {
        double Skip() => chance >= 1 ? 1 : 1 + Math.Floor(draws.Exponential(-1 / Math.Log(1 - chance)));

        double passed = 0;
        double next = Skip();
        for (int i = 0; i < points.Length; i++)
        {
            passed += points.EventsAt(i);
            while (next <= passed)
            {
                yield return points[i];
                next += Skip();
            }
        }
    }

    private Sample ToSample(Point[] events) => new(PointSet.From(_window.Dimension, events), _compared);

    private double[] ScoreSums(Point[] events)
    {
        int[] cells = _cells.Scores.Length == 0 ? [] : Array.ConvertAll(events, _cells.IndexOf);
        return Array.ConvertAll(_cells.Scores, score => cells.Sum(cell => score[cell]));
    }

    private Point DrawEvent(Draws draws)
    {
        while (true)
        {
            if (DrawInWindow(DrawCell(draws), draws) is not { } place)
            {
                continue;
            }

            Point rounded = _lattice.Round(place);
            bool isUnchanged = rounded == place && _compared == _window;
            if (isUnchanged || _compared.Contains(rounded))
            {
                return rounded;
            }
        }
    }

    private Point? DrawInWindow(int cell, Draws draws)
    {
        for (int tries = 0; tries < MaxTriesInCell; tries++)
        {
            Point place = _cells.PlaceIn(cell, _window.Dimension, draws);
            if (_window.Contains(place))
            {
                return place;
            }
        }

        return null;
    }

    private int DrawCell(Draws draws)
    {
        // The running sums start with a 0.
        int cell = _expectedThrough.FirstAtLeast((1 - draws.Uniform()) * _expectedThrough[^1]) - 1;
        return cell.Clamp(0, _cells.Expected.Length - 1);
    }

    /// <summary>
    /// Metropolis's method: swaps single events for new ones, under a Gaussian penalty on the sums' distance from the
    /// observed. The penalty is as tight as single swaps allow.
    /// </summary>
    private void MatchSums(Point[] events, Draws draws)
    {
        double[][] scores = _cells.Scores;
        double tolerance = Math.Max(MinLooseness * events.Length, scores.Length);
        double swaps = Relaxations * (tolerance + Math.Sqrt((double)events.Length * scores.Length));
        double[] gaps = Vectors.Combine([ScoreSums(events), _observedSums], [1, -1]);
        var proposed = new double[gaps.Length];
        for (int swap = 0; swap < swaps; swap++)
        {
            int index = draws.Index(events.Length);
            Point candidate = DrawEvent(draws);
            int leaving = _cells.IndexOf(events[index]);
            int coming = _cells.IndexOf(candidate);
            for (int term = 0; term < scores.Length; term++)
            {
                proposed[term] = gaps[term] + scores[term][coming] - scores[term][leaving];
            }

            double penalty = (Vectors.Dot(proposed, proposed) - Vectors.Dot(gaps, gaps)) / (2 * tolerance);
            if (penalty <= draws.Exponential(1))
            {
                events[index] = candidate;
                (gaps, proposed) = (proposed, gaps);
            }
        }
    }
}
