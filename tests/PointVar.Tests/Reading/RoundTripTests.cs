using System.Globalization;
using PointVar.Numerics;

namespace PointVar.Tests;

public class RoundTripTests : Scratch
{
    private const int Runs = 40;

    public static TheoryData<string> Formats => [.. EventWriters.All.Keys];

    [Theory]
    [MemberData(nameof(Formats))]
    public void AwkwardEventsReadBackTheSameFromEveryFormat(string format)
    {
        for (int run = 0; run < Runs; run++)
        {
            Logged[] events = EventWriters.Draw(new Draws(15, run));
            string path = Save(EventWriters.All[format](events));
            IEnumerable<Logged> marked = events.Where(each => each.Message.Contains(EventWriters.Marker));

            PointPattern all = ReadFiles(Utc, path).Single();
            PointPattern matching = ReadFiles(Utc with { Match = new(EventWriters.Marker) }, path).Single();

            string context = Invariant(
                $"Run {run}, from {ReadErrors.Quote(events[1].Message.AsSpan())}: {Warnings.FirstOrDefault()}"
            );
            Assert.True(Written(events).SequenceEqual(Instants(all)) && all.UnreadableCount == 0, context);
            Assert.True(Written(marked).SequenceEqual(Instants(matching)), "With -Match. " + context);
        }
    }

    private static IEnumerable<string> Written(IEnumerable<Logged> events) =>
        events.Select(each => each.Time.ToString("yyyy-MM-dd HH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture));
}
