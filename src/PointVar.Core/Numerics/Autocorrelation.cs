using System.Numerics;
using MathNet.Numerics.IntegralTransforms;

namespace PointVar.Numerics;

/// <summary>Σ a(c) a(c + k) on a grid, for every lag k at once, by Fourier transform.</summary>
internal static class Autocorrelation
{
    /// <summary>Each slice allocates a buffer, which this many lines repay.</summary>
    private const int MinLinesPerSlice = 32;

    /// <summary>Enough to keep a desktop's cores busy.</summary>
    private const int MaxSlices = 16;

    /// <summary>
    /// The result is on the padded grid, with lag −k at index padded − k. Lags up to padded − cells do not wrap around.
    /// </summary>
    public static double[] Of(double[] values, int[] cells, int[] padded, Work work)
    {
        Complex[] grid = Pad(values, cells, padded);
        Transform(grid, padded, work);
        for (int i = 0; i < grid.Length; i++)
        {
            grid[i] = grid[i].Real.Squared() + grid[i].Imaginary.Squared();
        }

        // The power is real and even, so a second forward transform inverts it.
        Transform(grid, padded, work);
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

    private static void Transform(Complex[] grid, int[] sizes, Work work)
    {
        int stride = 1;
        for (int axis = 0; axis < 3; axis++)
        {
            if (sizes[axis] > 1)
            {
                TransformAxis(grid, sizes[axis], stride, work);
            }

            stride *= sizes[axis];
        }
    }

    /// <summary>Transforms, in place, every line of <paramref name="size"/> values that lie a stride apart.</summary>
    private static void TransformAxis(Complex[] grid, int size, int stride, Work work)
    {
        work.MapSlices(grid.Length / size, MinLinesPerSlice, MaxSlices, TransformLines);

        int TransformLines(int from, int to)
        {
            var line = new Complex[size];
            for (int index = from; index < to; index++)
            {
                int start = index % stride + index / stride * stride * size;
                for (int i = 0; i < size; i++)
                {
                    line[i] = grid[start + i * stride];
                }

                Fourier.Forward(line, FourierOptions.NoScaling);
                for (int i = 0; i < size; i++)
                {
                    grid[start + i * stride] = line[i];
                }
            }

            return to - from;
        }
    }
}
