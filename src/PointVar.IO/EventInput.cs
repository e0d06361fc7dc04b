namespace PointVar.IO;

/// <summary>Reads an input once, or twice if its templates must be known before its records are selected.</summary>
internal static class EventInput
{
    /// <param name="pass">Gives all the input to a new reader.</param>
    public static List<PointPattern> Read(
        ReadOptions options,
        Notices notices,
        string? defaultName,
        Func<ReadOptions, Notices, EventReader> pass
    )
    {
        if (!options.NeedsTemplatesFirst)
        {
            return pass(options, notices).Finish(defaultName);
        }

        ReadOptions onlyTemplates = options with
        {
            Match = RecordFilter.Nothing,
            NotMatch = null,
            Where = null,
            CountsOnsets = false,
            CountProperty = null,
            GroupBy = [FieldNames.Template],
        };
        EventReader first = pass(onlyTemplates, notices with { Warn = _ => { }, Explain = _ => { } });
        EventReader second = pass(options with { Templates = first.FinishTemplates() }, notices);
        return second.Met < first.Met ? throw ReadErrors.ReadOnlyOnce() : second.Finish(defaultName);
    }
}
