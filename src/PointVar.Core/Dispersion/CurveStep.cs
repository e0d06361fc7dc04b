using PointVar.Numerics;

namespace PointVar.Dispersion;

/// <summary>One way in which variance may change with scale: by a ratio in all, half of it at the knee.</summary>
/// <param name="Shape">1 at the finest scales and the ratio at the longest, at each rung.</param>
/// <param name="LogPrior">Of its chance among the steps of its list.</param>
internal readonly record struct CurveStep(RungLikelihood.Shape Shape, double Ratio, double LogPrior)
{
    /// <summary>A step whose knee lies at fewer waves than this is a trend. Study: Scales, width.</summary>
    private const int LongestKneeWave = 6;

    private const int KneesPerOctave = 3;

    /// <summary>The knees of a second step lie at so many doublings of the waves.</summary>
    private const int SecondKnees = 6;

    /// <summary>Of the first steps that are not flat, the share that fall. Study: Scales, hard core.</summary>
    private const double FallingShare = 0.25;

    // From 1.1 to 750, and from 0.96 to 0.04. A small step is measured precisely, so the grid must be fine there.
    private static readonly double[] RiseRatios = Arithmetic.Tabulate(32, i => 1 + Math.Pow(10, i / 8.0 - 1));
    private static readonly double[] FallRatios = Arithmetic.Tabulate(24, i => 1 - (i + 1) / 25.0);
    private static readonly double[] SecondRatios = [1.5, 2, 3, 5, 9];

    /// <summary>The shapes of clusters, with their prior chances. Study: Scales, median against MSE.</summary>
    private static readonly (Func<double, double> Profile, double Chance)[] Clusters =
    [
        (Compact, 0.25),
        (Gaussian, 0.25),
        (Exponential, 0.2),
        (HeavyTailed, 0.15),
        (Elongated, 0.15),
    ];

    /// <summary>No step, the rises of clusters of every shape, and the falls of regular events.</summary>
    public static List<CurveStep> First(WaveRungs waves, RungLikelihood likelihood, double chanceOfNone)
    {
        double longest = waves.ScaleOfWave(LongestKneeWave);
        double shortest = waves.ScaleOfWave(waves.Waves) / 2;
        int count = 1 + (int)(KneesPerOctave * Math.Log(longest / shortest, 2));
        double[] knees = Arithmetic.Tabulate(count, i => longest * Math.Pow(2, -(double)i / KneesPerOctave));

        double ofFall = (1 - chanceOfNone) * FallingShare;
        double ofRise = 1 - chanceOfNone - ofFall;
        List<CurveStep> steps =
        [
            None(likelihood, chanceOfNone),
            .. Grid(likelihood, Gaussian, knees, FallRatios, ofFall),
        ];
        foreach ((Func<double, double> profile, double chance) in Clusters)
        {
            steps.AddRange(Grid(likelihood, profile, knees, RiseRatios, ofRise * chance));
        }

        return steps;
    }

    /// <summary>No step, and the rises of clusters of clusters, among the longest waves.</summary>
    public static List<CurveStep> Second(WaveRungs waves, RungLikelihood likelihood, double chanceOfNone)
    {
        double[] knees = Arithmetic.Tabulate(SecondKnees, i => waves.ScaleOfWave(LongestKneeWave << i));
        return [None(likelihood, chanceOfNone), .. Grid(likelihood, Gaussian, knees, SecondRatios, 1 - chanceOfNone)];
    }

    // The share of a step that has been taken, at x times the knee's frequency.
    private static double Compact(double x) => Math.Pow(2, -Math.Pow(x, 2.5));

    private static double Gaussian(double x) => Math.Pow(2, -x * x);

    private static double Exponential(double x) => 1 / (1 + x * x);

    private static double HeavyTailed(double x) => Math.Pow(2, -x);

    private static double Elongated(double x) => 1 / Math.Sqrt(1 + 3 * x * x);

    private static CurveStep None(RungLikelihood likelihood, double chance) =>
        new(likelihood.ShapeOf(_ => 1), Ratio: 1, Math.Log(chance));

    /// <summary>Every ratio at every knee, sharing a chance equally.</summary>
    private static IEnumerable<CurveStep> Grid(
        RungLikelihood likelihood,
        Func<double, double> profile,
        double[] knees,
        double[] ratios,
        double chance
    )
    {
        double logPrior = Math.Log(chance / (knees.Length * ratios.Length));
        foreach (double knee in knees)
        {
            double[] taken = [.. likelihood.Rungs.Select(rung => profile(knee / rung.Scale))];
            foreach (double ratio in ratios)
            {
                yield return new CurveStep(likelihood.ShapeOf(rung => 1 + (ratio - 1) * taken[rung]), ratio, logPrior);
            }
        }
    }
}
