using System.Diagnostics;

namespace PointVar.Cmdlets;

/// <summary>Turns Ctrl+C into cancellation, the catalogue's faults into error records, and long work into progress.</summary>
public abstract class PointVarCmdlet : PSCmdlet, IDisposable
{
    private const int QuietMilliseconds = 1000, ProgressMilliseconds = 250;
    private readonly CancellationTokenSource _stop = new();
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly HashSet<string> _warned = [];
    private long _nextProgress = QuietMilliseconds;

    private protected PointVarCmdlet()
    {
    }

    private protected Work Work => field ??= new(Environment.ProcessorCount, ShowProgress, _stop.Token);

    private protected Notices Notices => field ??= new(WarnOnce, WriteVerbose, Work);

    public void Dispose()
    {
        _stop.Dispose();
        GC.SuppressFinalize(this);
    }

    protected sealed override void BeginProcessing() => Run(0);

    protected sealed override void ProcessRecord() => Run(1);

    protected sealed override void EndProcessing()
    {
        Run(2);
        if (_nextProgress > QuietMilliseconds) WriteProgress(new(0, MyInvocation.MyCommand.Name, "Done") { RecordType = ProgressRecordType.Completed });
    }

    protected sealed override void StopProcessing() => _stop.Cancel();

    private protected virtual void Begin()
    {
    }

    private protected virtual void Receive()
    {
    }

    private protected virtual void Finish()
    {
    }

    /// <summary>A fault in one item of a pipeline is reported, and the others go on.</summary>
    private protected void Attempt(object? target, Action action)
    {
        try
        {
            action();
        }
        catch (PointVarException exception)
        {
            WriteError(ToRecord(exception, target));
        }
    }

    private protected void WarnOnce(string? warning)
    {
        if (warning is not null && _warned.Add(warning)) WriteWarning(warning);
    }

    private protected void WarnOnce(CodedWarning? warning) => WarnOnce(warning?.Message);

    private protected bool IsGiven(string parameter) => MyInvocation.BoundParameters.ContainsKey(parameter);

    /// <summary>A parameter that would have no effect is refused rather than ignored.</summary>
    private protected void RefuseUnless(bool applies, string condition, params string[] parameters)
    {
        if (!applies && Array.Find(parameters, IsGiven) is { } parameter) throw Errors.InvalidParameter($"-{parameter} applies only {condition}. Remove it, or change the other parameters.");
    }

    /// <summary>For a parameter that a loop over methods may well pass to all of them.</summary>
    private protected void WarnUnless(bool applies, string condition, params string[] parameters)
    {
        if (!applies && Array.Find(parameters, IsGiven) is { } parameter) WarnOnce($"-{parameter} applies only {condition}, and was ignored.");
    }

    /// <summary>The given seed, or a new one that -Verbose reports.</summary>
    private protected int SeedOr(int? given)
    {
        int seed = given ?? Guid.NewGuid().GetHashCode() & int.MaxValue;
        if (given is null) WriteVerbose(Invariant($"Using -Seed {seed}."));
        return seed;
    }

    private static ErrorRecord ToRecord(PointVarException exception, object? target) => new(exception, exception.Id, Bind.Choice<ErrorCategory>(exception.Fault.ToString()), target)
    {
        ErrorDetails = target is PointPattern { Name: { } name } ? new($"{ReadErrors.Quote(name.AsSpan())}: {exception.Message}") : null,
    };

    private void Run(int stage)
    {
        try
        {
            if (stage == 0) Begin();
            else if (stage == 1) Receive();
            else Finish();
        }
        catch (PointVarException exception)
        {
            ThrowTerminatingError(ToRecord(exception, null));
        }
        catch (OperationCanceledException) when (_stop.IsCancellationRequested)
        {
            throw new PipelineStoppedException();
        }
    }

    private void ShowProgress(double share)
    {
        if (_clock.ElapsedMilliseconds < _nextProgress) return;
        _nextProgress = _clock.ElapsedMilliseconds + ProgressMilliseconds;
        WriteProgress(new(0, MyInvocation.MyCommand.Name, "Working") { PercentComplete = (int)(100 * share.Clamp(0, 1)) });
    }
}
