using PointVar.Diagnostics;

namespace PointVar.Cmdlets;

/// <summary>
/// Gives the warnings of unwatched time once in a pipeline. They are left to the last of its cmdlets that takes the
/// pattern, since that one's -MaxGap or -Window may settle the matter.
/// </summary>
internal sealed class SilenceWarnings(Action<string> warn)
{
    /// <summary>Each host of a fleet may have its own, and more would push the rows off the screen.</summary>
    private const int MaxWarnings = 5;

    /// <summary>A pipeline hands an object on within the call that writes it, on the same thread.</summary>
    [ThreadStatic]
    private static WeakReference? _takenOver;

    private readonly HashSet<CodedWarning> _given = [];

    /// <summary>Tells the cmdlet that wrote a pattern that the warning is no longer its to give.</summary>
    public static void TakeOver(PSObject pattern) => _takenOver = new WeakReference(pattern.BaseObject);

    public void WarnUnlessTakenOver(PointPattern pattern, Action<object> write)
    {
        _takenOver = null;
        write(pattern);
        if (!ReferenceEquals(_takenOver?.Target, pattern))
        {
            Warn(pattern.SilenceWarning);
        }
    }

    public void Warn(CodedWarning? silence)
    {
        if (silence is not null && _given.Add(silence))
        {
            const string Others = "Other patterns have silences too. See the Warning property of each.";
            warn(_given.Count <= MaxWarnings ? silence.Message : Others);
        }
    }
}
