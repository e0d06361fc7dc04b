using System.Numerics;
using MathNet.Numerics.IntegralTransforms;

namespace PointVar.Numerics;

/// <summary>The forward Fourier transform of a grid on three axes, numbered with x fastest. It is not scaled.</summary>
internal static class GridTransform
{
    /// <summary>Each slice allocates a buffer, which this many lines repay.</summary>
    private const int MinLinesPerSlice = 32;

    /// <summary>Enough to keep a desktop's cores busy.</summary>
    private const int MaxSlices = 16;

    public static void InPlace(Complex[] grid, int[] sizes, Work work)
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
