using PointVar.Numerics;
using PointVar.Patterns;

namespace PointVar.Dispersion;

/// <summary>
/// Looks for a level that is still wandering at the scale of the whole window. The window then holds only part of the
/// noise in its own mean, and no interval from within it can hold the long-run rate.
/// </summary>
internal static class WanderCheck
{
    /// <summary>The longest waves are set against those that follow, up to the last. Studies: Wander, Rate.</summary>
    private const int LongWaves = 8;
    private const int AllWaves = 40;

    /// <summary>How seldom independent bursts may be taken for a wandering level. Studies: Wander, Rate.</summary>
    private const double Level = 0.01;

    /// <summary>Enough for the shortest wave.</summary>
    private const int Pieces = 128;

    /// <summary>The cycle that a pattern's rate follows, if any, and whether its level wanders beyond that.</summary>
    public static (TimeUnit? Cycle, bool Wanders) BeyondCycle(Analysis analysis)
    {
        if (analysis.Sample.Dimension > 1)
        {
            return (null, false);
        }

        var series = EventSeries.Of(analysis.Pattern);
        if (series.IsShare)
        {
            CycleProfile? ofShare = analysis.Units.IsTime ? CycleProfile.Find(series, analysis.Zone) : null;
            return (null, Wanders(series, ofShare));
        }

        TimeUnit? cycle = analysis.Units.IsTime ? CycleCheck.Find(analysis.Sample) : null;
        return (cycle, Wanders(series, cycle is null ? null : CycleProfile.Find(series, analysis.Zone)));
    }

    /// <param name="profile">The cycle to allow for, if any.</param>
    public static bool Wanders(EventSeries series, CycleProfile? profile)
    {
        int pieces = series.StepLength > 0 ? (int)Math.Min(Pieces, series.Length / series.StepLength) : Pieces;
        int waves = Math.Min(AllWaves, pieces - 1);
        if (series.Count < Reliability.MinEvents || waves < 2 * LongWaves)
        {
            return false;
        }

        double[] residuals = new PieceResiduals(series, profile?.ExposureOf(series) ?? Exposure.Even(series)).InRow(
            pieces
        );
        double Power(int wave)
        {
            double[] cosine = Arithmetic.Tabulate(pieces, piece => Math.Cos(Math.PI * wave * (piece + 0.5) / pieces));
            return Vectors.Dot(residuals, cosine).Squared();
        }

        // Regular events have next to no power, and no level that could wander.
        double poissonPower = pieces / 2.0 * pieces / series.Count;
        double[] powers = Arithmetic.Tabulate(waves, i => Power(i + 1));
        double ratio = powers.Mean(0, LongWaves) / Math.Max(poissonPower, powers.Mean(LongWaves, waves));
        return Tails.Fisher(ratio, LongWaves, waves - LongWaves) < Level;
    }
}
