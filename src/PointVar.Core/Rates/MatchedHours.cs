using PointVar.Dispersion;
using PointVar.Numerics;
using PointVar.Patterns;

namespace PointVar.Rates;

/// <summary>
/// The rates of two series over like phases of a cycle, with Mantel and Haenszel's weights, so no shape is assumed.
/// </summary>
internal sealed class MatchedHours
{
    /// <summary>At least one side must have this share of its time in phases that the other covers too.</summary>
    private const double MinShareMatched = 0.5;

    /// <summary>A trace of a flat rate keeps the exposures defined when there are no events.</summary>
    private const double TraceOfEvents = 1e-9;

    private readonly Timeline[] _lines;
    private readonly int _phases;
    private readonly double[][] _counts;
    private readonly double[][] _lengths;
    private readonly int[] _shared;
    private readonly double _traceRate;

    public MatchedHours(EventSeries current, EventSeries reference, TimeUnit cycle, TimeZoneInfo zone)
    {
        double[] cuts = Timeline.PhaseCuts(cycle, zone, current, reference);
        _phases = cuts.Length - 1;
        _lines = [Timeline.Cyclic(current, zone, cuts), Timeline.Cyclic(reference, zone, cuts)];
        _counts = Array.ConvertAll(_lines, line => line.ByPhase(line.Counts, _phases));
        _lengths = Array.ConvertAll(_lines, line => line.ByPhase(line.Lengths, _phases));
        _shared = [.. Enumerable.Range(0, _phases).Where(phase => _lengths.All(side => side[phase] > 0))];
        _traceRate = TraceOfEvents / (current.Length + reference.Length);
    }

    /// <summary>Whether the sides share enough of the cycle to be compared.</summary>
    public bool AreEnough => _lengths.Any(side => _shared.Sum(phase => side[phase]) >= MinShareMatched * side.Sum());

    /// <summary>The degrees of freedom that the phases leave for the noise.</summary>
    public double Freedom => PooledDispersion.AboutCycle(_lines, _phases).Freedom;

    public Counted Current => Side(0);

    public Counted Reference => Side(1);

    private Counted Side(int side) => new(Rate(side) * Exposure(side), Exposure(side));

    private double Weight(int phase) => 1 / (1 / _lengths[0][phase] + 1 / _lengths[1][phase]);

    private double PooledRate(int phase) =>
        (_counts[0][phase] + _counts[1][phase]) / (_lengths[0][phase] + _lengths[1][phase]) + _traceRate;

    private double Rate(int side) =>
        _shared.Sum(phase => Weight(phase) * _counts[side][phase] / _lengths[side][phase]) / _shared.Sum(Weight);

    /// <summary>The exposure at which a plain count would be as precise as the weighted rate.</summary>
    private double Exposure(int side)
    {
        double expected = _shared.Sum(phase => Weight(phase) * PooledRate(phase));
        double variance = _shared.Sum(phase => Weight(phase).Squared() * PooledRate(phase) / _lengths[side][phase]);
        return expected * _shared.Sum(Weight) / variance;
    }
}
