using System.Management.Automation.Language;

namespace PointVar.Cmdlets;

/// <summary>Questions about PowerShell's syntax tree.</summary>
internal static class Syntax
{
    /// <summary>Null unless the statement is an expression and no more.</summary>
    public static ExpressionAst? ExpressionOf(StatementAst statement) =>
        statement is PipelineAst { PipelineElements: [CommandExpressionAst { Redirections.Count: 0 } only] }
        && !statement.Extent.Text.EndsWith("&", StringComparison.Ordinal)
            ? only.Expression
            : null;

    public static ExpressionAst WithoutBrackets(ExpressionAst expression) =>
        expression is ParenExpressionAst brackets && ExpressionOf(brackets.Pipeline) is { } inner
            ? WithoutBrackets(inner)
            : expression;

    public static bool HeedsCase(TokenKind kind) => TokenTraits.HasTrait(kind, TokenFlags.CaseSensitiveOperator);

    /// <summary>The operator that ignores case, for one that heeds it.</summary>
    public static TokenKind Plain(TokenKind kind) =>
        HeedsCase(kind) ? Bind.Choice<TokenKind>($"I{kind.ToString().Substring(1)}") : kind;

    /// <summary>Null for a method, or for a name that is computed.</summary>
    public static string? PropertyName(Ast? ast)
    {
        bool isProperty = ast is MemberExpressionAst { Static: false } and not InvokeMemberExpressionAst;
        return isProperty ? (((MemberExpressionAst)ast!).Member as StringConstantExpressionAst)?.Value : null;
    }

    /// <summary>The properties taken in turn from an expression, as a and b in <c>$_.a.b.Trim()</c>.</summary>
    public static IEnumerable<MemberExpressionAst> PropertiesOf(Ast owner)
    {
        while (owner.Parent is MemberExpressionAst step && step.Expression == owner && PropertyName(step) is not null)
        {
            yield return step;
            owner = step;
        }
    }
}
