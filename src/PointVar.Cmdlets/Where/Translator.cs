using System.Collections;
using System.Management.Automation.Language;

namespace PointVar.Cmdlets;

/// <summary>Turns a syntax tree into a test. Each method gives null for what it cannot translate.</summary>
internal sealed class Translator(FieldPaths paths, Constants constants)
{
    private Ast? _obstacle;

    /// <summary>The first part that could not be translated.</summary>
    public string Obstacle => ReadErrors.Quote((_obstacle?.Extent.Text).AsSpan());

    public Test? OfBlock(Ast block)
    {
        bool isPlain =
            block is ScriptBlockAst { ParamBlock: null, BeginBlock: null, ProcessBlock: null, EndBlock.Traps: null };
        IReadOnlyList<StatementAst> statements = isPlain ? ((ScriptBlockAst)block).EndBlock.Statements : [];
        return statements is [var only] && Syntax.ExpressionOf(only) is { } expression
            ? Of(expression)
            : Fail<Test>(block);
    }

    private static Test? Not(Test? test) => test is null ? null : Comparisons.Not(test);

    private Test? Of(ExpressionAst expression) =>
        Syntax.WithoutBrackets(expression) switch
        {
            UnaryExpressionAst { TokenKind: TokenKind.Not or TokenKind.Exclaim } unary => Not(Of(unary.Child)),
            BinaryExpressionAst { Operator: TokenKind.And } binary => OfBoth(binary, Comparisons.And),
            BinaryExpressionAst { Operator: TokenKind.Or } binary => OfBoth(binary, Comparisons.Or),
            BinaryExpressionAst { Operator: TokenKind.Xor } binary => OfBoth(binary, Comparisons.Xor),
            BinaryExpressionAst binary => OfComparison(binary) ?? Fail<Test>(binary),
            var other => OperandOf(other) is { } operand ? Comparisons.IsTrue(operand) : null,
        };

    private Test? OfBoth(BinaryExpressionAst binary, Func<Test, Test, Test> combine) =>
        Of(binary.Left) is { } left && Of(binary.Right) is { } right ? combine(left, right) : null;

    public Test? OfComparison(BinaryExpressionAst binary)
    {
        bool heedsCase = Syntax.HeedsCase(binary.Operator);
        Test? OfSides(Func<Operand, Operand, Test> make) =>
            OperandOf(binary.Left) is { } left && OperandOf(binary.Right) is { } right ? make(left, right) : null;
        Test? Equal() => OfSides((left, right) => Comparisons.Equal(left, right, heedsCase));
        Test? Beyond(int sign) => OfSides((left, right) => Comparisons.Beyond(left, right, sign, heedsCase));
        Test? WithPattern(Func<Operand, string, bool, Test> make) =>
            OperandOf(binary.Left) is { } left && PatternOf(binary.Right) is { } text
                ? make(left, text, heedsCase)
                : null;

        return Syntax.Plain(binary.Operator) switch
        {
            TokenKind.Ieq => Equal(),
            TokenKind.Ine => Not(Equal()),
            TokenKind.Igt => Beyond(1),
            TokenKind.Ilt => Beyond(-1),
            TokenKind.Ige => Not(Beyond(-1)),
            TokenKind.Ile => Not(Beyond(1)),
            TokenKind.Ilike => WithPattern(Comparisons.Like),
            TokenKind.Inotlike => Not(WithPattern(Comparisons.Like)),
            TokenKind.Imatch => WithPattern(Comparisons.Match),
            TokenKind.Inotmatch => Not(WithPattern(Comparisons.Match)),
            TokenKind.Iin => Among(binary.Left, binary.Right, heedsCase),
            TokenKind.Inotin => Not(Among(binary.Left, binary.Right, heedsCase)),
            TokenKind.Icontains => Among(binary.Right, binary.Left, heedsCase),
            TokenKind.Inotcontains => Not(Among(binary.Right, binary.Left, heedsCase)),
            TokenKind.Is => IsNumber(binary),
            _ => null,
        };
    }

    private Test? Among(ExpressionAst sought, ExpressionAst list, bool heedsCase)
    {
        if (OperandOf(sought) is not { } operand || !constants.TryEvaluate(list, out object? value))
        {
            return null;
        }

        IList? items = value as IList ?? (value is string or ValueType ? new[] { value } : null);
        Operand[]? operands = items?.Cast<object?>().Select(Operand (item) => new ConstantOperand(item)).ToArray();
        return operands is null ? null : Comparisons.Among(operand, operands, heedsCase);
    }

    private Test? IsNumber(BinaryExpressionAst binary)
    {
        bool asksForValueType =
            binary.Right is TypeExpressionAst type && type.TypeName.GetReflectionType() == typeof(ValueType);
        return asksForValueType && OperandOf(binary.Left) is { } operand ? Comparisons.IsNumber(operand) : null;
    }

    private string? PatternOf(ExpressionAst expression) =>
        constants.TryEvaluate(expression, out object? value) && value is string or int ? Invariant($"{value}") : null;

    public Operand? OperandOf(ExpressionAst expression)
    {
        expression = Syntax.WithoutBrackets(expression);
        if (paths.At(expression) is { } path)
        {
            return new FieldOperand(path.Field);
        }

        if (constants.TryEvaluate(expression, out object? value))
        {
            return new ConstantOperand(value);
        }

        Type? type = (expression as ConvertExpressionAst)?.Type.TypeName.GetReflectionType();
        bool isWhole = type == typeof(int) || type == typeof(long);
        return (isWhole || type == typeof(double)) && OperandOf(((ConvertExpressionAst)expression).Child) is { } inner
            ? new CastOperand(inner, isWhole)
            : Fail<Operand>(expression);
    }

    private T? Fail<T>(Ast ast)
        where T : class
    {
        _obstacle ??= ast;
        return null;
    }
}
