using System.Numerics;
using System.Runtime.CompilerServices;

namespace PointVar.Numerics;

/// <summary>Arithmetic on equally long arrays, without the copies that a matrix type would make.</summary>
internal static class Vectors
{
    [MethodImpl(Arithmetic.Hot)]
    public static double Dot(double[] a, double[] b)
    {
        int width = Vector<double>.Count;
        int wholeVectorsEnd = a.Length - a.Length % width;
        Vector<double> lanes = default;
        for (int i = 0; i < wholeVectorsEnd; i += width)
        {
            lanes += new Vector<double>(a, i) * new Vector<double>(b, i);
        }

        double sum = Vector.Dot(lanes, Vector<double>.One);
        for (int i = wholeVectorsEnd; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    /// <summary>The product, element by element.</summary>
    [MethodImpl(Arithmetic.Hot)]
    public static double[] Product(double[] a, double[] b)
    {
        var product = new double[a.Length];
        for (int i = 0; i < a.Length; i++)
        {
            product[i] = a[i] * b[i];
        }

        return product;
    }

    [MethodImpl(Arithmetic.Hot)]
    public static void AddTo(double[] sums, double[] values, double factor)
    {
        for (int i = 0; i < sums.Length; i++)
        {
            sums[i] += factor * values[i];
        }
    }

    /// <summary>The sum before each value, and then the sum of all.</summary>
    public static double[] RunningSums(double[] values)
    {
        var sums = new double[values.Length + 1];
        for (int i = 0; i < values.Length; i++)
        {
            sums[i + 1] = sums[i] + values[i];
        }

        return sums;
    }

    public static double[] SumsByGroup(double[] values, int[] groupOf, int groups)
    {
        var sums = new double[groups];
        for (int i = 0; i < values.Length; i++)
        {
            sums[groupOf[i]] += values[i];
        }

        return sums;
    }

    /// <summary>Σ coefficient × array.</summary>
    public static double[] Combine(double[][] arrays, IList<double> coefficients)
    {
        var sum = new double[arrays[0].Length];
        for (int i = 0; i < arrays.Length; i++)
        {
            AddTo(sum, arrays[i], coefficients[i]);
        }

        return sum;
    }
}
