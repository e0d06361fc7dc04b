using PointVar.Patterns;
using PointVar.Patterns.Collecting;

namespace PointVar.Calibration;

/// <summary>How often a log draws a warning of unwatched time: when it is whole, and when part of it is lost.</summary>
internal static class SilenceStudy
{
    private const int Days = 14;

    private static readonly long Start = new DateTime(2026, 3, 2).Ticks;

    /// <summary>The share of the runs that warn, if the records between two days of the fortnight are lost.</summary>
    public static double Warned(Scenario scenario, int runs, double lostFrom, double lostTo)
    {
        bool Warns(Analysis analysis)
        {
            var window = PointWindow.OfTimes(Start, Start + Days * TimeSpan.TicksPerDay);
            var collector = new TimeCollector(new CollectOptions { Window = window });
            IEnumerable<double> days = analysis.Sample.Points.Axis(0).Select(place => Days * place);
            foreach (double day in days.Where(day => day < lostFrom || day >= lostTo))
            {
                collector.Add(Start + (long)(day * TimeSpan.TicksPerDay));
            }

            return collector.Build(scenario.Name, unreadable: 0, _ => { })[0].SilenceWarning is not null;
        }

        return scenario.Run(runs, Warns).Share(warns => warns);
    }

    /// <summary>Each row has five columns, so it takes half the runs.</summary>
    public static void Print(int runs)
    {
        runs /= 2;
        (double From, double To)[] losses = [(0, 0), (6, 6.25), (6, 8), (0, 2), (0, 10.5)];
        Table.Start(
            Invariant($"Silences: logs of a fortnight that draw a warning, {runs} runs a row"),
            ["Process", "Whole", "6 hours lost", "2 days lost", "Starts 2 days late", "Only the last quarter"]
        );
        foreach (Scenario scenario in Scenario.OnLine.Where(scenario => scenario.Tick == 0))
        {
            IEnumerable<double> shares = losses.Select(lost => Warned(scenario, runs, lost.From, lost.To));
            Table.Row([scenario.Name, .. shares.Select(Table.Percent)]);
        }
    }
}
