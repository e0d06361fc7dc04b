namespace PointVar.Dispersion;

/// <summary>The dispersion from the waves of several windows together.</summary>
internal readonly record struct PooledDispersion(double Dispersion, double Freedom)
{
    public static int ExaminedWaves => WaveRule.Comparison.Examined;

    /// <summary>The waves that are used where the spectrum falls and where it is flat. A test needs more than an interval, for its power.</summary>
    private const int FewWaves = 14, ManyWaves = 36;

    private const double Falling = 1.3;

    public static PooledDispersion Of(IEnumerable<WavePower> waves, double events)
    {
        WavePower[] all = [.. waves.Where(wave => wave.Poisson > 1e-9).OrderBy(wave => wave.Frequency)];

        // Events that look independent at every scale leave no reason to hold waves back.
        if (Mean(all, events) is { Dispersion: > 1 / Falling and < Falling } whole && Mean(all.Take(FewWaves), events).Dispersion < Falling * Falling * whole.Dispersion) return whole;
        bool falls = all.Length > ManyWaves && Mean(all.Take(ManyWaves), events).Dispersion > Falling * Mean(all.Skip(ManyWaves), events).Dispersion;
        return Mean(all.Take(falls ? FewWaves : ManyWaves), events);
    }

    public static PooledDispersion Mean(IEnumerable<WavePower> waves, double events)
    {
        double power = 0, poisson = 0, squares = 0;
        foreach (WavePower wave in waves) (power, poisson, squares) = (power + wave.Power, poisson + wave.Poisson, squares + wave.Poisson.Squared());
        return events < 2 || poisson <= 1e-9
            ? new(1, double.PositiveInfinity)
            : new(Math.Max(events < Reliability.MinEvents ? 1 : 1 / events, power / poisson), Math.Max(1, poisson * poisson / squares));
    }

    /// <summary>
    /// For the difference of two rates whose sides may differ in burstiness. The shorter side adds more to its variance,
    /// and so counts more; the degrees of freedom are Welch's.
    /// </summary>
    public static PooledDispersion OfDifference(PooledDispersion first, double firstSize, PooledDispersion second, double secondSize)
    {
        double a = first.Dispersion * secondSize / (firstSize + secondSize), b = second.Dispersion * firstSize / (firstSize + secondSize);
        return new(a + b, (a + b).Squared() / (a * a / first.Freedom + b * b / second.Freedom));
    }

    /// <summary>However regular the events, a count is uncertain by one at its edges, which matters to a side that expects few.</summary>
    public double WithEdges(double expected) => Dispersion + Math.Max(0, 1 - Dispersion) * 0.4 / Math.Max(1, expected);

    /// <summary>A one-sided Poisson p-value, read as a Student score, which allows for the dispersion being an estimate.</summary>
    public double Temper(double tail) => tail >= 0.5 ? 0.5 : Tails.Student(Quantiles.Normal(Math.Max(1e-300, tail)), Freedom);
}
