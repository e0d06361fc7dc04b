namespace PointVar.IO;

/// <summary>
/// Finds another plan where a text stops being in its format, as when a program's logging was changed or files were
/// joined.
/// </summary>
internal sealed class Replanner(LineReader lines, DateTime written, ReadOptions options, ReadPlan first)
{
    /// <summary>
    /// Detection takes milliseconds. After so many tries, a damaged file gets one each time the count doubles.
    /// </summary>
    private const int FreeTries = 32;

    /// <summary>Each foreign record is tried with all the earlier plans.</summary>
    private const int MaxPlans = 16;

    /// <summary>In characters: enough for a record, and enough to detect a format.</summary>
    private const int ProbeLength = 1 << 12;
    private const int HeadLength = 1 << 16;

    /// <summary>A time in a single stray line may be part of a message.</summary>
    private const int MinEvents = 2;
    private const double MinShare = 0.7;

    private readonly List<ReadPlan> _plans = [first];
    private long _tries;

    /// <summary>A plan that was used before and reads the record at which the lines were rewound to, if any.</summary>
    public ReadPlan? Earlier(ReadPlan current)
    {
        if (_plans.Count == 1)
        {
            return null;
        }

        var probe = Head.Of(lines, written, Math.Max(ProbeLength, lines.RewoundLength));
        return _plans.Find(plan => !ReferenceEquals(plan, current) && ReadsAtOnce(plan, probe));
    }

    /// <summary>A new plan for the lines from there on, if one is beyond doubt.</summary>
    public ReadPlan? New(ReadPlan current)
    {
        _tries++;
        bool isPowerOfTwo = (_tries & (_tries - 1)) == 0;
        if (_plans.Count == MaxPlans || (_tries > FreeTries && !isPowerOfTwo))
        {
            return null;
        }

        var head = Head.Of(lines, written, HeadLength);
        if ((UnderNewHeader(head, current) ?? ForUnreadLines(head, current)) is not { } plan)
        {
            return null;
        }

        _plans.Add(plan);
        return plan;
    }

    /// <summary>The first line is an event of the plan, or its header.</summary>
    private static bool ReadsAtOnce(ReadPlan plan, Head probe)
    {
        bool hasHeader = plan.Layout is TableLayout { Table.HasHeader: true };
        Trial trial = Trial.Of(plan, probe.Take(hasHeader ? 2 : 1), isStart: false, maxEvents: 1);
        return trial is { Events: 1, ForeignLines: 0 };
    }

    /// <summary>The old plan may read the rows below it, and read the wrong column.</summary>
    private ReadPlan? UnderNewHeader(Head head, ReadPlan current)
    {
        const int LinesToSeeHeader = 20;
        bool mayBeHeader = head.FirstWrittenLine.Split(',', ';', '\t', '|').Any(ColumnNames.IsKnown);
        Detector.Candidate? found = mayBeHeader ? Detect(head.Take(LinesToSeeHeader), current) : null;
        return found is { Plan.Layout: TableLayout { StartsWithKnownNames: true }, Trial.Events: > 0 }
            ? found.Plan
            : null;
    }

    private ReadPlan? ForUnreadLines(Head head, ReadPlan current)
    {
        long nextEvent = current.Selection.IsTime ? Trial.Of(current, head, isStart: false, maxEvents: 1).FirstLine : 1;
        if (nextEvent == 1)
        {
            return null;
        }

        Detector.Candidate? found = Detect(nextEvent == 0 ? head : head.Take((int)nextEvent - 1), current);
        bool isSure =
            found is { Trial: { Events: >= MinEvents, Share: >= MinShare }, Plan.Layout: { GuessedTime: null } layout }
            && !layout.IsLike(current.Layout!)
            && !found.Plan.Selection.IsGuess
            && (layout is not LogLayout || found.Trial.FirstLine == 1);
        return isSure ? found!.Plan : null;
    }

    private Detector.Candidate? Detect(Head head, ReadPlan current)
    {
        Detector.Candidate? found = new Detector(options, current.Selection.Kind).Best(head);
        bool isOfUse =
            found is { Plan.Refusal: null }
            && found.Plan.Selection.Kind == current.Selection.Kind
            && options.NamedColumns.All(name => RecordFields.MayHave(found.Plan, name));
        return isOfUse ? found : null;
    }
}
