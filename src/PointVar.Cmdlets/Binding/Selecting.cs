namespace PointVar.Cmdlets;

/// <summary>The parameters by which a cmdlet that reads records selects among them.</summary>
internal sealed record Selecting(string? Match, string? NotMatch, ScriptBlock? Where, bool Onset)
{
    /// <param name="caller">The session in which -Where's variables are looked up.</param>
    public ReadOptions AddTo(ReadOptions options, SessionState caller)
    {
        if (Onset && Match is null && NotMatch is null && Where is null)
        {
            throw CmdletErrors.DoesNotApply(nameof(Onset), "with -Where, -Match or -NotMatch");
        }

        if (Onset && options.CountProperty is not null)
        {
            throw CmdletErrors.DoesNotApply(nameof(Onset), "without -CountProperty");
        }

        return options with
        {
            Match = Match is null ? null : new RecordFilter(Match),
            NotMatch = NotMatch is null ? null : new RecordFilter(NotMatch, $"-{nameof(NotMatch)}"),
            Where = Where is null ? null : new WhereScript(Where, caller),
            CountsOnsets = Onset,
        };
    }
}
