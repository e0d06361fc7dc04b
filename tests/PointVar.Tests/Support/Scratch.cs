using System.Globalization;
using System.Text;

namespace PointVar.Tests;

/// <summary>A folder of files for one test, and the warnings that reading them gave.</summary>
public abstract class Scratch : IDisposable
{
    private readonly string _folder = Directory.CreateTempSubdirectory("pointvar").FullName;
    private int _files;

    private protected static ReadOptions Utc { get; } = new() { Collect = new() { Zone = TimeZoneInfo.Utc } };

    protected List<string> Warnings { get; } = [];

    private protected Notices Notices => new(warning => Warnings.Add(warning.Message), _ => { }, Make.Serial);

    public void Dispose()
    {
        Directory.Delete(_folder, true);
        GC.SuppressFinalize(this);
    }

    protected static string[] Instants(PointPattern pattern) =>
        [.. pattern.Events().Select(time => pattern.Window.TimeAt(time.X).ToString("yyyy-MM-dd HH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture))];

    protected string Save(string text) => Save(Encoding.UTF8.GetBytes(text));

    protected string Save(byte[] bytes)
    {
        string path = Path.Combine(_folder, Invariant($"{_files++}.dat"));
        File.WriteAllBytes(path, bytes);
        File.SetLastWriteTimeUtc(path, new(2026, 6, 1, 0, 0, 0, DateTimeKind.Utc));
        return path;
    }

    private protected List<PointPattern> ReadFiles(ReadOptions? options, params string[] paths)
    {
        var reader = new EventReader(options ?? Utc, Notices);
        foreach (string path in paths) reader.ReadFile(path);
        return reader.Finish(null);
    }

    private protected PointPattern Read(string text, ReadOptions? options = null) => ReadFiles(options, Save(text)).Single();
}
