using System.Numerics;
using PointVar.Diagnostics;
using PointVar.Dispersion;
using PointVar.Numerics;
using PointVar.Patterns;
using PointVar.Waves;

namespace PointVar.Rates;

/// <summary>
/// Compares like phases of a cycle, with Mantel and Haenszel's weights, so no shape is assumed for it.
/// </summary>
internal sealed class CyclicContrast
{
    /// <summary>At least one side must have this share of its time in phases that the other covers too.</summary>
    private const double MinShareMatched = 0.5;

    /// <summary>Bursts may be larger at busy hours, as they are if the cycle thins them. Study: Changes.</summary>
    private const double MaxBusyness = 2;

    /// <summary>A trace of a flat rate keeps the exposures defined when there are no events.</summary>
    private const double TraceOfEvents = 1e-9;

    /// <summary>Mean phases that differ by less move the ratio by under 2%, even in the deepest cycle.</summary>
    private const double MinPhaseImbalance = 0.02;

    private readonly Side[] _sides;
    private readonly Timeline[] _lines;
    private readonly int _phases;
    private readonly double[][] _counts;
    private readonly double[][] _lengths;
    private readonly int[] _shared;

    private CyclicContrast(Side[] sides, TimeUnit cycle, TimeZoneInfo zone)
    {
        double[] cuts = Timeline.PhaseCuts(cycle, zone, sides.SelectMany(side => side.Limits));
        _sides = sides;
        _phases = cuts.Length - 1;
        _lines = Array.ConvertAll(sides, side => side.Cut(zone, cuts));
        _counts = Array.ConvertAll(_lines, line => line.ByPhase(line.Counts, _phases));
        _lengths = Array.ConvertAll(_lines, line => line.ByPhase(line.Lengths, _phases));
        _shared = [.. Enumerable.Range(0, _phases).Where(phase => _lengths.All(side => side[phase] > 0))];
    }

    /// <summary>Null if the sides share too little of the cycle.</summary>
    public static Contrast? Of(Side current, Side reference, TimeUnit cycle, TimeZoneInfo zone) =>
        new CyclicContrast([current, reference], cycle, zone).Weigh();

    /// <summary>Against a mean rate over whole cycles. The count is that of a window even in all phases.</summary>
    public static Contrast WithRate(Side current, double rate, TimeUnit cycle, TimeZoneInfo zone)
    {
        if (current.Sample.Volume < 2 * (long)cycle)
        {
            throw Errors.TooShortForCycle(cycle, "two whole cycles to compare with -ExpectedRate");
        }

        double[] cuts = Timeline.PhaseCuts(cycle, zone, current.Limits);
        int phases = cuts.Length - 1;
        Timeline line = current.Cut(zone, cuts);
        double[] counts = line.ByPhase(line.Counts, phases);
        double[] lengths = line.ByPhase(line.Lengths, phases);
        double WeightOf(int phase) =>
            lengths[phase] > 0 ? (cuts[phase + 1] - cuts[phase]) / (long)cycle / lengths[phase] : 0;
        double[] weights = Arithmetic.Tabulate(phases, WeightOf);
        double mean = Vectors.Dot(weights, counts);
        double variance = Vectors.Dot(Vectors.Product(weights, weights), counts);
        double exposure = mean > 0 ? mean / variance : current.Sample.Volume;
        return Contrast.WithRate(mean * exposure, exposure, rate, Noise([line], phases));
    }

    /// <summary>Whether two periods cover a cycle's first harmonic differently enough to matter.</summary>
    public static bool CoverUnequally(Side a, Side b, TimeUnit cycle)
    {
        long period = (long)cycle;
        Complex MeanPhase(Side side)
        {
            double halfAngle = Math.PI * side.Sample.Volume / period;
            double startAngle = 2 * Math.PI * (side.Start % period) / period;
            return Complex.FromPolarCoordinates(Math.Sin(halfAngle) / halfAngle, startAngle + halfAngle);
        }

        return (MeanPhase(a) - MeanPhase(b)).Magnitude > MinPhaseImbalance;
    }

    private static PooledDispersion Noise(Timeline[] lines, int phases)
    {
        var fit = new Stretches(Array.ConvertAll(lines, Stretch.Whole), phases);
        double events = lines.Sum(line => line.Counts.Sum());
        return PooledDispersion.Of(fit.Waves(PooledDispersion.ExaminedWaves, heedsEvents: false), events);
    }

    private Contrast? Weigh()
    {
        if (_lengths.All(side => _shared.Sum(phase => side[phase]) < MinShareMatched * side.Sum()))
        {
            return null;
        }

        PooledDispersion noise = AtSharedHours(Noise(_lines, _phases));
        return new Contrast(Rate(0) * Exposure(0), Exposure(0), Rate(1) * Exposure(1), Exposure(1), noise);
    }

    private PooledDispersion AtSharedHours(PooledDispersion noise)
    {
        int longer = _sides[0].Sample.Volume > _sides[1].Sample.Volume ? 0 : 1;
        double overall = _sides[longer].Sample.Intensity;
        double busyness = overall > 0 ? (Rate(longer) / overall).Clamp(1, MaxBusyness) : 1;
        return noise with { Dispersion = Math.Max(noise.Dispersion, 1 + (noise.Dispersion - 1) * busyness) };
    }

    private double Weight(int phase) => 1 / (1 / _lengths[0][phase] + 1 / _lengths[1][phase]);

    private double PooledRate(int phase)
    {
        double trace = TraceOfEvents / (_sides[0].Sample.Volume + _sides[1].Sample.Volume);
        return (_counts[0][phase] + _counts[1][phase]) / (_lengths[0][phase] + _lengths[1][phase]) + trace;
    }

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
