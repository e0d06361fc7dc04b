using PointVar.Dispersion;
using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Patterns;
using PointVar.Rates;
using PointVar.Simulation;
using PointVar.Waves;

namespace PointVar.Tests;

/// <summary>The corrections to a dispersion that is estimated from long waves.</summary>
public class DispersionTests
{
    /// <summary>Each wave is one degree of freedom. Extrapolation may only raise their mean, and not by much.</summary>
    [Fact]
    public void TheDispersionIsTheMeanPowerOfAsManyCosinesAsItsFreedom()
    {
        static double OverMeanPower(Analysis analysis)
        {
            Point[] events = analysis.Pattern.Events();
            double Power(int wave) =>
                2 * events.Sum(place => Math.Cos(Math.PI * wave * place.X)).Squared() / events.Length;

            EventRate rate = RateEstimator.Measure(analysis);
            return rate.Dispersion!.Value / Enumerable.Range(1, rate.DegreesOfFreedom!.Value).Average(Power);
        }

        double[] ratios = Simulated.OnUnitLine(new PoissonModel(1, 2000)).Run(20, OverMeanPower);

        Assert.All(ratios, ratio => Assert.InRange(ratio, 1 - 1e-4, 1.1));
    }

    /// <summary>
    /// Twenty bursts of uneven size make the estimate noisier than its dozen waves suggest. On ν degrees of freedom its
    /// variance should be 2φ²/ν. The reported freedom accounts for five sixths of it, and the waves for two thirds.
    /// </summary>
    [Fact]
    public void TheFreedomMatchesTheNoiseOfFewBursts()
    {
        EventRate[] rates = Simulated.OnUnitLine(new BurstModel(20, 0.0001)).Run(5000, RateEstimator.Measure);

        double[] dispersions = [.. rates.Select(rate => rate.Dispersion!.Value)];
        double mean = dispersions.Average();
        IEnumerable<double> implied = rates.Select(rate => 2 * mean * mean / rate.DegreesOfFreedom!.Value);
        Sampling.RatioToVariance((0.85, 1), implied, dispersions);
    }

    /// <summary>
    /// Gaussian clusters have such a spectrum, in which even the longest waves are 6% short on average.
    /// </summary>
    [Fact]
    public void AFallingSpectrumIsExtrapolatedToFrequencyZero()
    {
        const double Dispersion = 20;
        static WavePower Wave(double frequency) =>
            new(frequency, Dispersion * Math.Exp(-frequency * frequency / 70), Poisson: 1);

        // In a plane the squared frequency rises evenly from wave to wave.
        WavePower[] waves = Arithmetic.Tabulate(64, i => Wave(Math.Sqrt(i + 1)));

        Make.Close(Dispersion, WaveRule.Rate.Level(waves, used: 8), 0.005);
    }

    /// <summary>
    /// The usual dozen waves show under three quarters of the dispersion, so only the longest are used.
    /// </summary>
    [Fact]
    public void LongBurstsLoseLittleOfTheirDispersion()
    {
        Scenario scenario = Simulated.OnUnitLine(new BurstModel(100, 0.03));

        EventRate[] rates = scenario.Run(2000, RateEstimator.Measure);

        Sampling.Mean((0.81, 1), rates.Select(rate => rate.Dispersion!.Value / scenario.Model.Dispersion));
    }

    /// <summary>Even the longest waves of this window show under four fifths of the dispersion.</summary>
    [Fact]
    public void WideClustersLoseLittleOfTheirDispersion()
    {
        Scenario scenario = Scenario.Planar(10).Single(row => row.Name == "Thomas, [−10,10]²");

        EventRate[] rates = scenario.Run(3000, RateEstimator.Measure);

        Sampling.Mean((0.83, 1), rates.Select(rate => rate.Dispersion!.Value / scenario.Model.Dispersion));
    }
}
