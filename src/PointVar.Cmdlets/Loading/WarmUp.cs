using PointVar.Numerics;
using PointVar.Patterns;
using PointVar.Patterns.Collecting;
using PointVar.Rates;

namespace PointVar.Cmdlets;

/// <summary>
/// A scheduled script spends most of its first call compiling. While PowerShell finishes the import, another core reads
/// a few made-up lines and measures their rate, so that the same code is ready.
/// </summary>
internal static class WarmUp
{
    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
        {
            var thread = new Thread(Run) { IsBackground = true, Name = "PointVar warm-up" };
            thread.Start();
        }
    }

    private static void Run()
    {
        try
        {
            MeasureSampleRate(Work.AllCores.Serial);
        }
        catch (Exception)
        {
            // An escape from this thread would end the user's session. A real call meets the fault, and reports it.
        }
    }

    private static void MeasureSampleRate(Work work)
    {
        var options = new ReadOptions { Collect = new CollectOptions { Zone = TimeZoneInfo.Utc } };
        var silent = new Notices(Warn: _ => { }, Explain: _ => { }, work);
        var reader = new EventReader(options, silent);
        reader.ReadLines(SampleLines());

        PointPattern pattern = reader.Finish(defaultName: null)[0];
        _ = RateEstimator.Measure(new Analysis(pattern, TimeUnit.Hour, ConfidenceLevel: 0.95, work));
    }

    /// <summary>A table of ten events a day, for four days.</summary>
    private static IEnumerable<string> SampleLines()
    {
        yield return "time,host,n";
        for (int minute = 10; minute < 50; minute++)
        {
            int day = 10 + minute / 10;
            yield return Invariant($"2026-03-{day}T09:{minute}:00.5Z,a,1");
        }
    }
}
