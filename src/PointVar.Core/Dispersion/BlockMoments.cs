using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Patterns;

namespace PointVar.Dispersion;

/// <summary>The second, third and fourth cumulants of the counts in equal blocks, per unit volume.</summary>
internal readonly record struct BlockMoments(double Variance, double ThirdCumulant, double FourthCumulant)
{
    private const int MaxCells = 1 << 18;

    public static BlockMoments Of(Sample sample, int blocks)
    {
        var grid = Grid.WithAbout(sample.Region, blocks, MaxCells);
        (double[] counts, double[] volumes) = sample.CountIn(grid);
        double squares = 0;
        double cubes = 0;
        double fourthPowers = 0;
        double squaredVolumes = 0;
        for (int block = 0; block < grid.Count; block++)
        {
            double residual = counts[block] - sample.Intensity * volumes[block];
            double square = residual.Squared();
            squares += square;
            cubes += square * residual;
            fourthPowers += square * square;
            squaredVolumes += volumes[block].Squared();
        }

        double variance = squares / sample.Volume;
        double fourthCumulant = (fourthPowers - 3 * variance * variance * squaredVolumes) / sample.Volume;
        return new BlockMoments(variance, cubes / sample.Volume, fourthCumulant);
    }
}
