namespace PointVar.Dispersion;

/// <summary>The dispersion φ = σ²/λ from the few longest waves, which suits an interval: nearly unbiased, with a known spread.</summary>
/// <param name="Freedom">The degrees of freedom of the estimate; infinite when there were no events to estimate from.</param>
internal sealed record Burstiness(double Dispersion, double Freedom, bool HasTrend)
{
    /// <summary>Fewer events than this cannot show that they are more regular than Poisson.</summary>
    public const int FewEvents = 20;

    /// <summary>How seldom a steady process may draw a warning of a trend or a cycle.</summary>
    public const double WarningLevel = 0.002;

    /// <summary>The cosines that are used, those used where the spectrum falls, and those examined to tell.</summary>
    private const int UsualTerms = 12, FewTerms = 8, ExaminedTerms = 64;

    private const double Falling = 1.5;

    public static Burstiness Of(Sample sample, Work work)
    {
        if (sample.Count < 2) return new(1, double.PositiveInfinity, false);
        Rounding? rounding = Rounding.Find(sample);
        Sample aligned = rounding?.Interior ?? sample;
        int distinctWaves = rounding is null ? ExaminedTerms : (int)Math.Min(ExaminedTerms, Math.Round(aligned.Volume / rounding.Step.ToArray(sample.Dimension).Aggregate((a, b) => a * b)) - 1);
        Spectrum spectrum = Spectrum.Lowest(aligned, distinctWaves, work);
        int terms = ChooseTerms(spectrum);

        // However regular the events, the count depends by one on where the window's edge falls.
        double least = sample.Count < FewEvents ? 1 : 0.25 / sample.Count;
        double lift = WavePower.LiftToZero([.. spectrum.Powers.Select((power, i) => new WavePower(spectrum.Frequencies[i], power, 1))], terms);
        double dispersion = Math.Max(least, lift * spectrum.Mean(0, terms) / aligned.Intensity);

        // Bursts of uneven size make the estimate noisier than χ², the more so the fewer they are.
        double unevenness = Math.Min(0.25, 1.5 * terms * Math.Max(0, dispersion - 2) / sample.Count);
        return new(dispersion, Math.Round(terms / (1 + unevenness)), sample.Count >= FewEvents && ShowsTrend(spectrum, sample.Dimension, least * aligned.Intensity));
    }

    /// <summary>Where the spectrum falls, the bursts are long, and only the longest waves see all of them.</summary>
    private static int ChooseTerms(Spectrum spectrum)
    {
        int many = spectrum.WithTies(UsualTerms), all = spectrum.Powers.Length;
        return all > many && spectrum.Mean(0, many) > Falling * spectrum.Mean(many, all) ? spectrum.WithTies(FewTerms) : many;
    }

    /// <summary>A trend puts far more into the very longest waves than into the next.</summary>
    private static bool ShowsTrend(Spectrum spectrum, int dimension, double leastPower)
    {
        int longest = spectrum.WithTies(dimension + 1), next = spectrum.WithTies(16);
        if (next <= longest) return false;
        double ratio = spectrum.Mean(0, longest) / Math.Max(8 * leastPower, spectrum.Mean(longest, next));
        return Tails.Fisher(ratio, longest, next - longest) < WarningLevel;
    }
}
