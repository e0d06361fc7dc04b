namespace PointVar.Cmdlets;

/// <summary>Lines of text from a pipeline, and the files that they came from.</summary>
/// <param name="needsFiles">Whether each line's file must be known, which is slow to look up.</param>
internal sealed class PipedLines(bool needsFiles)
{
    /// <summary>Lines in a row from one file. Unless the files are needed, there is only one run.</summary>
    private readonly List<(string? File, List<string> Lines)> _runs = [];

    private PSObject? _first;
    private PSObject? _last;

    /// <summary>The folder that holds all their files.</summary>
    public string Folder => EventFiles.SharedFolder(_runs.Select(run => run.File).OfType<string>());

    /// <summary>False if the input is no line.</summary>
    public bool TryAdd(PSObject input)
    {
        if (LineOf(input) is not { } line)
        {
            return false;
        }

        string? file = needsFiles ? FileOf(input) : null;
        if (_runs.Count == 0 || _runs[^1].File != file)
        {
            _runs.Add((file, []));
        }

        _runs[^1].Lines.Add(line);
        _first ??= input;
        _last = input;
        return true;
    }

    /// <summary>Gives up the lines that it has.</summary>
    public string[] Take()
    {
        string[] lines = [.. _runs.SelectMany(run => run.Lines)];
        _runs.Clear();
        return lines;
    }

    public void ReadInto(EventReader reader)
    {
        foreach ((string? file, List<string> lines) in _runs)
        {
            reader.ReadLines(lines, needsFiles ? file : NewestFile());
        }
    }

    /// <summary>The text of a string, of a match from Select-String, or of a native command's standard error.</summary>
    private static string? LineOf(PSObject input)
    {
        if (input.BaseObject is string line)
        {
            return line;
        }

        if (IsOfType(input, "Microsoft.PowerShell.Commands.MatchInfo"))
        {
            return input.Properties["Line"]?.Value as string;
        }

        if (!IsOfType(input, typeof(ErrorRecord).FullName!))
        {
            return null;
        }

        bool isNative =
            input.Properties[nameof(ErrorRecord.FullyQualifiedErrorId)]?.Value
            is "NativeCommandError"
                or "NativeCommandErrorMessage";
        return isNative ? ObjectRecord.ToText(ObjectRecord.Read(input, "Exception.Message")) : null;
    }

    /// <summary>Also after remoting, a job or Import-Clixml.</summary>
    private static bool IsOfType(PSObject input, string name) =>
        input.TypeNames.Contains(name) || input.TypeNames.Contains($"Deserialized.{name}");

    /// <summary>The file that Get-Content or Select-String took a line from, without the provider's prefix.</summary>
    private static string? FileOf(PSObject? line)
    {
        if (line is null)
        {
            return null;
        }

        PSPropertyInfo? property = line.Properties["PSPath"];
        if (property is null && line.BaseObject is not string)
        {
            property = line.Properties["Path"];
        }

        string? path = property?.Value as string;
        return path?.Split(["::"], StringSplitOptions.None)[^1];
    }

    /// <summary>
    /// Rotated logs are piped newest or oldest first, and only the newest file's date says what year the lines end in.
    /// </summary>
    private string? NewestFile()
    {
        string?[] candidates = [FileOf(_first), FileOf(_last)];
        IEnumerable<string> files = candidates.OfType<string>().Where(File.Exists);
        return files.OrderByDescending(File.GetLastWriteTimeUtc).FirstOrDefault();
    }
}
