using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Patterns;

namespace PointVar.Dispersion;

/// <summary>The intensity averaged over a good part of the window, which single bursts hardly move.</summary>
internal sealed class BroadLevel
{
    /// <summary>
    /// A part must be this many times quieter than is typical before its bursts are taken to be smaller. Study: Bands.
    /// </summary>
    private const double Allowance = 3;

    /// <summary>A cell and its neighbours are about a sixth of the window.</summary>
    private const int CellsOnLine = 16;
    private const int CellsInSpace = 64;
    private const int MaxCells = 256;

    private readonly Grid _grid;
    private readonly double[] _levels;

    public BroadLevel(Sample sample)
    {
        _grid = Grid.WithAbout(sample.Region, sample.Dimension == 1 ? CellsOnLine : CellsInSpace, MaxCells);
        BinnedCounts bins = sample.CountIn(_grid);
        _levels = Arithmetic.Tabulate(_grid.Count, cell => LevelAround(cell, bins));
        Typical = Math.Max(sample.Intensity, Vectors.Dot(bins.Counts, _levels) / Math.Max(1, sample.Count));
    }

    /// <summary>The level around a typical event.</summary>
    public double Typical { get; }

    /// <summary>
    /// As in Guan's model, the excess over Poisson falls with the intensity, so that a quiet era does not inherit a
    /// busy one's.
    /// </summary>
    public static double Scaled(double dispersion, double level, double typical)
    {
        bool isQuiet = Allowance * level < typical;
        return dispersion > 1 && isQuiet ? 1 + (dispersion - 1) * Allowance * level / typical : dispersion;
    }

    /// <param name="intensity">Within the kernel, which may reach a burst that the broad level misses.</param>
    public double Dispersion(Point place, double intensity, double overall) =>
        Scaled(overall, Math.Max(intensity, _levels[_grid.IndexOf(place)]), Typical);

    private double LevelAround(int cell, BinnedCounts bins)
    {
        int[] near = [.. _grid.Around(cell)];
        double exposure = near.Sum(other => bins.Exposures[other]);
        return exposure > 0 ? near.Sum(other => bins.Counts[other]) / exposure : 0;
    }
}
