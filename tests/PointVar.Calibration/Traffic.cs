using MathNet.Numerics.Distributions;
using PointVar.Numerics;
using PointVar.Patterns;

namespace PointVar.Calibration;

internal enum Failing
{
    /// <summary>Each request fails by itself.</summary>
    Singly,

    /// <summary>All the requests of a session fail together.</summary>
    BySession,

    /// <summary>Half of the requests fail during short outages, which come at any hour.</summary>
    InOutages,

    /// <summary>A failed request writes a few lines to another log, a moment later.</summary>
    InOtherLog,
}

/// <summary>Two weeks of requests that come in sessions, under a daily cycle, and those of them that fail.</summary>
/// <param name="Share">The long-run errors for each request.</param>
internal sealed record Traffic(string Name, Failing Failing, double RequestsPerDay, double Share)
{
    public const double Days = 14;

    private const double SessionSize = 8;
    private const double SessionDays = 2.0 / 1440;
    private const double OutageDays = 5.0 / 1440;
    private const double ShareInOutage = 0.5;
    private const double LinesPerError = 3;

    /// <summary>The afternoon is four times as busy as the night.</summary>
    private const double DailySwing = 0.6;

    private static readonly long Start = new DateTime(2026, 3, 2, 0, 0, 0, DateTimeKind.Utc).Ticks;
    private static readonly PointWindow Window = PointWindow.OfTimes(Start, Start + (long)Days * TimeSpan.TicksPerDay);

    /// <summary>What the times are rounded down to.</summary>
    public TimeSpan Tick { get; init; } = TimeSpan.FromSeconds(1);

    /// <summary>Without the cycle, and without the sessions unless errors come by them.</summary>
    public bool IsSteady { get; init; }

    public static Traffic[] All { get; } =
    [
        new("Singly, 3% of 500 a day", Failing.Singly, 500, 0.03),
        new("Singly, 3% of 5,000 a day", Failing.Singly, 5000, 0.03),
        new("The same, counted by the hour", Failing.Singly, 5000, 0.03) { Tick = TimeSpan.FromHours(1) },
        new("Singly, 0.1% of 5,000 a day", Failing.Singly, 5000, 0.001),
        new("Singly, 40% of 500 a day", Failing.Singly, 500, 0.4),
        new("Singly, 97% of 500 a day", Failing.Singly, 500, 0.97),
        new("By session, 3% of 5,000 a day", Failing.BySession, 5000, 0.03),
        new("By session, 10% of 500 a day", Failing.BySession, 500, 0.1),
        new("In outages, 3% of 5,000 a day", Failing.InOutages, 5000, 0.03),
        new("In another log, 3% of 5,000 a day", Failing.InOtherLog, 5000, 0.03),
    ];

    /// <param name="change">What happens from a day on; by default nothing.</param>
    public (PointPattern Errors, PointPattern Requests) Simulate(Draws draws, Change? change = null)
    {
        change ??= new Change(Day: 0);
        List<double> requests = [];
        List<double> errors = [];
        double[] outages = Failing == Failing.InOutages ? Outages(draws, change) : [];
        double size = IsSteady && Failing != Failing.BySession ? 1 : SessionSize;
        foreach (
            double start in Arrivals(draws, RequestsPerDay / size, time => Busyness(time) * change.TrafficAt(time))
        )
        {
            double share = Share * change.ShareAt(start);
            bool failsWhole = draws.Uniform() < share;
            for (int left = Geometric.Sample(draws.Source, 1 / size); left > 0; left--)
            {
                double time = start + draws.Exponential(SessionDays);
                int lines = Failing switch
                {
                    Failing.Singly => draws.Uniform() < share ? 1 : 0,
                    Failing.BySession => failsWhole ? 1 : 0,
                    Failing.InOutages => IsInOutage(time, outages) && draws.Uniform() < ShareInOutage ? 1 : 0,
                    _ => draws.Uniform() < share / LinesPerError ? draws.Count(LinesPerError) : 0,
                };
                requests.Add(time);
                errors.AddRange(
                    Enumerable.Repeat(Failing == Failing.InOtherLog ? time + SessionDays / 100 : time, lines)
                );
            }
        }

        return (ToPattern(errors), ToPattern(requests));
    }

    /// <summary>Poisson arrivals, thinned from six times the rate.</summary>
    private static IEnumerable<double> Arrivals(Draws draws, double perDay, Func<double, double> factorAt)
    {
        const double MaxFactor = 6;
        for (double time = -10 * SessionDays; time < Days; time += draws.Exponential(1 / (MaxFactor * perDay)))
        {
            if (MaxFactor * draws.Uniform() < factorAt(time))
            {
                yield return time;
            }
        }
    }

    private static bool IsInOutage(double time, double[] starts) =>
        starts.FirstAtLeast(time) > starts.FirstAtLeast(time - OutageDays);

    /// <summary>Outages may overlap, so they cover 1 − e^(−rate × length) of the time.</summary>
    private double[] Outages(Draws draws, Change change) =>
        [.. Arrivals(draws, -Math.Log(1 - Share / ShareInOutage) / OutageDays, change.ShareAt)];

    private double Busyness(double time) => IsSteady ? 1 : 1 + DailySwing * Math.Sin(2 * Math.PI * time);

    private PointPattern ToPattern(List<double> days)
    {
        double Ticks(double day) => Math.Floor(day * TimeSpan.TicksPerDay / Tick.Ticks) * Tick.Ticks;

        double[] times = [.. days.Where(day => day is >= 0 and < Days).Select(Ticks)];
        return new PointPattern(Name, Window, PointSet.From([times]), new Provenance { Zone = TimeZoneInfo.Utc });
    }

    /// <summary>The factors on the traffic and on the share, from a day on.</summary>
    public sealed record Change(double Day, double Traffic = 1, double Share = 1)
    {
        public double TrafficAt(double time) => time >= Day ? Traffic : 1;

        public double ShareAt(double time) => time >= Day ? Share : 1;
    }
}
