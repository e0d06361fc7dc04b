using PointVar.Dispersion;
using PointVar.Numerics;
using PointVar.Patterns;
using PointVar.Waves;

namespace PointVar.Rates;

/// <summary>
/// Compares two regions. Their dispersion comes from within each, so that the difference itself is not
/// taken for noise.
/// </summary>
internal static class SpatialContrast
{
    /// <summary>
    /// A side with this share of the whole and this many bursts has its own dispersion. Study: Changes.
    /// </summary>
    private const double OwnShare = 0.2;
    private const double OwnBursts = 30;
    private const int MinOwnWaves = 8;

    public static CountContrast Of(Sample current, Sample reference, Work work)
    {
        double whole = current.Exposure + reference.Exposure;
        WavePower[] WavesOf(Sample side) =>
            Waves(side, (int)(PooledDispersion.ExaminedWaves * side.Exposure / whole), work);
        WavePower[] currentWaves = WavesOf(current);
        WavePower[] referenceWaves = WavesOf(reference);
        var pooled = PooledDispersion.Of([.. currentWaves, .. referenceWaves], current.Count + reference.Count);

        bool SpeaksForItself(Sample side) =>
            side.Exposure >= OwnShare * whole && side.Count >= OwnBursts * Math.Max(1, pooled.Dispersion);
        PooledDispersion Own(Sample side, WavePower[] waves)
        {
            int used = Math.Max(MinOwnWaves, (int)(pooled.Freedom * side.Exposure / whole));
            return PooledDispersion.Mean(waves.Take(used), side.Count);
        }

        PooledDispersion noise = pooled;
        if (SpeaksForItself(current) && SpeaksForItself(reference))
        {
            noise = PooledDispersion.OfDifference(
                Own(current, currentWaves),
                current.Exposure,
                Own(reference, referenceWaves),
                reference.Exposure
            );
        }

        return new CountContrast(new(current.Count, current.Exposure), new(reference.Count, reference.Exposure), noise);
    }

    private static WavePower[] Waves(Sample side, int count, Work work)
    {
        if (count == 0 || side.Count == 0)
        {
            return [];
        }

        (Spectrum spectrum, double size) = side.Population is null
            ? (Spectrum.Lowest(side.Interior(), count, work), side.Volume)
            : (ShareWaves.Lowest(side, count), side.Exposure);
        WavePower PowerOf(double power, int i) => new(spectrum.Frequencies[i], power * size / 2, side.Count / 2);
        return [.. spectrum.Powers.Select(PowerOf)];
    }
}
