using System.Diagnostics;
using System.Runtime.Versioning;

namespace PointVar.Tests;

[UnsupportedOSPlatform("windows")]
public class SafeFileTests : Scratch
{
    private const string Old = "the old report, which is the longer";
    private const string New = "the new one";

    [UnixTheory]
    [InlineData("600")]
    [InlineData("640")]
    [InlineData("666")]
    [InlineData("444")]
    [InlineData("755")]
    public void AReplacedFileKeepsItsMode(string mode)
    {
        string path = Existing("report", mode);

        Force(path);

        Assert.Equal(New, File.ReadAllText(path));
        Assert.Equal(Mode(mode), File.GetUnixFileMode(path));
        Assert.Equal([path], Directory.GetFileSystemEntries(Folder));
    }

    [UnixFact]
    public void ANewFileGetsTheUsualMode()
    {
        Force(At("report"));

        Assert.Equal(File.GetUnixFileMode(Save("")), File.GetUnixFileMode(At("report")));
    }

    [UnixFact]
    public async Task TheTemporaryFileIsAsPrivateAsItsTarget()
    {
        const int MaxWrites = 200;
        string path = Existing("report", "600");
        string large = new('x', 8 << 20);
        var modes = new HashSet<UnixFileMode>();

        for (int write = 0; write < MaxWrites && modes.Count == 0; write++)
        {
            Task writing = Task.Run(() => SafeFile.Write(path, large, mayReplace: true));
            while (!writing.IsCompleted)
            {
                // The status is read once, by Exists, so the file may go before its mode is asked for.
                IEnumerable<FileInfo> files = Directory.GetFiles(Folder, "*.tmp").Select(name => new FileInfo(name));
                modes.UnionWith(files.Where(file => file.Exists).Select(file => file.UnixFileMode));
            }

            await writing;
        }

        Assert.Equal([Mode("600")], modes);
    }

    /// <summary>A new file might get another group, so one that only its group may read is written in place.</summary>
    [UnixTheory]
    [InlineData("600", Old)]
    [InlineData("664", Old)]
    [InlineData("640", New)]
    [InlineData("604", New)]
    public void AnOpenReaderKeepsTheOldFileUnlessTheGroupDecidesWhoReads(string mode, string seen)
    {
        string path = Existing("report", mode);
        using var reader = new StreamReader(File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));

        Force(path);

        Assert.Equal(seen, reader.ReadToEnd());
    }

    [UnixFact]
    public void AChainOfLinksLeadsToTheFileThatIsReplaced()
    {
        string target = Existing("private/report", "600");
        string inner = Link("links/inner", "../private/report");
        string outer = Link("outer", inner);

        Force(outer);

        Assert.Equal(New, File.ReadAllText(target));
        Assert.Equal(Mode("600"), File.GetUnixFileMode(target));
        Assert.Equal(inner, new FileInfo(outer).LinkTarget);
        Assert.Equal("../private/report", new FileInfo(inner).LinkTarget);
    }

    [UnixFact]
    public void ALinkInALinkedFolderClimbsFromWhereItReallyIs()
    {
        string target = Existing("site/report", "644");
        string namesake = Existing("report", "644");
        Link("site/v2/latest", "../report");
        Link("current", "site/v2");

        Force(At("current/latest"));

        Assert.Equal(New, File.ReadAllText(target));
        Assert.Equal(Old, File.ReadAllText(namesake));
    }

    [UnixFact]
    public void ADanglingLinkGetsItsTargetOnlyByForce()
    {
        string link = Link("link", "report");

        Make.Fails("FileExists", () => SafeFile.RequireWritable(link, mayReplace: false));
        Make.Fails("FileNotWritten", () => SafeFile.Write(link, New, mayReplace: false));
        Assert.Equal([link], Directory.GetFileSystemEntries(Folder));

        Force(link);

        Assert.Equal(New, File.ReadAllText(At("report")));
        Assert.Equal("report", new FileInfo(link).LinkTarget);
    }

    [UnixTheory]
    [InlineData("link", "loop")]
    [InlineData("link/../report", "loop")]
    [InlineData("missing/report", "folder does not exist")]
    [InlineData(".", "is a folder")]
    public void ALinkThatCannotLeadToAFileIsKept(string target, string reason)
    {
        string link = Link("link", target);

        Assert.Contains(reason, Make.Fails("FileNotWritten", () => SafeFile.RequireWritable(link, mayReplace: true)));
        Make.Fails("FileNotWritten", () => SafeFile.Write(link, New, mayReplace: true));

        Assert.Equal(target, new FileInfo(link).LinkTarget);
        Assert.Equal([link], Directory.GetFileSystemEntries(Folder));
    }

    [UnixFact]
    public void APipeStaysAPipe()
    {
        using (var mkfifo = Process.Start("mkfifo", [At("pipe")]))
        {
            mkfifo.WaitForExit();
        }

        Force(Link("link", "pipe"));

        Assert.Equal(0, new FileInfo(At("pipe")).Length);
        Assert.Equal("pipe", new FileInfo(At("link")).LinkTarget);
    }

    private static void Force(string path)
    {
        SafeFile.RequireWritable(path, mayReplace: true);
        SafeFile.Write(path, New, mayReplace: true);
    }

    private static UnixFileMode Mode(string octal) => (UnixFileMode)Convert.ToInt32(octal, fromBase: 8);

    /// <summary>A path in the test's folder, whose parent exists.</summary>
    private string At(string name)
    {
        string path = Path.Combine(Folder, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        return path;
    }

    private string Existing(string name, string mode)
    {
        string path = At(name);
        File.WriteAllText(path, Old);
        File.SetUnixFileMode(path, Mode(mode));
        return path;
    }

    private string Link(string name, string target) => File.CreateSymbolicLink(At(name), target).FullName;

    private static string? SkipOnWindows => OperatingSystem.IsWindows() ? "It needs Unix's modes and links." : null;

    private sealed class UnixFactAttribute : FactAttribute
    {
        public UnixFactAttribute() => Skip = SkipOnWindows;
    }

    private sealed class UnixTheoryAttribute : TheoryAttribute
    {
        public UnixTheoryAttribute() => Skip = SkipOnWindows;
    }
}
