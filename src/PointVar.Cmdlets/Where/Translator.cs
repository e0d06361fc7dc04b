using System.Collections;
using System.Management.Automation.Language;

namespace PointVar.Cmdlets;

/// <summary>Turns a syntax tree into a test. Each method gives null for what it cannot translate.</summary>
internal sealed class Translator(FieldPaths paths, Constants constants)
{
    /// <summary>A longer list is searched faster by PowerShell than it is copied here.</summary>
    private const int MaxListLength = 100_000;

    private Ast? _obstacle;

    /// <summary>The first part that could not be translated.</summary>
    public string Obstacle => ReadErrors.Quote((_obstacle?.Extent.Text).AsSpan());

    public Test? OfBlock(Ast block)
    {
        bool isPlain =
            block is ScriptBlockAst { ParamBlock: null, BeginBlock: null, ProcessBlock: null, EndBlock.Traps: null };
        IReadOnlyList<StatementAst> statements = isPlain ? ((ScriptBlockAst)block).EndBlock.Statements : [];
        return statements is [var only] && ExpressionOf(only) is { } expression ? Of(expression) : Fail<Test>(block);
    }

    /// <summary>Those anywhere in the block, even if the whole of it is not translated.</summary>
    public SizeComparison[] SizeComparisons(Ast block)
    {
        bool IsNumber(ExpressionAst side) => OperandOf(side) is ConstantOperand { IsNumber: true };

        IEnumerable<SizeComparison> BySize(BinaryExpressionAst binary)
        {
            bool isBySize = Plain(binary.Operator) is TokenKind.Igt or TokenKind.Ige or TokenKind.Ilt or TokenKind.Ile;
            if (!isBySize || !(IsNumber(binary.Right) || IsNumber(binary.Left)))
            {
                return [];
            }

            Test? test = OfComparison(binary);
            IEnumerable<FieldPath> measured = Measured(binary.Left).Concat(Measured(binary.Right));
            return measured.Select(path => new SizeComparison(path.Name, path.Field, record =>
                test?.Invoke(record) ?? true
            ));
        }

        IEnumerable<Ast> all = block.FindAll(ast => ast is BinaryExpressionAst, searchNestedScriptBlocks: false);
        return [.. all.Cast<BinaryExpressionAst>().SelectMany(BySize)];
    }

    private static ExpressionAst? ExpressionOf(StatementAst statement) =>
        statement is PipelineAst { PipelineElements: [CommandExpressionAst { Redirections.Count: 0 } only] }
        && !statement.Extent.Text.EndsWith("&", StringComparison.Ordinal)
            ? only.Expression
            : null;

    private static ExpressionAst WithoutBrackets(ExpressionAst expression) =>
        expression is ParenExpressionAst brackets && ExpressionOf(brackets.Pipeline) is { } inner
            ? WithoutBrackets(inner)
            : expression;

    private static bool HeedsCase(TokenKind kind) => TokenTraits.HasTrait(kind, TokenFlags.CaseSensitiveOperator);

    /// <summary>The operator that ignores case, for one that heeds it.</summary>
    private static TokenKind Plain(TokenKind kind) =>
        HeedsCase(kind) ? Bind.Choice<TokenKind>($"I{kind.ToString().Substring(1)}") : kind;

    private static Test? Not(Test? test) => test is null ? null : Comparisons.Not(test);

    /// <summary>The fields that an expression takes for numbers: alone, cast, or in arithmetic.</summary>
    private IEnumerable<FieldPath> Measured(ExpressionAst expression) =>
        WithoutBrackets(expression) switch
        {
            var field when paths.At(field) is { } path => [path],
            ConvertExpressionAst cast when cast.Type.TypeName.GetReflectionType() is { IsPrimitive: true } => Measured(
                cast.Child
            ),
            UnaryExpressionAst { TokenKind: TokenKind.Minus } negation => Measured(negation.Child),
            BinaryExpressionAst
            {
                Operator: TokenKind.Plus or TokenKind.Minus or TokenKind.Multiply or TokenKind.Divide
            } sum => Measured(sum.Left).Concat(Measured(sum.Right)),
            InvokeMemberExpressionAst { Expression: TypeExpressionAst type, Arguments: { } arguments }
                when type.TypeName.GetReflectionType() == typeof(Math) => arguments.SelectMany(Measured),
            _ => [],
        };

    private Test? Of(ExpressionAst expression) =>
        WithoutBrackets(expression) switch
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

    private Test? OfComparison(BinaryExpressionAst binary)
    {
        bool heedsCase = HeedsCase(binary.Operator);
        Test? OfSides(Func<Operand, Operand, Test> make) =>
            OperandOf(binary.Left) is { } left && OperandOf(binary.Right) is { } right ? make(left, right) : null;
        Test? Equal() => OfSides((left, right) => Comparisons.Equal(left, right, heedsCase));
        Test? Beyond(int sign) => OfSides((left, right) => Comparisons.Beyond(left, right, sign, heedsCase));
        Test? WithPattern(Func<Operand, string, bool, Test> make) =>
            OperandOf(binary.Left) is { } left && PatternOf(binary.Right) is { } text
                ? make(left, text, heedsCase)
                : null;

        return Plain(binary.Operator) switch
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
        return items is { Count: <= MaxListLength }
            ? Comparisons.Among(
                operand,
                [.. items.Cast<object?>().Select(item => new ConstantOperand(item))],
                heedsCase
            )
            : null;
    }

    private Test? IsNumber(BinaryExpressionAst binary)
    {
        bool asksForValueType =
            binary.Right is TypeExpressionAst type && type.TypeName.GetReflectionType() == typeof(ValueType);
        return asksForValueType && OperandOf(binary.Left) is { } operand ? Comparisons.IsNumber(operand) : null;
    }

    private string? PatternOf(ExpressionAst expression) =>
        constants.TryEvaluate(expression, out object? value) && value is string or int ? Invariant($"{value}") : null;

    private Operand? OperandOf(ExpressionAst expression)
    {
        expression = WithoutBrackets(expression);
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
