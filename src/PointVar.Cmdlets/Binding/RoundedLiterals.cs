using System.Globalization;
using System.Management.Automation.Language;
using System.Numerics;

namespace PointVar.Cmdlets;

/// <summary>
/// PowerShell 7 reads an unquoted 1.5s as a literal of the type short, and so passes 2. This finds what was typed.
/// A lone argument carries its text. The items of a list don't, and are looked up in the text of the command.
/// Nothing can be found for a value that was rounded earlier, on its way into a variable, a hashtable or a
/// function's list.
/// </summary>
internal sealed class RoundedLiterals(InvocationInfo invocation)
{
    private CommandElementAst[] CommandElements => field ??= ParseCommand();

    /// <summary>The typed text of a value that PowerShell rounded, and otherwise the value.</summary>
    /// <param name="index">The value's place among the parameter's values.</param>
    public object? Restore(string parameter, object? given, int index)
    {
        object? value = Bind.Unwrap(given);
        if (!CanBeRounded(value))
        {
            return value;
        }

        string? typed = OwnText(given) ?? TextInCommand(parameter, value, index);
        return typed is not null && HasFraction(typed) ? typed : value;
    }

    /// <summary>The types of the suffixes s, us, y, uy, l, u, ul and n.</summary>
    private static bool CanBeRounded(object? value) =>
        value is short or ushort or sbyte or byte or long or uint or ulong or BigInteger;

    /// <summary>A literal's PSObject prints as it was typed, with its suffix.</summary>
    private static string? OwnText(object? given) =>
        given is PSObject && given.ToString() is [.., char last] text && char.IsLetter(last) ? text : null;

    private static bool HasFraction(string literal)
    {
        int length = literal.Length;
        while (length > 0 && char.IsLetter(literal[length - 1]))
        {
            length--;
        }

        string digits = literal.Substring(0, length);
        return double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            && number != Math.Floor(number);
    }

    /// <summary>Throws if the value seems to come from a rounded literal, but by way of other code.</summary>
    private string? TextInCommand(string parameter, object? value, int index)
    {
        if (ArgumentOf(parameter) is not { } argument)
        {
            return null;
        }

        bool IsLiteralOfValue(Ast node) => node is ConstantExpressionAst literal && literal.Value.Equals(value);

        Ast source = WithoutBrackets(argument);
        if (source is ArrayLiteralAst list && index < list.Elements.Count)
        {
            source = WithoutBrackets(list.Elements[index]);
        }

        if (IsLiteralOfValue(source))
        {
            return source.Extent.Text;
        }

        Ast? rounded = source.Find(
            node => IsLiteralOfValue(node) && HasFraction(node.Extent.Text),
            searchNestedScriptBlocks: true
        );
        if (rounded is not null)
        {
            throw CmdletErrors.RoundedLiteral(parameter, rounded.Extent.Text);
        }

        return null;
    }

    /// <summary>What follows the parameter's name, which may be shortened. No length is positional.</summary>
    private Ast? ArgumentOf(string parameter)
    {
        for (int i = 0; i < CommandElements.Length; i++)
        {
            if (
                CommandElements[i] is CommandParameterAst named
                && parameter.StartsWith(named.ParameterName, StringComparison.OrdinalIgnoreCase)
            )
            {
                return named.Argument ?? CommandElements.ElementAtOrDefault(i + 1);
            }
        }

        return null;
    }

    /// <summary>The lone expression inside any (), @() and $().</summary>
    private static Ast WithoutBrackets(Ast node)
    {
        Ast? statement = node switch
        {
            ParenExpressionAst parentheses => parentheses.Pipeline,
            ArrayExpressionAst { SubExpression.Statements: [var only] } => only,
            SubExpressionAst { SubExpression.Statements: [var only] } => only,
            _ => null,
        };
        return statement is PipelineAst { PipelineElements: [CommandExpressionAst inner] }
            ? WithoutBrackets(inner.Expression)
            : node;
    }

    /// <summary>Parses, and runs nothing. Windows PowerShell lacks Statement, but also the suffixes s and us.</summary>
    private CommandElementAst[] ParseCommand()
    {
        string text = PSObject.AsPSObject(invocation).Properties["Statement"]?.Value as string ?? "";
        ScriptBlockAst script = Parser.ParseInput(text, out _, out _);
        return script.EndBlock?.Statements is [PipelineAst { PipelineElements: [CommandAst command] }]
            ? [.. command.CommandElements]
            : [];
    }
}
