using System.Numerics;
using MathNet.Numerics.IntegralTransforms;

namespace PointVar.Numerics;

/// <summary>Σ a(c) a(c + k) on a grid, for every lag k at once, by Fourier transform.</summary>
internal static class Autocorrelation
{
    /// <summary>
    /// The result is on the padded grid, with lag −k at index padded − k. Lags up to padded − cells do not wrap around.
    /// </summary>
    public static double[] Of(double[] values, int[] cells, int[] padded, Work work)
    {
        var field = new Complex[padded[0] * padded[1] * padded[2]];
        for (int z = 0, cell = 0; z < cells[2]; z++)
        {
            for (int y = 0; y < cells[1]; y++)
                for (int x = 0; x < cells[0]; x++) field[x + padded[0] * (y + padded[1] * z)] = values[cell++];
        }

        Transform(field, padded, work);
        for (int i = 0; i < field.Length; i++) field[i] = field[i].Real.Squared() + field[i].Imaginary.Squared();

        // The power is real and even, so a second forward transform inverts it.
        Transform(field, padded, work);
        return Array.ConvertAll(field, value => value.Real / field.Length);
    }

    private static void Transform(Complex[] field, int[] sizes, Work work)
    {
        for (int axis = 0, stride = 1; axis < 3; stride *= sizes[axis++])
        {
            int size = sizes[axis], step = stride;
            if (size == 1) continue;
            work.MapSlices(field.Length / size, 32, 16, (from, to) =>
            {
                var line = new Complex[size];
                for (int index = from; index < to; index++)
                {
                    int start = index % step + index / step * step * size;
                    for (int i = 0; i < size; i++) line[i] = field[start + i * step];
                    Fourier.Forward(line, FourierOptions.NoScaling);
                    for (int i = 0; i < size; i++) field[start + i * step] = line[i];
                }

                return 0;
            });
        }
    }
}
