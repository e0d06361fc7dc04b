namespace PointVar.Cmdlets;

/// <summary>
/// A scheduled script spends most of its first call compiling. While PowerShell finishes the import, another core reads
/// a few made-up lines and measures their rate, so that the same code is ready.
/// </summary>
internal static class WarmUp
{
    public static void Start()
    {
        if (Environment.ProcessorCount > 1) new Thread(Run) { IsBackground = true, Name = "PointVar warm-up" }.Start();
    }

    private static void Run()
    {
        try
        {
            Rehearse(Work.AllCores.Serial);
        }
        catch (Exception)
        {
            // An escape from this thread would end the user's session. A real call meets the same fault, and reports it.
        }
    }

    private static void Rehearse(Work work)
    {
        var reader = new EventReader(new() { Collect = new() { Zone = TimeZoneInfo.Utc } }, new(_ => { }, _ => { }, work));
        reader.ReadLines(Enumerable.Range(10, 40).Select(i => Invariant($"2026-03-{10 + i / 10}T09:{i}:00.5Z,a,1")).Prepend("time,host,n"));
        _ = RateEstimator.Measure(new(reader.Finish(null)[0], TimeUnit.Hour, 0.95, work));
    }
}
