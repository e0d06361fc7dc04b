using PointVar.Numerics;
using PointVar.Rates;

namespace PointVar.Calibration;

/// <summary>Comparisons and rates on simulated streams whose level wanders under a daily and a weekly cycle.</summary>
internal static class WanderStudy
{
    /// <summary>Each run is four questions, so the rows have this share of the usual runs.</summary>
    private const int RunsDivisor = 2;

    /// <summary>Rare false alarms need so many times the usual runs.</summary>
    private const int TailRunsFactor = 10;

    private static readonly double[] TailLevels = [1e-2, 1e-3, 1e-4];

    public static void Print(int runs)
    {
        PrintComparisons(runs / RunsDivisor);
        PrintRates(runs / RunsDivisor);
    }

    /// <summary>False alarms at the levels that Holm's adjustment asks of each among many hosts.</summary>
    public static void PrintTails(int runs)
    {
        runs *= TailRunsFactor;
        Table.Start(
            Invariant($"False alarms at small levels, over the level, {runs} runs a row"),
            ["Question, stream", .. TailLevels.Select(level => Invariant($"{level}"))]
        );
        foreach (Question question in new[] { Question.Hour, Question.Day })
        {
            foreach (
                WanderingStream stream in new[] { WanderingStream.Steady, WanderingStream.Busy, WanderingStream.Bursty }
            )
            {
                double[] pValues = Run(stream, question, runs, (table, split) =>
                    SplitScore.Compare(table, split, question).Contrast.PValue
                );
                string Cell(double level) => Table.Fixed(pValues.Share(pValue => pValue < level) / level, decimals: 1);
                Table.Row([$"{question.Name}: {stream.Name}", .. TailLevels.Select(Cell)]);
            }
        }
    }

    /// <summary>One measurement of each seeded table and its split.</summary>
    public static T[] Run<T>(WanderingStream stream, Question question, int runs, Func<CountTable, long, T> measure)
    {
        T Measure(int run)
        {
            (CountTable table, long split) = stream.Simulate(
                question,
                Scenario.DrawsFor(question.Name + stream.Name, run)
            );
            return measure(table, split);
        }

        return Work.AllCores.Map(runs, Measure);
    }

    public static SplitScore Score(WanderingStream stream, Question question, int runs) =>
        SplitScore.Mean(Run(stream, question, runs, (table, split) => SplitScore.Of(table, split, question)));

    /// <summary>The rate over a question's whole window.</summary>
    public static EventRate[] Rates(WanderingStream stream, Question question, int runs) =>
        Run(stream, question, runs, (table, split) =>
            RateEstimator.Measure(Scenario.Analyse(table.About(split, question)))
        );

    public static bool WarnsOfLevel(EventRate rate) => rate.WarningCode?.Split(',')[0] is "Trend" or "WanderingLevel";

    private static void PrintComparisons(int runs)
    {
        Table.Start(
            Invariant($"Comparisons under a cycle, {runs} runs a row"),
            ["Question, stream", .. SplitScore.Headings]
        );
        foreach (Question question in Question.All)
        {
            foreach (
                WanderingStream stream in WanderingStream.All.Where(stream =>
                    stream.Rate * question.Stretch.TotalHours >= question.MinEvents
                )
            )
            {
                Table.Row([$"{question.Name}: {stream.Name}", .. Score(stream, question, runs).Cells]);
            }
        }
    }

    private static void PrintRates(int runs)
    {
        Table.Start(
            Invariant($"The rate's 95% interval and the long-run rate, {runs} runs a row"),
            ["Days, stream", "Coverage", "Warned", "Of the level", "Missed without that warning"]
        );
        foreach (Question question in new[] { Question.Day, Question.Month })
        {
            foreach (WanderingStream stream in WanderingStream.All)
            {
                EventRate[] rates = Rates(stream, question, runs);
                bool Covers(EventRate rate) => Scoring.Covers(rate.Lower, rate.Upper, stream.Rate);
                Table.Row(
                    Invariant($"{question.Whole.Days}: {stream.Name}"),
                    Table.Percent(rates.Share(Covers)),
                    Table.Percent(rates.Share(rate => rate.Warning is not null)),
                    Table.Percent(rates.Share(WarnsOfLevel)),
                    Table.Percent(rates.Share(rate => !Covers(rate) && !WarnsOfLevel(rate)))
                );
            }
        }
    }
}
