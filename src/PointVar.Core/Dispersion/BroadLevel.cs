namespace PointVar.Dispersion;

/// <summary>The intensity averaged over a good part of the window, which single bursts hardly move.</summary>
internal sealed class BroadLevel
{
    /// <summary>A part must be this many times quieter than is typical before its bursts are taken to be smaller.</summary>
    private const double Allowance = 3;

    private readonly Grid _grid;
    private readonly double[] _levels;

    public BroadLevel(Sample sample)
    {
        _grid = Grid.WithAbout(sample.Region, sample.Dimension == 1 ? 16 : 64, 256);
        (double[] counts, double[] volumes) = sample.CountIn(_grid);
        _levels = Arithmetic.Tabulate(_grid.Count, cell =>
        {
            int[] near = [.. Enumerable.Range(0, _grid.Count).Where(other => Enumerable.Range(0, 3).All(axis => Math.Abs(_grid.Position(cell, axis) - _grid.Position(other, axis)) <= 1))];
            return near.Sum(other => counts[other]) / Math.Max(1e-300, near.Sum(other => volumes[other]));
        });
        Typical = Math.Max(sample.Intensity, Vectors.Dot(counts, _levels) / Math.Max(1, sample.Count));
    }

    /// <summary>The level around a typical event.</summary>
    public double Typical { get; }

    /// <summary>As in Guan's model, the excess over Poisson falls with the intensity, so a quiet era does not inherit a busy one's.</summary>
    public static double Scaled(double dispersion, double level, double typical) => dispersion > 1 && Allowance * level < typical ? 1 + (dispersion - 1) * Allowance * level / typical : dispersion;

    /// <param name="intensity">Within the kernel, which may reach a burst that the broad level misses.</param>
    public double Dispersion(Point place, double intensity, double overall) => Scaled(overall, Math.Max(intensity, _levels[_grid.IndexOf(place)]), Typical);
}
