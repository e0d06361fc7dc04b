using System.Management.Automation.Language;

namespace PointVar.Cmdlets;

/// <summary>The members after <c>$_</c> that name a field, and that field.</summary>
internal sealed record FieldPath(string[] Members, Field Field)
{
    public string Name => string.Join(".", Members);
}

/// <summary>Finds the fields that a script block asks of <c>$_</c>, as in <c>$_.request.path.Length</c>.</summary>
internal sealed class FieldPaths
{
    /// <summary>Members of a value itself.</summary>
    private static readonly string[] OwnMembers = ["Length", "Count"];

    private readonly Ast _script;
    private readonly RecordFields _fields;
    private readonly Dictionary<Ast, FieldPath> _byExpression = [];
    private readonly List<FieldPath> _paths = [];

    public FieldPaths(Ast script, RecordFields fields)
    {
        _script = script;
        _fields = fields;
        foreach (Ast record in script.FindAll(IsRecord, searchNestedScriptBlocks: false))
        {
            Resolve(record);
        }

        HandsOnRecord |= script.Find(MaySeeRecord, searchNestedScriptBlocks: true) is not null;
        if (HandsOnRecord)
        {
            AddUnnamedFields();
        }
    }

    /// <summary>Whether the record itself is used, so that any of its fields may be asked for.</summary>
    public bool HandsOnRecord { get; private set; }

    /// <summary>Those that <c>$_</c> must have.</summary>
    public IReadOnlyList<FieldPath> All => _paths;

    public static bool IsRecord(Ast ast) => IsVariable(ast, "_") || IsVariable(ast, "PSItem");

    /// <summary>Whether it is a member of <c>$_</c>, at any depth.</summary>
    public static bool IsPath(Ast ast) =>
        ast is MemberExpressionAst member && (IsRecord(member.Expression) || IsPath(member.Expression));

    /// <summary>Null unless the expression is a field and no more.</summary>
    public FieldPath? At(Ast expression) => _byExpression.TryGetValue(expression, out FieldPath? path) ? path : null;

    private static bool IsVariable(Ast ast, string name) =>
        ast is VariableExpressionAst variable && variable.VariablePath.UserPath.AsSpan().IsLike(name);

    /// <summary>Commands and inner blocks inherit <c>$_</c>, and the record is the first argument too.</summary>
    private static bool MaySeeRecord(Ast ast) =>
        ast is CommandAst or ScriptBlockExpressionAst or ParamBlockAst || IsVariable(ast, "args");

    /// <summary>In a switch or a catch, <c>$_</c> is something else.</summary>
    private static bool IsRebound(Ast ast) =>
        ast.Parent is { } parent
        && (
            (ast is StatementBlockAst && parent is SwitchStatementAst or CatchClauseAst or TrapStatementAst)
            || IsRebound(parent)
        );

    private void Resolve(Ast record)
    {
        MemberExpressionAst[] steps = [.. Syntax.PropertiesOf(record)];
        string[] members = [.. steps.Select(step => Syntax.PropertyName(step)!)];
        if (members is [] || members[0].AsSpan().IsLike("PSObject") || IsRebound(record))
        {
            HandsOnRecord = true;
            return;
        }

        string[] named = [.. members.Take(FieldLength(members))];
        var path = new FieldPath(named, _fields.Expected(string.Join(".", named)));
        _byExpression[steps[named.Length - 1]] = path;
        _paths.Add(path);
    }

    /// <summary>How many of the members name the field. Any others are its value's own.</summary>
    private int FieldLength(string[] members)
    {
        bool IsKnown(int length) => _fields.IsKnown(string.Join(".", members.Take(length)));
        if (members.Length == 1 || IsKnown(members.Length))
        {
            return members.Length;
        }

        if (_fields.HoldsObjects && IsKnown(1))
        {
            return 1;
        }

        return members.Length - (OwnMembers.Contains(members[^1], StringComparer.OrdinalIgnoreCase) ? 1 : 0);
    }

    /// <summary>Those of the first records, and any other that has the name of a member in the script.</summary>
    private void AddUnnamedFields()
    {
        IEnumerable<Ast> members = _script.FindAll(ast => ast is MemberExpressionAst, searchNestedScriptBlocks: true);
        IEnumerable<string> memberNames = members.Select(Syntax.PropertyName).OfType<string>();
        IEnumerable<string> sampled = _fields.Names.Where(name => !FieldNames.IsTemplate(name));
        foreach (string name in memberNames.Concat(sampled).Distinct())
        {
            _paths.Add(new FieldPath(name.Split('.'), _fields.Optional(name)));
        }
    }
}
