using System.Collections;

namespace PointVar.Cmdlets;

/// <summary>Takes patterns as they arrive, and collects raw events into patterns at the end.</summary>
public abstract class EventCmdlet : PatternCmdlet
{
    private PipedEvents? _events;
    private bool _hadOtherInput;

    private protected EventCmdlet()
    {
    }

    [Parameter(ValueFromPipeline = true, Position = 0)]
    [AllowNull]
    public PSObject? InputObject { get; set; }

    /// <summary>Whether the events come from somewhere other than the pipeline.</summary>
    private protected virtual bool HasOwnEvents => false;

    private protected abstract void Accept(PointPattern pattern);

    /// <summary>Lets a cmdlet take input that is neither an event nor a pattern.</summary>
    private protected virtual bool TryAccept(object input) => false;

    private protected override void Receive()
    {
        if (InputObject is null) return;
        if (InputObject.BaseObject is IList list && (!MyInvocation.ExpectingInput || !IsOnePlace(list)))
        {
            foreach (object? item in list)
                if (item is not null) Take(PSObject.AsPSObject(item));
        }
        else
        {
            Take(InputObject);
        }
    }

    /// <summary>An empty pipeline with a window is a quiet period, and so still gives a pattern.</summary>
    private protected override void Finish()
    {
        if (_events is null && (_hadOtherInput || HasOwnEvents)) return;
        if (_events is null && Options.Collect is { Window: null, Start: null, End: null } && MyInvocation.ExpectingInput)
        {
            Attempt(null, () => throw Errors.NothingPiped());
            return;
        }

        foreach (PointPattern pattern in (_events ?? new(Options, Notices)).ToPatterns()) Attempt(pattern, () => Accept(pattern));
    }

    /// <summary>Any other piped array is a batch, as from Get-Content -ReadCount.</summary>
    private static bool IsOnePlace(IList list) => list.Count is >= 1 and <= 3 && Bind.Unwrap(list[0]) is ValueType and not (DateTime or DateTimeOffset);

    private void Take(PSObject input)
    {
        object item = input.BaseObject;
        if (item is PointPattern || Stored.IsPattern(input))
        {
            _hadOtherInput = true;
            RefuseUnless(false, "to raw events, and not to a pattern that is already made", nameof(Property), nameof(GroupBy), nameof(CountProperty), nameof(Geographic));
            Attempt(item, () => Accept(Restriction.Apply(Stored.Pattern(input), Options.Collect, WarnOnce)));
        }
        else if (item is PointProcess or PointWindow or AnalysisResult or IntensityModel or Covariate)
        {
            _hadOtherInput = true;
            Attempt(item, () => _ = TryAccept(item) ? 0 : throw Errors.InvalidParameter($"{MyInvocation.MyCommand.Name} takes events or patterns, and not objects of type {item.GetType().Name}."));
        }
        else
        {
            (_events ??= new(Options, Notices)).Add(input);
        }
    }
}
