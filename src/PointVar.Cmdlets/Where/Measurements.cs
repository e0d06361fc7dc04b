using System.Management.Automation.Language;

namespace PointVar.Cmdlets;

/// <summary>Finds the fields that a script block compares with a number by size, translated or not.</summary>
internal sealed class Measurements(FieldPaths paths, Translator translator)
{
    public SizeComparison[] In(Ast block)
    {
        IEnumerable<Ast> all = block.FindAll(ast => ast is BinaryExpressionAst, searchNestedScriptBlocks: false);
        return [.. all.Cast<BinaryExpressionAst>().Where(IsBySize).SelectMany(ForEachField)];
    }

    private static bool IsArithmetic(TokenKind kind) =>
        kind is TokenKind.Plus or TokenKind.Minus or TokenKind.Multiply or TokenKind.Divide;

    private static bool IsToNumber(ConvertExpressionAst cast) =>
        cast.Type.TypeName.GetReflectionType() is { IsPrimitive: true };

    private static bool IsOfMath(InvokeMemberExpressionAst call) =>
        call.Expression is TypeExpressionAst type && type.TypeName.GetReflectionType() == typeof(Math);

    private bool IsBySize(BinaryExpressionAst binary)
    {
        bool IsNumber(ExpressionAst side) => translator.OperandOf(side) is ConstantOperand { IsNumber: true };

        TokenKind kind = Syntax.Plain(binary.Operator);
        return kind is TokenKind.Igt or TokenKind.Ige or TokenKind.Ilt or TokenKind.Ile
            && (IsNumber(binary.Right) || IsNumber(binary.Left));
    }

    private IEnumerable<SizeComparison> ForEachField(BinaryExpressionAst binary)
    {
        Test? test = translator.OfComparison(binary);
        bool MayHold(Record record) => test?.Invoke(record) ?? true;

        IEnumerable<FieldPath> measured = Measured(binary.Left).Concat(Measured(binary.Right));
        return measured.Select(path => new SizeComparison(path.Name, path.Field, MayHold));
    }

    /// <summary>The fields that an expression takes for numbers: alone, cast, or in arithmetic.</summary>
    private IEnumerable<FieldPath> Measured(ExpressionAst expression)
    {
        expression = Syntax.WithoutBrackets(expression);
        if (paths.At(expression) is { } path)
        {
            return [path];
        }

        IEnumerable<ExpressionAst> parts = expression switch
        {
            ConvertExpressionAst cast when IsToNumber(cast) => [cast.Child],
            UnaryExpressionAst unary when IsArithmetic(unary.TokenKind) => [unary.Child],
            BinaryExpressionAst binary when IsArithmetic(binary.Operator) => [binary.Left, binary.Right],
            InvokeMemberExpressionAst { Arguments: { } arguments } call when IsOfMath(call) => arguments,
            _ => [],
        };
        return parts.SelectMany(Measured);
    }
}
