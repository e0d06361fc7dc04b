using PointVar.Diagnostics;
using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Patterns;

namespace PointVar.Waves;

/// <summary>
/// (Σ φ(x))² for orthonormal waves φ that are orthogonal to the constant, by rising frequency. At low frequencies
/// the terms are nearly independent, and each is σ² times a χ² variable with one degree of freedom.
/// </summary>
internal sealed record Spectrum(double[] Frequencies, double[] Powers)
{
    /// <summary>
    /// What is new in a cosine that longer ones nearly explain is a short wave, which would hide bursts. So where only
    /// long waves are wanted, more than this share of a cosine's square must be new.
    /// </summary>
    public const double MinNewShareOfLongWave = 0.1;

    /// <summary>Where every wave is wanted, only those whose new part is lost in rounding error are skipped.</summary>
    private const double MinNewShareOfAnyWave = 1e-7;

    /// <summary>Bounds the cosines that a thin polygon tries for each one wanted, since their cost is cubic.</summary>
    private const double MaxTriedPerTerm = 8;

    /// <summary>
    /// Frequencies within this ratio are equal, so that a bandwidth that divides the window keeps its last wave.
    /// </summary>
    private const double Slack = 1 + 1e-12;

    /// <summary>Each array over the products then takes 60 MB.</summary>
    private const double MaxProducts = 7.5e6;

    /// <summary>Keeps an axis's count an integer, so that too many waves are reported and do not overflow.</summary>
    private const double MaxHalfWaves = 1e9;

    /// <summary>The search for a term's frequency steps by this ratio, which doubles the waves in space.</summary>
    private const double SearchRatio = 1.25;

    /// <summary>Every wave up to a frequency: cosines, or the Fourier basis if periodic.</summary>
    public static Spectrum UpTo(Sample sample, double frequency, bool periodic, Work work)
    {
        if (!sample.Region.FillsBounds)
        {
            return OrthonormalCosines.SpectrumOf(sample.Points, sample.Region, frequency, MinNewShareOfAnyWave, work);
        }

        WaveAxis[] axes = AxesUpTo(sample.Region, frequency, periodic);
        (double[] frequencies, int[] products) = Order(axes, frequency);
        double[] sums = WaveSums.Of(sample.Points, axes, work);

        double Power(int product) => sums[product].Squared() * WaveProduct.At(product, axes).Normaliser / sample.Volume;
        return new Spectrum(frequencies, Array.ConvertAll(products, Power));
    }

    /// <summary>
    /// About the lowest <paramref name="terms"/> cosines. On a polygon the nearly dependent ones are skipped, and more
    /// are tried in their place.
    /// </summary>
    public static Spectrum Lowest(Sample sample, int terms, Work work)
    {
        Region region = sample.Region;
        if (region.FillsBounds)
        {
            return UpTo(sample, FrequencyOfTerm(region, terms), periodic: false, work);
        }

        int tried = (int)(terms * Math.Min(MaxTriedPerTerm, region.BoundsVolume / region.Volume));
        double frequency = FrequencyOfTerm(region, tried);
        return OrthonormalCosines.SpectrumOf(sample.Points, region, frequency, MinNewShareOfLongWave, work);
    }

    /// <summary>The frequency of the given cosine of the region's bounds, counting from 1.</summary>
    public static double FrequencyOfTerm(Region region, int term)
    {
        double limit = Math.PI / Grid.SideFor(region, term);
        while (true)
        {
            WaveAxis[] axes = AxesUpTo(region, limit, periodic: false);
            double[] frequencies = Order(axes, limit).Frequencies;
            if (frequencies.Length >= term)
            {
                return frequencies[term - 1];
            }

            limit *= SearchRatio;
        }
    }

    /// <summary>Three axes, each with its waves up to a frequency. Throws if their products are too many.</summary>
    public static WaveAxis[] AxesUpTo(Region region, double frequency, bool periodic)
    {
        WaveAxis[] axes = Arithmetic.Tabulate(3, axis => AxisUpTo(region, axis, frequency * Slack, periodic));
        double products = WaveProduct.CountOn(axes);
        if (products > MaxProducts)
        {
            throw Errors.TooLarge(
                $"{products:0.#e0} waves or more",
                "Use a longer bandwidth, or the Kernel or Centered estimator."
            );
        }

        return axes;
    }

    /// <summary>The products other than the constant with a frequency up to the limit, by rising frequency.</summary>
    public static (double[] Frequencies, int[] Products) Order(WaveAxis[] axes, double limit)
    {
        var frequencies = new List<double>();
        var products = new List<int>();
        int count = (int)WaveProduct.CountOn(axes);
        for (int product = 1; product < count; product++)
        {
            double frequency = WaveProduct.At(product, axes).Frequency(axes);
            if (frequency > limit * Slack)
            {
                continue;
            }

            frequencies.Add(frequency);
            products.Add(product);
        }

        (double[] Frequencies, int[] Products) ordered = ([.. frequencies], [.. products]);

        // The waves of the first axis alone are in order already.
        if (count > axes[0].Count)
        {
            Array.Sort(ordered.Frequencies, ordered.Products);
        }

        return ordered;
    }

    public int TermsUpTo(double frequency) => Frequencies.FirstAtLeast(frequency * Slack * Slack);

    /// <summary>The first <paramref name="terms"/>, or all there are, with any others that tie with the last.</summary>
    public int WithTies(int terms)
    {
        if (Frequencies.Length == 0)
        {
            return 0;
        }

        int last = Math.Min(terms, Frequencies.Length) - 1;
        return TermsUpTo(Frequencies[last]);
    }

    /// <summary>The mean power of the terms [from, to).</summary>
    public double Mean(int from, int to) => Powers.Mean(from, to);

    /// <summary>An axis that the region lacks has only the constant.</summary>
    private static WaveAxis AxisUpTo(Region region, int axis, double frequency, bool periodic)
    {
        if (axis >= region.Dimension)
        {
            return new WaveAxis(Origin: 0, Side: 1, Count: 1, periodic);
        }

        int halfWaves = (int)Math.Min(MaxHalfWaves, frequency * region.Side(axis) / Math.PI);
        int waves = periodic ? halfWaves / 2 * 2 : halfWaves;
        return new WaveAxis(region.Minimum[axis], region.Side(axis), 1 + waves, periodic);
    }
}
