using PointVar.Numerics;
using PointVar.Patterns;
using PointVar.Waves;

namespace PointVar.Dispersion;

/// <summary>
/// The spectrum of regular events rises from frequency 0, so σ² lies in the flat part before the rise.
/// </summary>
internal static class FlatSpectrum
{
    /// <summary>The cosines to start with. Study: Variance, renewal.</summary>
    private const int MinWaves = 8;

    /// <summary>More would add time and no precision. Where cosines must be orthonormalised, each costs more.</summary>
    private const int MaxWaves = 2048;
    private const int MaxOrthonormalisedWaves = 64;

    /// <summary>Waves shorter than a few spacings show the spacing, and not σ².</summary>
    private const double PlacesPerWave = 4;

    /// <summary>The level at which new waves count as stronger than the old. Study: Variance, renewal.</summary>
    private const double RiseLevel = 0.05;

    /// <summary>
    /// The frequency at which the flat part ends: doubles the cosines while the new agree with the old.
    /// </summary>
    public static double LastFrequency(Sample sample, Work work)
    {
        int affordable = sample.Region.FillsBounds ? MaxWaves : MaxOrthonormalisedWaves;
        int examined = (int)(sample.Points.Length / PlacesPerWave).Clamp(MinWaves, affordable);
        double highest = Spectrum.FrequencyOfTerm(sample.Region, examined);
        Spectrum spectrum = Spectrum.UpTo(sample, highest, periodic: false, work);

        int used = spectrum.WithTies(MinWaves);
        while (true)
        {
            int doubled = spectrum.WithTies(2 * used);
            if (doubled <= used || RisesAfter(spectrum, used, spectrum.WithTies(2 * doubled)))
            {
                return spectrum.Frequencies[used - 1];
            }

            used = doubled;
        }
    }

    private static bool RisesAfter(Spectrum spectrum, int used, int end) =>
        Tails.Fisher(spectrum.Mean(used, end) / spectrum.Mean(0, used), end - used, used) < RiseLevel;
}
