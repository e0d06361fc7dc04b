using System.Diagnostics;
using PointVar.Diagnostics;
using PointVar.Numerics;

namespace PointVar.Fuzzing;

/// <summary>Reads inputs, and keeps those that give neither a result nor a proper error in time.</summary>
internal sealed class Judge
{
    private readonly string _folder = Directory.CreateTempSubdirectory("pointvar-fuzz").FullName;
    private int _tried;
    private int _failed;

    public static Notices Silent { get; } = new(Warn: _ => { }, Explain: _ => { }, Work.AllCores);

    public static ReadOptions Utc { get; } = new() { Collect = new() { Zone = TimeZoneInfo.Utc } };

    /// <summary>Where the next input is to be written.</summary>
    public string Path => System.IO.Path.Combine(_folder, "input");

    public static string ReadEvents(string path, ReadOptions options)
    {
        List<PointPattern> patterns = EventFiles.Read([path], defaultName: null, options, Silent, skipped: null);
        return Invariant($"{patterns.Sum(pattern => pattern.Count):N0} events");
    }

    /// <summary>Returns what came of it: a description of the result, or the error's id.</summary>
    public string Try(string name, TimeSpan allowed, Func<string, string> read)
    {
        _tried++;
        var clock = Stopwatch.StartNew();
        Task<string> reading = Task.Run(() => Outcome(name, read));
        if (!reading.Wait(allowed))
        {
            Fail(name, Invariant($"no answer in {allowed.TotalSeconds} s"));
            Environment.Exit(1);
        }

        return Invariant($"{reading.Result} | {clock.Elapsed.TotalSeconds:0.0}");
    }

    /// <summary>The process's exit code. Inputs that failed are left in the folder.</summary>
    public int Finish()
    {
        Console.WriteLine(Invariant($"{_tried:N0} inputs, {_failed:N0} failed."));
        if (_failed == 0)
        {
            Directory.Delete(_folder, recursive: true);
        }

        return Math.Sign(_failed);
    }

    private string Outcome(string name, Func<string, string> read)
    {
        try
        {
            return read(Path);
        }
        catch (PointVarException fault) when (fault.InnerException is not OutOfMemoryException)
        {
            return fault.Id;
        }
        catch (Exception exception)
        {
            Fail(name, exception.ToString());
            return "failed";
        }
    }

    private void Fail(string name, string reason)
    {
        _failed++;
        string kept = Invariant($"{Path}{_failed}");
        File.Copy(Path, kept);
        Console.WriteLine($"{name} failed on {kept}: {reason}");
    }
}
