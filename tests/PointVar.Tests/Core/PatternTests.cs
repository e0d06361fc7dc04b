using PointVar.Numerics;
using PointVar.Patterns;
using PointVar.Patterns.Collecting;

namespace PointVar.Tests;

public class PatternTests
{
    [Fact]
    public void LargePatternsKeepTheirPointsWhole()
    {
        double[] x = Arithmetic.Tabulate(300_000, i => 1000 * Math.Sin(i));
        double[] y = Array.ConvertAll(x, value => -value);

        var points = PointSet.From([
            [.. x],
            y,
        ]);

        Assert.Equal(x.Distinct().OrderBy(value => value), points.Axis(1).Select(value => -value));
    }

    [Fact]
    public void AResolutionAgreesWithTheSameEventsRounded()
    {
        const long Minute = TimeSpan.TicksPerMinute;
        PointPattern exact = Make.Times(2, 9000, _ => 9000);
        PointPattern rounded = Make.Times(2, exact.Events().Select(time => Math.Floor(time.X / Minute) * Minute));

        PointPattern counted = Restriction.Apply(exact, new() { Resolution = Minute }, _ => { });

        Assert.Equal(rounded.Events(), counted.Events());
        Assert.InRange(counted.Sample.Points.Length, 1, 2 * 1440);
    }
}
