namespace PointVar.Diagnostics;

/// <summary>Passes warnings on as they arise, and remembers them for the patterns that are being made.</summary>
internal sealed class WarningLog(Action<CodedWarning> passOn)
{
    /// <summary>Null until there is one.</summary>
    public CodedWarning? All { get; private set; }

    public void Add(CodedWarning warning)
    {
        All = CodedWarning.Join(All, warning);
        passOn(warning);
    }
}
