using PointVar.Numerics;
using PointVar.Patterns;
using PointVar.Waves;

namespace PointVar.Dispersion;

/// <summary>The dispersion from the waves of several windows together, by <see cref="WaveRule.Comparison"/>.</summary>
internal readonly record struct PooledDispersion(double Dispersion, double Freedom)
{
    /// <summary>A wave that a fit has used up is left with a Poisson power of about 0.</summary>
    private const double MinPoissonPower = 1e-9;

    /// <summary>The variance that two edges add to a timer's count: 1/6 each, and a margin. Study: Changes.</summary>
    private const double EdgeVariance = 0.4;

    public static int ExaminedWaves => Rule.Examined;

    private static WaveRule Rule => WaveRule.Comparison;

    public static PooledDispersion Of(IEnumerable<WavePower> waves, double events)
    {
        WavePower[] all = [.. waves.Where(wave => wave.Poisson > MinPoissonPower).OrderBy(wave => wave.Frequency)];

        // Events that look independent at every scale leave no reason to hold waves back.
        PooledDispersion whole = Mean(all, events);
        bool isNearPoisson = whole.Dispersion > 1 / Rule.FallRatio && whole.Dispersion < Rule.FallRatio;
        double longest = Mean(all.Take(Rule.WhereFalling), events).Dispersion;
        if (isNearPoisson && longest < Rule.FallRatio.Squared() * whole.Dispersion)
        {
            return whole;
        }

        int used = Rule.CountToUse(all, freedom => freedom, Rule.Floor(events));
        return Mean(all.Take(used), events);
    }

    /// <summary>The noise that is left about a level for each timeline and a weight for each phase.</summary>
    public static PooledDispersion AboutCycle(Timeline[] lines, int phases)
    {
        var fit = new Stretches(Array.ConvertAll(lines, Stretch.Whole), phases);
        return Of(fit.Waves(ExaminedWaves, heedsEvents: false), lines.Sum(line => line.Counts.Sum()));
    }

    public static PooledDispersion Mean(IEnumerable<WavePower> waves, double events)
    {
        double power = 0;
        double poisson = 0;
        double poissonSquares = 0;
        foreach (WavePower wave in waves)
        {
            power += wave.Power;
            poisson += wave.Poisson;
            poissonSquares += wave.Poisson.Squared();
        }

        if (events < 2 || poisson <= MinPoissonPower)
        {
            return new PooledDispersion(1, double.PositiveInfinity);
        }

        double freedom = Math.Max(1, poisson * poisson / poissonSquares);
        return new PooledDispersion(Math.Max(Rule.Floor(events), power / poisson), freedom);
    }

    /// <summary>
    /// For the difference of two rates whose sides may differ in burstiness. The shorter side adds more to its
    /// variance, and so counts more; the degrees of freedom are Welch's.
    /// </summary>
    public static PooledDispersion OfDifference(
        PooledDispersion first,
        double firstSize,
        PooledDispersion second,
        double secondSize
    )
    {
        double a = first.Dispersion * secondSize / (firstSize + secondSize);
        double b = second.Dispersion * firstSize / (firstSize + secondSize);
        double freedom = (a + b).Squared() / (a * a / first.Freedom + b * b / second.Freedom);
        return new PooledDispersion(a + b, freedom);
    }

    /// <summary>However regular the events, a count is uncertain at its edges, which matters if it is small.</summary>
    public double WithEdges(double expected) =>
        Dispersion + Math.Max(0, 1 - Dispersion) * EdgeVariance / Math.Max(1, expected);

    /// <summary>Reads a one-sided Poisson p-value as a Student score, since the dispersion is an estimate.</summary>
    public double Studentize(double tail) => tail >= 0.5 ? 0.5 : Tails.Student(Tails.ScoreOf(tail), Freedom);
}
