using System.Collections;
using PointVar.Diagnostics;
using PointVar.Numerics;

namespace PointVar.Cmdlets;

/// <summary>The columns of the file that the command line already names.</summary>
internal sealed class ColumnCompleter : Completer
{
    protected override IEnumerable<string> Choices(IDictionary bound)
    {
        if (FirstFile(bound) is not { } file)
        {
            return [];
        }

        try
        {
            bool hasContent = new FileInfo(file) is { Exists: true, Length: > 0 };
            return hasContent ? ColumnsOf(file) : [];
        }
        catch (PointVarException)
        {
            return [];
        }
    }

    private static string? FirstFile(IDictionary bound)
    {
        object? given = Bind.Unwrap(bound["Path"] ?? bound["LiteralPath"]);
        object? first = given is IList { Count: > 0 } list ? list[0] : given;
        if (first?.ToString() is not { } path)
        {
            return null;
        }

        using var shell = PowerShell.Create(RunspaceMode.CurrentRunspace);
        shell.AddCommand("Convert-Path");
        shell.AddParameter(bound.Contains("Path") ? "Path" : "LiteralPath", path);
        shell.AddParameter("ErrorAction", "Ignore");
        return shell.Invoke().FirstOrDefault()?.ToString();
    }

    private static List<string> ColumnsOf(string file)
    {
        var silent = new Notices(Warn: _ => { }, Explain: _ => { }, Work.AllCores);
        var columns = new List<string>();
        InputFile.ForEach(file, Work.AllCores, AddColumns);
        return [.. columns.Distinct()];

        void AddColumns(Content content)
        {
            if (OpenContent.Of(content, new ReadOptions(), wanted: null, silent) is { } open)
            {
                columns.AddRange(RecordFields.NamesIn(open.Plan));
            }
        }
    }
}
