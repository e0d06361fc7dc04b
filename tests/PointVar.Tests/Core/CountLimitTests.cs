using MathNet.Numerics;
using PointVar.Dispersion;
using PointVar.Numerics;

namespace PointVar.Tests;

public class CountLimitTests
{
    private const double Tail = 0.025;

    /// <summary>The twin is the Poisson sum itself: the upper limit leaves 2.5% at or below the count.</summary>
    [Fact]
    public void ExactLimitsHoldForEveryCountTo200000()
    {
        static double Error(int count)
        {
            var limits = CountLimits.Poisson(count, Tail);
            double upperError = PoissonAtMost(count, limits.Upper) - Tail;
            double lowerError = count == 0 ? limits.Lower : PoissonAtMost(count - 1, limits.Lower) - (1 - Tail);
            return Math.Abs(upperError) + Math.Abs(lowerError);
        }

        Assert.InRange(Work.AllCores.Map(200_001, Error).Max(), 0, 1e-7);
    }

    /// <summary>The expected values are SciPy's.</summary>
    [Fact]
    public void QuantilesHoldWhereMathNetFails()
    {
        Make.Close(999938021.4439279, CountLimits.Poisson(1e9, Tail).Lower, 1e-12);
        Make.Close(1000061981.4504089, CountLimits.Poisson(1e9, Tail).Upper, 1e-12);
        Make.Close(31891.59069339547, 2 * Quantiles.Gamma(31115 / 2.0, Quantiles.Normal(0.001)));
        Make.Close(3183.098757153359, Quantiles.Student(0.0001, 1), 1e-8);
    }

    /// <summary>Sums downward from the count, until the terms are past their peak and negligible.</summary>
    private static double PoissonAtMost(int count, double mean)
    {
        double term = Math.Exp(count * Math.Log(mean) - mean - SpecialFunctions.GammaLn(count + 1.0));
        double sum = 0;
        for (int k = count; k >= 0 && (k > mean || term > 1e-12); k--)
        {
            sum += term;
            term *= k / mean;
        }

        return sum;
    }
}
