using PointVar.Geometry;
using PointVar.Numerics;

namespace PointVar.Waves;

/// <summary>A product of one wave from each of three axes, as the index of the wave on each.</summary>
internal readonly record struct WaveProduct(int X, int Y, int Z)
{
    /// <summary>Products are numbered with x fastest, so 0 is the constant.</summary>
    public static WaveProduct At(int number, WaveAxis[] axes)
    {
        int width = axes[0].Count;
        int height = axes[1].Count;
        return new WaveProduct(number % width, number / width % height, number / (width * height));
    }

    /// <summary>The number of products, which may be too large for an integer.</summary>
    public static double CountOn(WaveAxis[] axes) => (double)axes[0].Count * axes[1].Count * axes[2].Count;

    /// <summary>One over the mean square. A wave other than the constant has mean square 1/2 on its axis.</summary>
    public double Normaliser => (X > 0 ? 2 : 1) * (Y > 0 ? 2 : 1) * (Z > 0 ? 2 : 1);

    public double Frequency(WaveAxis[] axes) =>
        new Point(axes[0].Frequency(X), axes[1].Frequency(Y), axes[2].Frequency(Z)).Length;
}
