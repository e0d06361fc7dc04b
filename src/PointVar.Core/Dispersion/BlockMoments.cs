namespace PointVar.Dispersion;

/// <summary>The second and fourth cumulants of the counts in equal blocks, per unit volume.</summary>
internal readonly record struct BlockMoments(double Variance, double FourthCumulant)
{
    public static BlockMoments Of(Sample sample, int blocks)
    {
        var grid = Grid.WithAbout(sample.Region, blocks, 1 << 18);
        (double[] counts, double[] volumes) = sample.CountIn(grid);
        double squares = 0, fourths = 0, squaredVolumes = 0;
        for (int block = 0; block < grid.Count; block++)
        {
            double square = (counts[block] - sample.Intensity * volumes[block]).Squared();
            (squares, fourths, squaredVolumes) = (squares + square, fourths + square * square, squaredVolumes + volumes[block].Squared());
        }

        double variance = squares / sample.Volume;
        return new(variance, (fourths - 3 * variance * variance * squaredVolumes) / sample.Volume);
    }
}
