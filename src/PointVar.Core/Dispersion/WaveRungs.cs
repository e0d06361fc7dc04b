using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Patterns;
using PointVar.Waves;

namespace PointVar.Dispersion;

/// <summary>
/// A whole window's variance against scale: the mean power of its longest cosines, in bands that double in size. A
/// rung's scale is the inverse of its frequency.
/// </summary>
internal sealed class WaveRungs
{
    /// <summary>Enough to show the clusters' shape, and not only their largest size. Study: Scales.</summary>
    private const int MaxWaves = 2048;

    /// <summary>Where cosines must be orthonormalised, their cost is cubic.</summary>
    private const int MaxOrthonormalisedWaves = 128;

    /// <summary>Shorter waves show the spacing of single events. Study: Scales, hard core.</summary>
    private const double WavesPerEvent = 2;

    /// <summary>On a lattice, shorter waves cannot be told from longer ones.</summary>
    private const double SitesPerWave = 2;

    private const int WavesInFirstBand = 2;

    /// <summary>No curve fits real rungs exactly, so none is surer than this. Study: Scales.</summary>
    private const double MaxFreedom = 400;

    /// <summary>In the plane, the shortest wave then spans ten cells, and loses a few percent of its excess.</summary>
    private const int PoolingCells = 1 << 16;

    private readonly Spectrum _spectrum;

    public WaveRungs(Sample sample, Work work)
    {
        sample = sample.WithoutGaps();
        Sample interior = sample.Interior();
        double affordable = sample.Region.FillsBounds ? MaxWaves : MaxOrthonormalisedWaves;
        double distinct = sample.Rounding?.Sites / SitesPerWave ?? affordable;
        int wanted = (int)Math.Min(affordable, Math.Min(distinct, WavesPerEvent * sample.Count));
        _spectrum = Spectrum.Lowest(sample.Rounding is null ? Pooled(interior) : interior, wanted, work);
        Waves = _spectrum.WithTies(wanted);

        // The interior of a lattice has an intensity of its own.
        double toWhole = sample.Intensity / interior.Intensity;
        int from = 0;
        while (from < Waves)
        {
            int to = Math.Min(Waves, _spectrum.WithTies(Math.Max(WavesInFirstBand, 2 * from)));
            double freedom = 1 / (1.0 / (to - from) + 1 / MaxFreedom);
            Rungs.Add(new Rung(ScaleOfBand(from, to), toWhole * _spectrum.Mean(from, to), sample.Intensity, freedom));
            from = to;
        }
    }

    /// <summary>From the longest scale down.</summary>
    public List<Rung> Rungs { get; } = [];

    public int Waves { get; }

    /// <summary>The scale of a wave, counting from 1; that of the last if there are fewer.</summary>
    public double ScaleOfWave(int wave) => 1 / _spectrum.Frequencies[Math.Min(wave, Waves) - 1];

    /// <summary>Many places in a box are moved to the centres of cells, which is far quicker to sum.</summary>
    private static Sample Pooled(Sample sample)
    {
        if (!sample.Region.FillsBounds || sample.Points.Length <= 2 * PoolingCells)
        {
            return sample;
        }

        var grid = Grid.WithAbout(sample.Region, PoolingCells);
        Point[] centres = Arithmetic.Tabulate(grid.Count, grid.Centre);
        double[][] axes = Arithmetic.Tabulate(sample.Dimension, axis =>
            Array.ConvertAll(centres, centre => centre[axis])
        );
        return new Sample(PointSet.From(axes, sample.CountIn(grid).Counts), sample.Region);
    }

    private double ScaleOfBand(int from, int to) =>
        1 / Math.Sqrt(Enumerable.Range(from, to - from).Average(wave => _spectrum.Frequencies[wave].Squared()));
}
