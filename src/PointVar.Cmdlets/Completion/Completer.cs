using System.Collections;
using System.Management.Automation.Language;

namespace PointVar.Cmdlets;

/// <summary>Offers the choices that start with what was typed, and then those with a part that does.</summary>
internal abstract class Completer : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters
    )
    {
        string typed = wordToComplete.Trim('\'', '"');
        var startMatches = new List<string>();
        var partMatches = new List<string>();
        foreach (string choice in Choices(fakeBoundParameters).Where(IsPrintable))
        {
            int at = choice.IndexOf(typed, StringComparison.OrdinalIgnoreCase);
            if (at == 0)
            {
                startMatches.Add(choice);
            }
            else if (at > 0 && choice[at - 1] is '/' or '.')
            {
                partMatches.Add(choice);
            }
        }

        return startMatches.Concat(partMatches).Select(ToResult);
    }

    protected abstract IEnumerable<string> Choices(IDictionary bound);

    private static bool IsPrintable(string choice) => choice.Length > 0 && !choice.Any(char.IsControl);

    private static CompletionResult ToResult(string choice) =>
        new(Quote(choice), listItemText: choice, CompletionResultType.ParameterValue, toolTip: choice);

    /// <summary>A name from a file must stay text on the command line.</summary>
    private static string Quote(string text)
    {
        bool isBareWord = char.IsLetter(text[0]) && text.All(IsSafeUnquoted);
        return isBareWord ? text : $"'{CodeGeneration.EscapeSingleQuotedStringContent(text)}'";
    }

    private static bool IsSafeUnquoted(char letter) =>
        char.IsLetterOrDigit(letter) || letter is '_' or '/' or '.' or '-';
}
