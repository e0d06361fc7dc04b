using System.Collections;
using System.Management.Automation.Language;

namespace PointVar.Cmdlets;

/// <summary>Offers the choices that start with, or contain, what was typed.</summary>
internal abstract class Completer : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(string commandName, string parameterName, string wordToComplete, CommandAst commandAst, IDictionary fakeBoundParameters)
    {
        string typed = wordToComplete.Trim('\'', '"');
        return Choices(fakeBoundParameters).Where(choice => choice.Length > 0 && !choice.Any(char.IsControl))
            .Select(choice => (Text: choice, At: choice.IndexOf(typed, StringComparison.OrdinalIgnoreCase)))
            .Where(choice => choice.At == 0 || (choice.At > 0 && choice.Text[choice.At - 1] is '/' or '.')).OrderBy(choice => choice.At > 0)
            .Select(choice => new CompletionResult(Quote(choice.Text), choice.Text, CompletionResultType.ParameterValue, choice.Text));
    }

    protected abstract IEnumerable<string> Choices(IDictionary bound);

    /// <summary>A name from a file must stay text on the command line.</summary>
    private static string Quote(string text) => char.IsLetter(text[0]) && text.All(letter => char.IsLetterOrDigit(letter) || letter is '_' or '/' or '.' or '-')
        ? text
        : $"'{CodeGeneration.EscapeSingleQuotedStringContent(text)}'";
}

internal sealed class TimeZoneCompleter : Completer
{
    protected override IEnumerable<string> Choices(IDictionary bound) => TimeZoneInfo.GetSystemTimeZones().Select(zone => zone.Id).Prepend("UTC").Distinct();
}

internal sealed class TimeFormatCompleter : Completer
{
    protected override IEnumerable<string> Choices(IDictionary bound) => NumericTimes.Names;
}

/// <summary>The columns of the file that the command line already names.</summary>
internal sealed class ColumnCompleter : Completer
{
    protected override IEnumerable<string> Choices(IDictionary bound)
    {
        object? given = Bind.Unwrap(bound["Path"] ?? bound["LiteralPath"]);
        if ((given is IList { Count: > 0 } list ? list[0] : given)?.ToString() is not { } path) return [];
        using var shell = PowerShell.Create(RunspaceMode.CurrentRunspace);
        string? file = shell.AddCommand("Convert-Path").AddParameter(bound.Contains("Path") ? "Path" : "LiteralPath", path).AddParameter("ErrorAction", "Ignore").Invoke().FirstOrDefault()?.ToString();
        try
        {
            return file is null || new FileInfo(file) is not { Exists: true, Length: > 0 }
                ? []
                : InputFile.Use(file, Work.AllCores, input => Formats.Open(input, new(), new(_ => { }, _ => { }, Work.AllCores))?.Table.Columns ?? []);
        }
        catch (PointVarException)
        {
            return [];
        }
    }
}
