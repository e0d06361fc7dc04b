using System.Numerics;

namespace PointVar.Numerics;

/// <summary>Σ a(c) a(c + k) on a grid, for every lag k at once, by Fourier transform.</summary>
internal static class Autocorrelation
{
    /// <summary>
    /// The result is on the padded grid, with lag −k at index padded − k. Lags up to padded − cells do not wrap around.
    /// </summary>
    public static double[] Of(double[] values, int[] cells, int[] padded, Work work)
    {
        Complex[] grid = Pad(values, cells, padded);
        GridTransform.InPlace(grid, padded, work);
        for (int i = 0; i < grid.Length; i++)
        {
            grid[i] = grid[i].Real.Squared() + grid[i].Imaginary.Squared();
        }

        // The power is real and even, so a second forward transform inverts it.
        GridTransform.InPlace(grid, padded, work);
        return Array.ConvertAll(grid, value => value.Real / grid.Length);
    }

    private static Complex[] Pad(double[] values, int[] cells, int[] padded)
    {
        var grid = new Complex[padded[0] * padded[1] * padded[2]];
        int cell = 0;
        for (int z = 0; z < cells[2]; z++)
        {
            for (int y = 0; y < cells[1]; y++)
            {
                int rowStart = padded[0] * (y + padded[1] * z);
                for (int x = 0; x < cells[0]; x++)
                {
                    grid[rowStart + x] = values[cell];
                    cell++;
                }
            }
        }

        return grid;
    }
}
