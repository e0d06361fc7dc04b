using System.Runtime.ExceptionServices;

namespace PointVar.Numerics;

/// <summary>How a computation runs: its cancellation, its threads, and who hears of its progress.</summary>
/// <param name="progress">Gets the share done, only ever on the thread that made this object.</param>
internal sealed class Work(int threads, Action<double>? progress, CancellationToken cancellation)
{
    private readonly int _owner = Environment.CurrentManagedThreadId;

    public static Work AllCores { get; } = new(Environment.ProcessorCount, null, CancellationToken.None);

    /// <summary>For the steps inside a loop that is already parallel.</summary>
    public Work Serial => new(1, null, cancellation);

    public void ThrowIfStopped() => cancellation.ThrowIfCancellationRequested();

    public void Report(double share)
    {
        ThrowIfStopped();
        if (Environment.CurrentManagedThreadId == _owner) progress?.Invoke(share);
    }

    /// <summary>Runs each step once, in any order. Results must not depend on which thread runs a step.</summary>
    public void For(int steps, Action<int> step)
    {
        if (threads > 1 && steps > 1)
        {
            RunInParallel(steps, step);
            return;
        }

        for (int i = 0; i < steps; i++)
        {
            Report((double)i / steps);
            step(i);
        }
    }

    public T[] Map<T>(int steps, Func<int, T> step)
    {
        var results = new T[steps];
        For(steps, i => results[i] = step(i));
        return results;
    }

    /// <summary>Maps consecutive slices of [0, count). The slices depend on the count alone, so sums over them are repeatable.</summary>
    public T[] MapSlices<T>(int count, int leastPerSlice, int mostSlices, Func<int, int, T> slice)
    {
        int slices = (count / leastPerSlice).Clamp(1, mostSlices);
        return Map(slices, i => slice((int)((long)count * i / slices), (int)((long)count * (i + 1) / slices)));
    }

    private void RunInParallel(int steps, Action<int> step)
    {
        int taken = -1;
        ExceptionDispatchInfo? failure = null;
        Parallel.For(0, Math.Min(threads, steps), _ =>
        {
            try
            {
                for (int i; failure is null && (i = Interlocked.Increment(ref taken)) < steps;)
                {
                    Report((double)i / steps);
                    step(i);
                }
            }
            catch (Exception exception)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(exception), null);
            }
        });
        failure?.Throw();
    }
}
