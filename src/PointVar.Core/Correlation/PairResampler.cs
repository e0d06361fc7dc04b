using MathNet.Numerics.Statistics;
using PointVar.Diagnostics;
using PointVar.Numerics;
using PointVar.Patterns;

namespace PointVar.Correlation;

/// <summary>
/// Simulates the bootstrap of θ̂ = Σ≠ f(x, y) from stored pairs. A resample draws n events with replacement, and the
/// copies of one event do not pair with each other.
/// </summary>
internal sealed class PairResampler(Sample sample, int resamples, int seed)
{
    /// <summary>They take about half a gigabyte.</summary>
    private const int MaxStoredPairs = 30_000_000;

    /// <summary>Each thread holds a double for every event.</summary>
    private const double MaxEvents = 1e8;

    /// <summary>Over all the resamples, in units of one stored pair.</summary>
    private const double MaxEffort = 1e12;

    /// <summary>In those units, the cost of drawing one event.</summary>
    private const double DrawEffort = 10;

    private readonly List<(int I, int J, double Value)> _pairs = [];

    /// <summary>Stores f for an unordered pair of places, which are the same for ties.</summary>
    public void Add(int i, int j, double value)
    {
        if (_pairs.Count >= MaxStoredPairs)
        {
            throw Errors.TooLarge(
                $"more than {MaxStoredPairs:N0} pairs to resample",
                "Leave out -Resamples; BootstrapVariance is its limit."
            );
        }

        _pairs.Add((i, j, value));
    }

    public double Variance(Work work)
    {
        double effort = resamples * (_pairs.Count + DrawEffort * sample.Count);
        if (sample.Count > MaxEvents || effort > MaxEffort)
        {
            throw Errors.TooLarge(
                $"{resamples:N0} resamples of {sample.Count:N0} events",
                "Lower -Resamples; BootstrapVariance is its limit."
            );
        }

        int[] placeOfEvent = [.. Enumerable.Range(0, sample.Points.Length).SelectMany(RepeatForEachEvent)];
        double[] estimates = work.Map(resamples, resample => Resample(placeOfEvent, new Draws(seed, resample)));
        return ArrayStatistics.Variance(estimates);
    }

    private IEnumerable<int> RepeatForEachEvent(int place) =>
        Enumerable.Repeat(place, (int)sample.Points.EventsAt(place));

    private double Resample(int[] placeOfEvent, Draws draws)
    {
        var copies = new double[placeOfEvent.Length];
        for (int draw = 0; draw < copies.Length; draw++)
        {
            copies[draws.Index(copies.Length)]++;
        }

        // At each place, the sum of its events' copies, and of their squares.
        var weights = new double[sample.Points.Length];
        var squares = new double[sample.Points.Length];
        for (int i = 0; i < copies.Length; i++)
        {
            int place = placeOfEvent[i];
            weights[place] += copies[i];
            squares[place] += copies[i].Squared();
        }

        double sum = 0;
        foreach ((int i, int j, double f) in _pairs)
        {
            double orderedPairs = i == j ? weights[i].Squared() - squares[i] : 2 * weights[i] * weights[j];
            sum += f * orderedPairs;
        }

        return sum;
    }
}
