using System.Management.Automation;
using System.Runtime.InteropServices;

namespace PointVar.Benchmarks;

/// <summary>Inputs that would take too long to make in PowerShell.</summary>
public static class Workloads
{
    /// <summary>A seeded log of about 70 bytes a record, as Csv, Log or Json, over ten days.</summary>
    public static void WriteLog(string path, string format, long records)
    {
        var draws = new Draws(1, 0);
        var time = new DateTime(2026, 3, 2, 0, 0, 0, DateTimeKind.Utc);
        using var writer = new StreamWriter(path);
        if (format == "Csv") writer.WriteLine("time,host,level,status,message");
        for (long i = 0; i < records; i++)
        {
            time = time.AddTicks((long)draws.Exponential(10.0 * TimeSpan.TicksPerDay / records));
            string stamp = time.ToString("O")[..23] + "Z";
            (int host, int order) = (10 + draws.Index(20), 100_000 + draws.Index(900_000));
            writer.WriteLine(format switch
            {
                "Csv" => Invariant($"{stamp},web{host},ERROR,500,timeout in order {order} step"),
                "Log" => Invariant($"{stamp} web{host} ERROR 500 timeout in order {order} step"),
                "Json" => Invariant($"{{\"time\":\"{stamp}\",\"host\":\"web{host}\",\"order\":{order}}}"),
                _ => stamp,
            });
        }
    }

    /// <summary>The coordinates as doubles, an axis at a time, for the peers.</summary>
    public static void WritePoints(string path, PointPattern pattern)
    {
        using FileStream file = File.Create(path);
        for (int axis = 0; axis < pattern.Sample.Dimension; axis++) file.Write(MemoryMarshal.AsBytes(pattern.Sample.Points.Axis(axis).AsSpan()));
    }

    /// <summary>A ragged ring about the origin, as WKT.</summary>
    public static string Coastline(int vertices) => "POLYGON ((" + string.Join(", ", Enumerable.Range(0, vertices + 1).Select(i => 2 * Math.PI * (i % vertices) / vertices)
        .Select(angle => (Angle: angle, Radius: 100 + 10 * Math.Sin(7 * angle) + 2 * Math.Sin(131 * angle) + 0.2 * Math.Sin(2503 * angle)))
        .Select(at => Invariant($"{at.Radius * Math.Cos(at.Angle)} {at.Radius * Math.Sin(at.Angle)}"))) + "))";
}

/// <summary>The cost of the pipeline itself.</summary>
[Cmdlet(VerbsData.Out, "Nothing")]
public sealed class OutNothingCommand : PSCmdlet
{
    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }
}
