using PointVar.Numerics;
using PointVar.Waves;

namespace PointVar.Dispersion;

/// <summary>
/// How a dispersion is taken from residuals against long cosines. Each squared sum is about φ times what Poisson events
/// would give, so more waves are steadier, but shorter ones miss long bursts. Every question uses the one procedure
/// here, and the four rules below are all that differs between them.
/// </summary>
internal sealed record WaveRule
{
    /// <summary>An interval for a rate: few waves, so that the bias is small. Study: Rate.</summary>
    public static readonly WaveRule Rate = new()
    {
        Examined = 64,
        Usual = 12,
        WhereFalling = 8,
        FallRatio = 1.5,
        Extrapolates = true,
        MinCountVariance = 0.25,
    };

    /// <summary>
    /// A test of two rates: more waves, for its power, pooled from several stretches. Study: Power.
    /// </summary>
    public static readonly WaveRule Comparison = new()
    {
        Examined = 96,
        Usual = 36,
        WhereFalling = 14,
        FallRatio = 1.3,
        Extrapolates = false,
        MinCountVariance = 1,
    };

    /// <summary>
    /// A model's terms. Fitting uses up waves, so Usual and WhereFalling are the degrees of freedom that each term must
    /// keep. Studies: Guan, Trend.
    /// </summary>
    public static readonly WaveRule Model = new()
    {
        Examined = 96,
        Usual = 12,
        WhereFalling = 8,
        FallRatio = 1.4,
        ComparedPerUsual = 3,
        Extrapolates = true,
        MinCountVariance = 0.25,
    };

    /// <summary>
    /// A sum over pairs: the same waves at every distance, so that the errors are smooth. Study: Pairs.
    /// </summary>
    public static readonly WaveRule PairSum = new()
    {
        Examined = 40,
        Usual = 10,
        WhereFalling = 10,
        FallRatio = double.PositiveInfinity,
        Extrapolates = true,
        MinCountVariance = 0,
    };

    /// <summary>A steeper fall is as likely noise, or a trend, as long bursts. Study: Rate, delay 0.01.</summary>
    private const double MaxExtrapolation = 1.4;

    /// <summary>The fall is measured between the lowest two fifths of the waves and the rest.</summary>
    private const int LowFifths = 2;

    /// <summary>Fewer waves in the low band cannot show a fall.</summary>
    private const int MinLowWaves = 8;

    /// <summary>The waves that are computed, to see how the spectrum falls.</summary>
    public required int Examined { get; init; }

    /// <summary>The waves that are averaged, unless the spectrum falls.</summary>
    public required int Usual { get; init; }

    /// <summary>Where the spectrum falls the bursts are long, and only these longest waves see all of them.</summary>
    public required int WhereFalling { get; init; }

    /// <summary>The spectrum falls if the usual waves have this many times the power of those after them.</summary>
    public required double FallRatio { get; init; }

    /// <summary>How many later waves each usual one is compared with; null for all that were examined.</summary>
    public int? ComparedPerUsual { get; init; }

    /// <summary>Whether the mean is raised to the level that the spectrum has at frequency 0.</summary>
    public required bool Extrapolates { get; init; }

    /// <summary>However regular the events, their count depends on where the window's edge falls.</summary>
    public required double MinCountVariance { get; init; }

    /// <summary>The least dispersion that so many events can show.</summary>
    public double Floor(double events) => events < Reliability.MinEvents ? 1 : MinCountVariance / events;

    /// <summary>How many of the longest waves to average.</summary>
    /// <param name="waves">By rising frequency.</param>
    /// <param name="wavesFor">The waves that give so many degrees of freedom, with any that tie with the last.</param>
    /// <param name="floor">Levels below this are taken as equal.</param>
    public int CountToUse(ReadOnlySpan<WavePower> waves, Func<int, int> wavesFor, double floor = 0)
    {
        int usual = wavesFor(Usual);
        if (usual >= waves.Length)
        {
            return waves.Length;
        }

        int compared = Math.Min(waves.Length - usual, ComparedPerUsual * usual ?? int.MaxValue);
        double longLevel = Math.Max(floor, WavePower.Level(waves.Slice(0, usual)));
        double shortLevel = Math.Max(floor, WavePower.Level(waves.Slice(usual, compared)));
        return longLevel > FallRatio * shortLevel ? wavesFor(WhereFalling) : usual;
    }

    /// <summary>The variance over Poisson's, from the first few of the waves.</summary>
    public double Level(ReadOnlySpan<WavePower> waves, int used) =>
        ExtrapolationToZero(waves, used) * WavePower.Level(waves.Slice(0, used));

    /// <summary>
    /// Clusters of finite size give even the longest waves less than σ². Near 0 the log of the spectrum falls with the
    /// squared frequency, so the fall over all the waves says by what factor to raise the mean of the first few.
    /// </summary>
    public double ExtrapolationToZero(ReadOnlySpan<WavePower> waves, int used)
    {
        int split = LowFifths * waves.Length / 5;
        if (!Extrapolates || split < MinLowWaves)
        {
            return 1;
        }

        ReadOnlySpan<WavePower> low = waves.Slice(0, split);
        ReadOnlySpan<WavePower> high = waves.Slice(split);
        double logRatio = Math.Log(WavePower.Level(low) / WavePower.Level(high));
        double slope = logRatio / (MeanSquaredFrequency(high) - MeanSquaredFrequency(low));
        if (!(slope > 0))
        {
            return 1;
        }

        double factor = Math.Exp(slope * MeanSquaredFrequency(waves.Slice(0, Math.Min(used, waves.Length))));
        return Math.Min(MaxExtrapolation, factor);
    }

    private static double MeanSquaredFrequency(ReadOnlySpan<WavePower> waves)
    {
        double sum = 0;
        foreach (WavePower wave in waves)
        {
            sum += wave.Frequency.Squared();
        }

        return sum / waves.Length;
    }
}
