namespace PointVar.Waves;

/// <summary>A squared sum of residuals against one wave, and what Poisson events would give on average.</summary>
internal readonly record struct WavePower(double Frequency, double Power, double Poisson)
{
    private const double MostLift = 1.4;

    /// <summary>
    /// Clusters of finite size give even the longest waves less than σ². Near 0 the log of the spectrum falls with the
    /// squared frequency, so the fall over all the waves says by what factor to raise the mean of the first few.
    /// </summary>
    /// <param name="waves">By rising frequency.</param>
    public static double LiftToZero(IReadOnlyList<WavePower> waves, int used)
    {
        int split = 2 * waves.Count / 5;
        if (split < 8) return 1;
        static double Level(IEnumerable<WavePower> band) => band.Sum(wave => wave.Power) / band.Sum(wave => wave.Poisson);
        static double Square(IEnumerable<WavePower> band) => band.Average(wave => wave.Frequency.Squared());
        double fall = Math.Log(Level(waves.Take(split)) / Level(waves.Skip(split))) / (Square(waves.Skip(split)) - Square(waves.Take(split)));
        return fall > 0 ? Math.Min(MostLift, Math.Exp(fall * Square(waves.Take(used)))) : 1;
    }
}
