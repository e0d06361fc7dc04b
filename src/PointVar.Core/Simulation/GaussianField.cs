using System.Numerics;
using PointVar.Diagnostics;
using PointVar.Geometry;
using PointVar.Numerics;

namespace PointVar.Simulation;

/// <summary>
/// A Gaussian field with mean 0 and covariance exp(−r/scale), at the centres of cubic cells. It is drawn on a torus,
/// whose covariance the Fourier transform makes diagonal (circulant embedding).
/// </summary>
internal sealed class GaussianField
{
    /// <summary>
    /// The torus is longer than the region by this many scales, over which the covariance falls to e⁻⁸.
    /// </summary>
    private const double PaddingInScales = 8;

    /// <summary>The transform of so many cells takes 130 MB and a few seconds.</summary>
    private const double MaxCells = 1 << 23;

    private readonly int[] _torus;

    /// <summary>The standard deviation of each Fourier coefficient.</summary>
    private readonly double[] _amplitudes;

    /// <param name="steps">The cells' sides that would do, finest first. The first that is affordable is taken.</param>
    public GaussianField(Region region, double scale, double[] steps, Work work)
    {
        double CellsAt(double step) => TorusFor(region, scale, step).Aggregate((a, b) => a * b);
        Step = Array.Find(steps, step => CellsAt(step) <= MaxCells);
        if (Step == 0)
        {
            throw Errors.TooLarge(
                $"a random field of {CellsAt(steps[^1]):0.#e0} cells",
                "Use a longer -Scale, a lower -Variance or a smaller window."
            );
        }

        _torus = Array.ConvertAll(TorusFor(region, scale, Step), cells => (int)cells);
        _amplitudes = Amplitudes(Step / scale, work);
        Cells = Arithmetic.Tabulate(3, axis => (int)CellsOver(region, axis, Step));
    }

    public double Step { get; }

    /// <summary>On three axes. They cover the region's bounds even when shifted by up to a step.</summary>
    public int[] Cells { get; }

    /// <summary>The field in each cell, with x fastest.</summary>
    public double[] Draw(Draws draws, Work work)
    {
        Complex[] field = Array.ConvertAll(_amplitudes, size => size * new Complex(draws.Gaussian(), draws.Gaussian()));
        GridTransform.InPlace(field, _torus, work);

        double ValueIn(int cell)
        {
            (int x, int y, int z) = Position(cell, Cells);
            return field[x + _torus[0] * (y + _torus[1] * z)].Real;
        }

        return Arithmetic.Tabulate(Cells[0] * Cells[1] * Cells[2], ValueIn);
    }

    private static double CellsOver(Region region, int axis, double step) =>
        axis < region.Dimension ? Math.Ceiling(region.Side(axis) / step) + 1 : 1;

    /// <summary>
    /// Powers of two. The covariance must also have died away half way round, or it would not be one.
    /// </summary>
    private static double[] TorusFor(Region region, double scale, double step)
    {
        double padding = PaddingInScales * scale / step;
        double Needed(int axis) => Math.Max(padding, CellsOver(region, axis, step)) + padding;
        double PowerOfTwo(int axis) => Math.Pow(2, Math.Ceiling(Math.Log(Needed(axis), 2)));
        return Arithmetic.Tabulate(3, axis => axis < region.Dimension ? PowerOfTwo(axis) : 1);
    }

    private static (int X, int Y, int Z) Position(int cell, int[] cells) =>
        (cell % cells[0], cell / cells[0] % cells[1], cell / (cells[0] * cells[1]));

    private double[] Amplitudes(double scalesPerStep, Work work)
    {
        Complex CovarianceAt(int cell)
        {
            (int x, int y, int z) = Position(cell, _torus);
            var lag = new Point(Math.Min(x, _torus[0] - x), Math.Min(y, _torus[1] - y), Math.Min(z, _torus[2] - z));
            return Math.Exp(-lag.Length * scalesPerStep);
        }

        Complex[] spectrum = Arithmetic.Tabulate(_torus[0] * _torus[1] * _torus[2], CovarianceAt);
        GridTransform.InPlace(spectrum, _torus, work);

        // Cutting the covariance off half way round leaves a few powers just below 0.
        return Array.ConvertAll(spectrum, power => Math.Sqrt(Math.Max(0, power.Real) / spectrum.Length));
    }
}
