namespace PointVar.Waves;

/// <summary>A squared sum of residuals against one wave, and what Poisson events would give on average.</summary>
internal readonly record struct WavePower(double Frequency, double Power, double Poisson)
{
    /// <summary>The power of a band of waves over Poisson's.</summary>
    public static double Level(ReadOnlySpan<WavePower> band)
    {
        double power = 0;
        double poisson = 0;
        foreach (WavePower wave in band)
        {
            power += wave.Power;
            poisson += wave.Poisson;
        }

        return power / poisson;
    }
}
