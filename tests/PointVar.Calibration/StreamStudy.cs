using PointVar.IO;
using PointVar.Numerics;
using PointVar.Patterns.Collecting;

namespace PointVar.Calibration;

/// <summary>Scores Compare-EventRate on a folder of real tables of time and count, split at arbitrary times.</summary>
internal static class StreamStudy
{
    private const int MaxSplits = 100;

    /// <summary>A stream needs room for so many stretches after its first history.</summary>
    private const int MinStretches = 3;

    /// <summary>Splits that are closer would repeat each other.</summary>
    private const int SplitsPerStretch = 3;

    /// <summary>Where a split lies in its share of the stream. Any share that is no simple fraction would do.</summary>
    private const double SplitOffset = 0.37;

    public static void Print(string folder)
    {
        string[] paths = [.. Directory.GetFiles(folder, "*.csv").Order(StringComparer.Ordinal)];
        CountTable[] tables = Array.ConvertAll(paths, Read);

        Table.Start("Real streams, split at arbitrary times", ["Question, stream", "Splits", .. SplitScore.Headings]);
        foreach (Question question in Question.All)
        {
            PrintRows(question, paths.Select(path => Path.GetFileNameWithoutExtension(path)).Zip(tables));
        }
    }

    /// <summary>Whole hours, evenly spread; none if the stream is too short or too sparse for the question.</summary>
    public static long[] Splits(CountTable table, Question question)
    {
        double stretches = (table.Span - question.Whole) / question.Stretch;
        if (stretches < MinStretches || table.Counts.Sum() * (question.Stretch / table.Span) < question.MinEvents)
        {
            return [];
        }

        int splits = (int)Math.Min(MaxSplits, SplitsPerStretch * stretches);
        long SplitAt(int index)
        {
            TimeSpan elapsed = question.History + question.Stretch * (stretches * (index + SplitOffset) / splits);
            long time = table.Times[0] + elapsed.Ticks;
            return time - time % TimeSpan.TicksPerHour;
        }

        return Arithmetic.Tabulate(splits, SplitAt);
    }

    private static void PrintRows(Question question, IEnumerable<(string Name, CountTable Table)> streams)
    {
        var scores = new List<SplitScore>();
        foreach ((string name, CountTable table) in streams)
        {
            long[] splits = Splits(table, question);
            if (splits.Length > 0)
            {
                scores.Add(
                    SplitScore.Mean(Work.AllCores.Map(splits.Length, i => SplitScore.Of(table, splits[i], question)))
                );
                Table.Row([$"{question.Name}, {name}", Invariant($"{splits.Length}"), .. scores[^1].Cells]);
            }
        }

        if (scores.Count > 0)
        {
            Table.Row([
                Invariant($"**{question.Name}, mean of {scores.Count}**"),
                "",
                .. SplitScore.Mean(scores).Cells,
            ]);
        }
    }

    private static CountTable Read(string path)
    {
        var options = new ReadOptions
        {
            Property = ["time"],
            CountProperty = "count",
            Collect = new CollectOptions { Zone = TimeZoneInfo.Utc },
        };
        var notices = new Notices(
            Warn: warning => Console.Error.WriteLine(warning.Message),
            Explain: _ => { },
            Work.AllCores
        );
        var reader = new EventReader(options, notices);
        reader.ReadFile(path);
        return CountTable.Of(reader.Finish(path)[0]);
    }
}
