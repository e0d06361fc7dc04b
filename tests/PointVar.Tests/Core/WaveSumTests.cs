using PointVar.Numerics;
using PointVar.Patterns;
using PointVar.Waves;

namespace PointVar.Tests;

public class WaveSumTests
{
    [Theory]
    [InlineData(1, false)]
    [InlineData(2, true)]
    [InlineData(3, false)]
    public void SplineSumsAgreeWithDirectOnes(int dimension, bool isPeriodic)
    {
        Sample sample = Make.Clustered(Make.Box(dimension), 800, hasTies: true).Sample;
        WaveAxis[] axes = Spectrum.AxesUpTo(sample.Region, 2, isPeriodic);

        double[] sums = SplineWaveSums.Of(sample.Points, axes, Make.Serial);

        AssertDirect(sample.Points, axes, sums, tolerance: 1e-4);
    }

    [Fact]
    public void DenseEventsGiveTheDirectSums()
    {
        Sample sample = Make.Clustered(Make.Box(1), 400_000, hasTies: true).Sample;
        WaveAxis[] axes = Spectrum.AxesUpTo(sample.Region, 8, periodic: false);

        double[] sums = WaveSums.Of(sample.Points, axes, Make.Serial);

        AssertDirect(sample.Points, axes, sums, tolerance: 1e-5 * Math.Sqrt(sample.Count));
    }

    private static void AssertDirect(PointSet points, WaveAxis[] axes, double[] sums, double tolerance)
    {
        double[] direct = WaveSums.Direct(points.Length, i => (points[i], points.EventsAt(i)), axes);
        Assert.Equal(direct, sums, (expected, actual) => Math.Abs(expected - actual) < tolerance);
    }
}
