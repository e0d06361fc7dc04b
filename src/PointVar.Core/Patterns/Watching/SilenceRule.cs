namespace PointVar.Patterns.Watching;

/// <summary>
/// Finds the silences that a log's own rhythm cannot explain: the few longest, if they stand far above the rest and do
/// not recur daily or weekly. Under a power-law tail, which is the worst that bursts give, the steps
/// j·log(sⱼ/sⱼ₊₁) between the ranked lengths are independent and exponential (Rényi), so one step is judged against
/// the mean of those below it.
/// </summary>
internal static class SilenceRule
{
    /// <summary>However regular the log, a silence is this many times the usual longest. Study: Silences.</summary>
    private const double MinRatio = 3;

    /// <summary>The chance that a power-law tail gives so large a step at any rank. Study: Silences.</summary>
    private const double Level = 0.02;

    /// <summary>The same at a limit of the window, which has only one rank to try. Study: Silences.</summary>
    private const double LevelOutside = 0.02;

    /// <summary>More long silences than this are a habit of the log.</summary>
    private const int MaxOutliers = 10;

    /// <summary>Several silences that take more of the span are the pauses between a few bursts.</summary>
    private const double MaxShareOfSeveral = 0.6;

    // The steps that show the tail. They come from the longer half of the silences.
    private const int MinSteps = 5;
    private const int MaxSteps = 20;

    /// <summary>With fewer silences, not even the span of the records says how long a pause may be.</summary>
    private const int MinSilences = 5;

    /// <summary>A silence recurs if the log is silent for this share of the same hours on most other days.</summary>
    private const double MinRecurringShare = 0.75;

    /// <summary>The days or weeks on each side in which it is looked for.</summary>
    private const int NearbyCycles = 4;

    // A record is a stray if at least so many others take up under a hundredth of the span.
    private const int MinRecordsBesideStray = 50;
    private const double MinStrayRatio = 100;

    public static Silence[] Find(RecordSketch records)
    {
        Period[] inOrder = records.Silences();
        if (HasStray(inOrder, records))
        {
            return AroundStray(inOrder, records);
        }

        if (inOrder.Length < MinSilences)
        {
            return [];
        }

        var span = new Period(records.First, records.Last);
        Period[] ranked = [.. inOrder.OrderByDescending(silence => silence.Length)];
        double[] lengths = Array.ConvertAll(ranked, silence => (double)silence.Length);
        int outliers = CountOutliers(lengths, span.Length);

        bool IsHabit(Period silence) =>
            Recurs(silence, TimeSpan.TicksPerDay, inOrder, span) || Recurs(silence, (long)TimeUnit.Week, inOrder, span);

        Period[] unexplained = [.. ranked.Take(outliers).Where(silence => !IsHabit(silence))];
        double[] usual = [.. ranked.Except(unexplained).Select(silence => (double)silence.Length)];
        return
        [
            .. unexplained.Select(silence => new Silence(silence, (long)lengths[outliers])),
            .. Silence.Outside(span.Start, span.End, (long)MinLengthOutside(usual, span.Length)),
        ];
    }

    /// <summary>
    /// A stray record, such as one from 1970, squeezes the others into too few buckets to show a tail. Their pauses are
    /// then unknown, but no longer than the time that they span.
    /// </summary>
    private static bool HasStray(Period[] silences, RecordSketch records)
    {
        bool isUnresolved = silences.Length is > 0 and <= 2 * MinSteps && records.Count >= MinRecordsBesideStray;
        if (!isUnresolved)
        {
            return false;
        }

        long rest = SpanWithoutLongest(silences, records);
        return rest > 0 && records.Last - records.First > MinStrayRatio * rest;
    }

    private static Silence[] AroundStray(Period[] silences, RecordSketch records)
    {
        Period longest = silences.OrderByDescending(silence => silence.Length).First();
        long minLength = SpanWithoutLongest(silences, records);
        return [new Silence(longest, minLength), .. Silence.Outside(records.First, records.Last, minLength)];
    }

    private static long SpanWithoutLongest(Period[] silences, RecordSketch records) =>
        records.Last - records.First - silences.Max(silence => silence.Length);

    private static int CountOutliers(double[] lengths, double span)
    {
        for (int rank = Math.Min(MaxOutliers, lengths.Length - 1); rank >= 1; rank--)
        {
            bool areBetweenBursts = rank > 1 && lengths.Take(rank).Sum() > MaxShareOfSeveral * span;
            double level = Level / (rank * (rank + 1));
            if (!areBetweenBursts && lengths[rank - 1] > Threshold(lengths.AsSpan(rank), rank, level))
            {
                return rank;
            }
        }

        return 0;
    }

    /// <summary>However heavy the tail, a limit that lies farther out than all the records span is far.</summary>
    private static double MinLengthOutside(double[] usual, double span)
    {
        double threshold = Threshold(usual, rank: 1, LevelOutside);
        bool showsTail = usual.Length / 2 >= MinSteps;
        return showsTail ? Math.Min(threshold, Math.Max(span, MinRatio * usual[0])) : MinRatio * span;
    }

    /// <summary>The length that the silence of a rank must pass, given the shorter ones by falling length.</summary>
    private static double Threshold(ReadOnlySpan<double> shorter, int rank, double level)
    {
        int steps = Math.Min(MaxSteps, shorter.Length / 2);
        if (steps < MinSteps)
        {
            return double.PositiveInfinity;
        }

        double sum = 0;
        for (int i = 0; i < steps; i++)
        {
            sum += (rank + 1 + i) * Math.Log(shorter[i] / shorter[i + 1]);
        }

        // One exponential passes t times the sum of m others with the chance (1 + t)^−m.
        double step = sum * (Math.Pow(level, -1.0 / steps) - 1);
        return shorter[0] * Math.Max(MinRatio, Math.Exp(step / rank));
    }

    private static bool Recurs(Period silence, long cycle, Period[] all, Period span)
    {
        int seen = 0;
        int silent = 0;
        for (int shift = -NearbyCycles; shift <= NearbyCycles; shift++)
        {
            var copy = new Period(silence.Start + shift * cycle, silence.End + shift * cycle);
            bool isApart = Math.Abs(shift * cycle) >= silence.Length;
            if (isApart && copy.Start >= span.Start && copy.End <= span.End)
            {
                long longest = all.Max(other => Math.Min(other.End, copy.End) - Math.Max(other.Start, copy.Start));
                seen++;
                silent += longest >= MinRecurringShare * silence.Length ? 1 : 0;
            }
        }

        return 2 * silent > seen;
    }
}
