namespace PointVar.Diagnostics;

/// <summary>A reason not to trust a result: a stable code for scripts, and the cause and remedy for people.</summary>
internal sealed record CodedWarning(string Code, string Message)
{
    private const char CodeSeparator = ',';

    /// <summary>All the reasons that apply as one, with each code once. Null if none applies.</summary>
    public static CodedWarning? Join(params CodedWarning?[] reasons)
    {
        CodedWarning[] present = [.. reasons.OfType<CodedWarning>()];
        if (present.Length <= 1)
        {
            return present.FirstOrDefault();
        }

        IEnumerable<string> codes = present.SelectMany(reason => reason.Code.Split(CodeSeparator)).Distinct();
        IEnumerable<string> messages = present.Select(reason => reason.Message);
        return new CodedWarning(string.Join($"{CodeSeparator}", codes), string.Join(" ", messages));
    }
}
