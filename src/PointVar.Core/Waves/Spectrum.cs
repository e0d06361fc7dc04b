namespace PointVar.Waves;

/// <summary>
/// (Σ φ(x))² for orthonormal waves φ that are orthogonal to the constant, by rising frequency. At low frequencies
/// the terms are nearly independent, and each is σ² times a χ² variable with one degree of freedom.
/// </summary>
internal sealed record Spectrum(double[] Frequencies, double[] Powers)
{
    /// <summary>Frequencies within this ratio are equal, so that a bandwidth that divides the window keeps its last wave.</summary>
    private const double Slack = 1 + 1e-12;

    private const double MostProducts = 3e7;

    /// <summary>Every wave with a frequency up to <paramref name="frequency"/>: cosines, or the Fourier basis if periodic.</summary>
    public static Spectrum UpTo(Sample sample, double frequency, bool periodic, Work work)
    {
        if (!sample.Region.FillsBounds) return OrthonormalCosines.SpectrumOf(sample.Points, sample.Region, frequency, 1e-7, work);
        WaveAxis[] axes = AxesUpTo(sample.Region, frequency, periodic);
        (double[] frequencies, int[] products) = Order(axes, frequency);
        double[] sums = WaveSums.Of(sample.Points, axes, work);
        return new(frequencies, Array.ConvertAll(products, product => sums[product].Squared() * Normaliser(axes, product) / sample.Volume));
    }

    /// <summary>
    /// About the lowest <paramref name="terms"/> cosines. On a polygon, what is new in a nearly dependent cosine is a
    /// short wave, so those are skipped, and more are tried in their place.
    /// </summary>
    public static Spectrum Lowest(Sample sample, int terms, Work work) => !sample.Region.FillsBounds
        ? OrthonormalCosines.SpectrumOf(sample.Points, sample.Region, FrequencyOfTerm(sample.Region, (int)(terms * Math.Min(8, sample.Region.BoundsVolume / sample.Volume))), 0.1, work)
        : UpTo(sample, FrequencyOfTerm(sample.Region, terms), false, work);

    /// <summary>The frequency of the given cosine of the region's bounds, counting from 1.</summary>
    public static double FrequencyOfTerm(Region region, int term)
    {
        for (double frequency = Math.PI / Grid.SideFor(region, term); ; frequency *= 1.25)
        {
            double[] frequencies = Order(AxesUpTo(region, frequency, false), frequency).Frequencies;
            if (frequencies.Length >= term) return frequencies[term - 1];
        }
    }

    public static WaveAxis[] AxesUpTo(Region region, double frequency, bool periodic)
    {
        WaveAxis[] axes = Arithmetic.Tabulate(3, axis => AxisUpTo(region, axis, frequency * Slack, periodic));
        double products = (double)axes[0].Count * axes[1].Count * axes[2].Count;
        return products <= MostProducts / 4 ? axes : throw Errors.TooLarge($"{products:0.#e0} waves or more", "Use a longer bandwidth, or the Kernel or Centered estimator.");
    }

    /// <summary>The products other than the constant with a frequency up to the limit, by rising frequency.</summary>
    public static (double[] Frequencies, int[] Products) Order(WaveAxis[] axes, double limit)
    {
        var frequencies = new List<double>();
        var products = new List<int>();
        int width = axes[0].Count, height = axes[1].Count;
        for (int product = 1; product < width * height * axes[2].Count; product++)
        {
            double frequency = new Point(axes[0].Frequency(product % width), axes[1].Frequency(product / width % height), axes[2].Frequency(product / (width * height))).Length;
            if (frequency > limit * Slack) continue;
            frequencies.Add(frequency);
            products.Add(product);
        }

        (double[] Frequencies, int[] Products) ordered = ([.. frequencies], [.. products]);
        if (width < products.Count + 1 || height > 1 || axes[2].Count > 1) Array.Sort(ordered.Frequencies, ordered.Products);
        return ordered;
    }

    public int TermsUpTo(double frequency) => Frequencies.FirstAtLeast(frequency * Slack * Slack);

    /// <summary>The first <paramref name="terms"/>, or all there are, with any others that tie with the last.</summary>
    public int WithTies(int terms) => Frequencies.Length == 0 ? 0 : TermsUpTo(Frequencies[Math.Min(terms, Frequencies.Length) - 1]);

    public double Mean(int from, int to) => Powers.Mean(from, to);

    /// <summary>All the waves whose frequency is at most <paramref name="frequency"/>.</summary>
    private static WaveAxis AxisUpTo(Region region, int axis, double frequency, bool periodic)
    {
        if (axis >= region.Dimension) return new(0, 1, 1, periodic);
        int halfWaves = (int)Math.Min(1e9, frequency * region.Side(axis) / Math.PI);
        return new(region.Minimum[axis], region.Side(axis), 1 + (periodic ? halfWaves / 2 * 2 : halfWaves), periodic);
    }

    /// <summary>A wave other than the constant has mean square 1/2 on its axis.</summary>
    private static double Normaliser(WaveAxis[] axes, int product)
    {
        int width = axes[0].Count, height = axes[1].Count;
        return (product % width > 0 ? 2 : 1) * (product / width % height > 0 ? 2 : 1) * (product >= width * height ? 2 : 1);
    }
}
