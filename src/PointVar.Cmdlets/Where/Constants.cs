using System.Management.Automation.Language;

namespace PointVar.Cmdlets;

/// <summary>
/// Evaluates the parts of a script block that are the same for every record, such as <c>2 * $limit</c>. PowerShell
/// does so itself, once, where the block would run.
/// </summary>
internal sealed class Constants(ScriptBlock script, SessionState caller)
{
    /// <summary>They have another value within the block than outside it.</summary>
    private static readonly HashSet<string> OfTheBlock = new(StringComparer.OrdinalIgnoreCase)
    {
        "_",
        "PSItem",
        "args",
        "input",
        "this",
        "Matches",
        "MyInvocation",
        "PSBoundParameters",
        "PSScriptRoot",
        "PSCommandPath",
        "ErrorActionPreference",
    };

    private readonly Dictionary<Ast, object?[]> _evaluated = [];

    /// <summary>A block of no module belongs to the top session, whose variables a module cannot see.</summary>
    private bool SeesVariables => script.Module is not null || caller.Module is null;

    /// <summary>False if the expression depends on the record, might have effects, or fails.</summary>
    public bool TryEvaluate(ExpressionAst expression, out object? value)
    {
        if (expression is ConstantExpressionAst literal)
        {
            value = literal.Value;
            return true;
        }

        if (!_evaluated.TryGetValue(expression, out object?[]? result))
        {
            bool isConstant = expression.Find(ast => !IsPure(ast), searchNestedScriptBlocks: true) is null;
            result = isConstant ? Evaluate(expression) : [];
            _evaluated[expression] = result;
        }

        value = result.FirstOrDefault();
        return result.Length == 1;
    }

    /// <summary>-match sets $Matches, and ++ a variable.</summary>
    private bool IsPure(Ast ast) =>
        ast switch
        {
            VariableExpressionAst variable => variable.IsConstantVariable()
                || (SeesVariables && !OfTheBlock.Contains(variable.VariablePath.UserPath)),
            InvokeMemberExpressionAst => false,
            UnaryExpressionAst unary => unary.TokenKind is TokenKind.Minus or TokenKind.Not or TokenKind.Exclaim,
            BinaryExpressionAst binary => binary.Operator
                is TokenKind.Plus
                    or TokenKind.Minus
                    or TokenKind.Multiply
                    or TokenKind.Divide
                    or TokenKind.DotDot,
            _ => ast
                is ConstantExpressionAst
                    or ExpandableStringExpressionAst
                    or MemberExpressionAst
                    or IndexExpressionAst
                    or ArrayLiteralAst
                    or ArrayExpressionAst
                    or ParenExpressionAst
                    or SubExpressionAst
                    or ConvertExpressionAst
                    or TypeConstraintAst
                    or TypeExpressionAst
                    or StatementBlockAst
                    or PipelineAst
                    or CommandExpressionAst,
        };

    /// <summary>The one value, or none.</summary>
    private object?[] Evaluate(ExpressionAst expression)
    {
        try
        {
            // Within a hashtable, no array is unrolled and no null is lost.
            var block = ScriptBlock.Create(
                $"$ErrorActionPreference = 'Stop'; @{{ Value = ({expression.Extent.Text}) }}"
            );
            block = script.Module?.NewBoundScriptBlock(block) ?? block;
            return [ObjectRecord.Read(block.InvokeReturnAsIs(), "Value")];
        }
        catch (RuntimeException exception) when (exception is not PipelineStoppedException)
        {
            return [];
        }
    }
}
