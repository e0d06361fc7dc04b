using MathNet.Numerics.Distributions;
using MathNet.Numerics.Random;

namespace PointVar.Numerics;

/// <summary>
/// A seeded random stream. Each replicate has its own, so results do not depend on the order in which threads run.
/// </summary>
internal sealed class Draws(int seed, int replicate)
{
    /// <summary>2⁶⁴ over the golden ratio: Fibonacci hashing sends neighbouring seeds far apart.</summary>
    private const ulong GoldenMultiplier = 0x9E3779B97F4A7C15;

    public Random Source { get; } = new Xoshiro256StarStar(Mix(seed, replicate), threadSafe: false);

    public double Uniform() => Source.NextDouble();

    public double Uniform(double low, double high) => low + (high - low) * Uniform();

    public int Index(int count) => Math.Min(count - 1, (int)(count * Uniform()));

    public double Exponential(double mean) => -mean * Math.Log(1 - Uniform());

    public double Gaussian() => Normal.Sample(Source, 0, 1);

    public int Count(double mean) => mean > 0 ? Poisson.Sample(Source, mean) : 0;

    /// <summary>Scatters the seeds, then counts on, so that no two replicates of one seed share a stream.</summary>
    private static int Mix(int seed, int replicate)
    {
        unchecked
        {
            ulong scattered = (uint)seed * GoldenMultiplier;
            return (int)(scattered >> 32) + replicate;
        }
    }
}
