using PointVar.Numerics;
using PointVar.Patterns;

namespace PointVar.Tests;

public class EventSeriesTests
{
    [Theory]
    [InlineData(63)]
    [InlineData(64)]
    [InlineData(1000)]
    public void RunningCountsAreThoseOfAPlainSum(int places)
    {
        double[] counts = Arithmetic.Tabulate(places, i => 1.0 + i % 7);
        var points = PointSet.From([Arithmetic.Tabulate(places, i => (double)i)], [.. counts]);

        Assert.Equal(
            Arithmetic.Tabulate(places + 1, index => counts.Take(index).Sum()),
            Arithmetic.Tabulate(places + 1, points.EventsBefore)
        );
    }

    [Fact]
    public void APartSeesOnlyItsOwnEvents()
    {
        const double From = 5.5 * TimeSpan.TicksPerHour;
        const double To = 30.25 * TimeSpan.TicksPerHour;
        double[] distinct = [.. Make.Times(2, 500, _ => 500).Events().Select(time => time.X)];
        double[] times = [.. distinct, .. distinct.Where((_, index) => index % 3 == 0)];
        double[] own = Array.FindAll(times, time => time is >= From and < To);

        EventSeries part = EventSeries.Of(Make.Times(2, times)).Between(From, To);

        Assert.Equal(own.Length, part.Count);
        for (double place = 0; place <= 2 * TimeSpan.TicksPerDay; place += TimeSpan.TicksPerHour)
        {
            Assert.Equal(own.Count(time => time < place), part.EventsBefore(place));
        }

        Assert.Equal((0, own.Min() - From), part.SilenceAbout(From + 1));
        Assert.Equal((own.Max() - From, To - From), part.SilenceAbout(To - 1));
    }
}
