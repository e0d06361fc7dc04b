namespace PointVar.Dispersion;

/// <summary>
/// The variance of a sum, from its parts in small blocks. The blocks are weighted by long cosines, since hard edges
/// would count the pairs that cross them as noise.
/// </summary>
internal sealed class PairBlocks
{
    /// <summary>The waves that give the variance, and those that show how it falls with frequency.</summary>
    private const int Waves = 10, ExaminedWaves = 40;

    private readonly List<(double Frequency, double[] Values)> _weights = [];

    public PairBlocks(Sample sample)
    {
        Region region = sample.Region;
        Grid = Grid.WithAbout(region, region.Dimension == 1 ? 128 : 400, 1600);
        double[] volumes = region.CellVolumes(Grid);
        Shares = Array.ConvertAll(volumes, volume => volume / region.Volume);
        BlockOf = new int[sample.Points.Length];
        for (int i = 0; i < BlockOf.Length; i++) BlockOf[i] = Grid.IndexOf(sample.Points[i]);

        // Points near the edge have fewer neighbours, which is no noise. In a box that pattern is symmetric; in a polygon it follows the outline.
        Orthonormalise(0, Arithmetic.Tabulate(Grid.Count, _ => 1.0));
        if (!region.FillsBounds) Orthonormalise(0, Arithmetic.Tabulate(Grid.Count, block => Openness(volumes, block)));
        int fixedPatterns = _weights.Count;
        foreach (GridCosine cosine in GridCosines.Lowest(Grid, region, 12 * Waves).Where(cosine => !region.FillsBounds || !cosine.IsSymmetric).TakeWhile(_ => _weights.Count < fixedPatterns + ExaminedWaves))
            Orthonormalise(cosine.Frequency, cosine.Values);
        _weights.RemoveRange(0, fixedPatterns);
    }

    public Grid Grid { get; }

    /// <summary>Each block's share of the window.</summary>
    public double[] Shares { get; }

    public int[] BlockOf { get; }

    public int Freedom => Math.Min(Waves, _weights.Count);

    /// <summary>Whatever is proportional to the blocks' shares drops out.</summary>
    public double Variance(double[] parts)
    {
        WavePower[] waves = [.. _weights.Select(weights => new WavePower(weights.Frequency, Vectors.Dot(weights.Values, parts).Squared(), 1))];
        return WaveRule.PairSum.Level(waves, Freedom);
    }

    /// <summary>How much of a block's surroundings lies outside the window.</summary>
    private double Openness(double[] volumes, int block)
    {
        int x = Grid.Position(block, 0), y = Grid.Position(block, 1);
        double Volume(int across, int up) => (uint)across < Grid.Cells[0] && (uint)up < Grid.Cells[1] ? volumes[across + Grid.Cells[0] * up] : 0;
        return 1 - Enumerable.Range(0, 9).Average(i => Volume(x + i % 3 - 1, y + i / 3 - 1)) / Grid.CellVolume;
    }

    /// <summary>Gram and Schmidt's step. Values that earlier ones nearly explain are dropped.</summary>
    private void Orthonormalise(double frequency, double[] values)
    {
        double whole = Vectors.Dot(Vectors.Product(values, values), Shares);
        foreach ((_, double[] earlier) in _weights) values = Vectors.Combine([values, earlier], [1, -Vectors.Dot(Vectors.Product(values, earlier), Shares)]);
        double novel = Vectors.Dot(Vectors.Product(values, values), Shares);
        if (novel > 0.1 * whole) _weights.Add((frequency, Array.ConvertAll(values, value => value / Math.Sqrt(novel))));
    }
}
