using System.Globalization;
using System.Text;
using PointVar.Diagnostics;

namespace PointVar.Tests;

/// <summary>A folder of files for one test, and the warnings that reading them gave.</summary>
public abstract class Scratch : IDisposable
{
    /// <summary>Fixed, since times with no year take theirs from the file's date.</summary>
    private static readonly DateTime LastWritten = new(2026, 6, 1, 0, 0, 0, DateTimeKind.Utc);

    private int _savedFiles;

    private protected static ReadOptions InZone(string name) =>
        new() { Collect = new() { Zone = WallClock.FindZone(name) } };

    private protected static ReadOptions Utc { get; } = new() { Collect = new() { Zone = TimeZoneInfo.Utc } };

    protected string Folder { get; } = Directory.CreateTempSubdirectory("pointvar").FullName;

    protected List<string> Warnings { get; } = [];

    protected List<string> Codes { get; } = [];

    private protected Notices Notices => new(Note, Explain: _ => { }, Make.Serial);

    public void Dispose()
    {
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    /// <summary>Each event's time in UTC, with no trailing zeros in its fraction.</summary>
    protected static string[] Instants(PointPattern pattern)
    {
        IEnumerable<DateTime> times = pattern.Events().Select(point => pattern.Window.TimeAt(point.X));
        return [.. times.Select(time => time.ToString("yyyy-MM-dd HH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture))];
    }

    protected string Save(string text) => Save(Encoding.UTF8.GetBytes(text));

    /// <summary>Returns the path of a new file, whose name says nothing of its format.</summary>
    protected string Save(byte[] bytes)
    {
        string path = Path.Combine(Folder, Invariant($"{_savedFiles}.dat"));
        _savedFiles++;
        File.WriteAllBytes(path, bytes);
        File.SetLastWriteTimeUtc(path, LastWritten);
        return path;
    }

    /// <param name="options">Null for <see cref="Utc"/>.</param>
    private protected List<PointPattern> ReadFiles(ReadOptions? options, params string[] paths)
    {
        var reader = new EventReader(options ?? Utc, Notices);
        foreach (string path in paths)
        {
            reader.ReadFile(path);
        }

        return reader.Finish(defaultName: null);
    }

    private protected PointPattern Read(string text, ReadOptions? options = null) =>
        ReadFiles(options, Save(text)).Single();

    private protected PointPattern ReadBytes(byte[] content) => ReadFiles(Utc, Save(content)).Single();

    /// <summary>Each group's name and count, as in "a 2".</summary>
    private protected string[] ReadGroups(string text, string property)
    {
        ReadOptions grouped = Utc with { GroupBy = [property] };
        return [.. ReadFiles(grouped, Save(text)).Select(group => Invariant($"{group.Name} {group.Count}"))];
    }

    private void Note(CodedWarning warning)
    {
        Warnings.Add(warning.Message);
        Codes.Add(warning.Code);
    }
}
