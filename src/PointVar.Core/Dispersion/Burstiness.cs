using PointVar.Numerics;
using PointVar.Patterns;
using PointVar.Patterns.Shares;
using PointVar.Waves;

namespace PointVar.Dispersion;

/// <summary>
/// The dispersion φ = σ²/λ of a whole window, from the few longest waves. That suits an interval for its rate: the
/// estimate is nearly unbiased, with a known spread. For a proportion it is the variance over the binomial's.
/// </summary>
/// <param name="Freedom">The degrees of freedom; infinite when there were no events to estimate from.</param>
internal sealed record Burstiness(double Dispersion, double Freedom, bool HasTrend)
{
    /// <summary>Up to this dispersion there are no bursts to be uneven. Study: Rate, Poisson rows.</summary>
    private const double EvenDispersion = 2;

    /// <summary>
    /// The excess kurtosis of the count, times the bursts, for sizes like geometric ones. Study: Rate.
    /// </summary>
    private const double Unevenness = 1.5;

    /// <summary>The kurtosis is a guess, so it may add only so much to the variance. Study: Rate, 20 bursts.</summary>
    private const double MaxExtraVariance = 0.25;

    /// <summary>
    /// The very longest waves are set against those that follow, up to this one. Study: Rate, warned.
    /// </summary>
    private const int TrendWaves = 16;

    /// <summary>A timer's edges alone give its longest waves a few times the least power, which is no trend.</summary>
    private const double TimerPower = 8;

    private static readonly Burstiness Unknown = new(1, double.PositiveInfinity, HasTrend: false);

    public static Burstiness Of(Sample sample, Work work)
    {
        if (sample.RarerCount < 2)
        {
            return Unknown;
        }

        if (sample.Population is { } population)
        {
            return OfShare(sample, population);
        }

        // Closing the gaps brings together only bursts that were apart, so the count keeps its variance.
        sample = sample.WithoutGaps();

        // A lattice has one distinct wave a site, one of which is the constant.
        WaveRule rule = WaveRule.Rate;
        int examined = (int)Math.Min(rule.Examined, sample.Rounding?.Sites - 1 ?? rule.Examined);
        Sample interior = sample.Interior();
        Spectrum spectrum = Spectrum.Lowest(interior, examined, work);
        return Of(spectrum, interior.Intensity, sample);
    }

    private static Burstiness OfShare(Sample sample, Population population)
    {
        Spectrum spectrum = ShareWaves.Lowest(sample, WaveRule.Rate.Examined);
        double independent = sample.Intensity * population.IndependentDispersion(sample.Count, sample.Exposure);
        return spectrum.Powers.Length == 0 ? Unknown : Of(spectrum, independent, sample);
    }

    /// <param name="independent">The power that independent events would give each wave.</param>
    private static Burstiness Of(Spectrum spectrum, double independent, Sample sample)
    {
        WavePower[] waves = Arithmetic.Tabulate(spectrum.Powers.Length, i => new WavePower(
            spectrum.Frequencies[i],
            spectrum.Powers[i],
            Poisson: 1
        ));

        WaveRule rule = WaveRule.Rate;
        double events = sample.RarerCount;
        int used = rule.CountToUse(waves, spectrum.WithTies);
        double floor = rule.Floor(events);
        double dispersion = Math.Max(floor, rule.Level(waves, used) / independent);
        bool hasTrend = events >= Reliability.MinEvents && ShowsTrend(spectrum, sample.Dimension, floor * independent);
        return new Burstiness(dispersion, FreedomOf(used, dispersion, events), hasTrend);
    }

    /// <summary>Bursts of uneven size make the estimate noisier than χ², the more so the fewer they are.</summary>
    private static double FreedomOf(int waves, double dispersion, double events)
    {
        double extraVariance = Unevenness * waves * Math.Max(0, dispersion - EvenDispersion) / events;
        return Math.Round(waves / (1 + Math.Min(MaxExtraVariance, extraVariance)));
    }

    /// <summary>A trend puts far more into the very longest waves than into the next.</summary>
    private static bool ShowsTrend(Spectrum spectrum, int dimension, double minPower)
    {
        int longest = spectrum.WithTies(dimension + 1);
        int next = spectrum.WithTies(TrendWaves);
        if (next <= longest)
        {
            return false;
        }

        double ratio = spectrum.Mean(0, longest) / Math.Max(TimerPower * minPower, spectrum.Mean(longest, next));
        return Tails.Fisher(ratio, longest, next - longest) < Reliability.WarningLevel;
    }
}
