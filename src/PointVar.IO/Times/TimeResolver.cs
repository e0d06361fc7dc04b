using System.Runtime.CompilerServices;

namespace PointVar.IO;

/// <summary>
/// Takes one source's stamps in order and hands on UTC times. Stamps whose day order or year depends on
/// the rest of the input are held back until it is known.
/// </summary>
/// <param name="collect">Takes UTC ticks, a group and a count.</param>
internal sealed class TimeResolver(Source source, ReadOptions options, Action<long, int, double> collect)
{
    /// <summary>With no year, a step back of more than this many days is New Year, and not disorder.</summary>
    private const int MostDisorder = 31;

    private readonly WallClock _clock = new(source.Zone ?? options.Collect.Zone);
    private readonly List<Held> _held = [];

    public DateOrder Order { get; } = new(source.Name, options.Culture);

    /// <summary>Completes every source. Files share what they show about the order, and -Year is the earliest file's.</summary>
    public static void Finish(IReadOnlyList<TimeResolver> resolvers, int? firstYear)
    {
        foreach (TimeResolver resolver in resolvers) resolver.Order.Conclude();
        DateOrders[] shown = [.. resolvers.Where(resolver => resolver.Order.HasEvidence).Select(resolver => resolver.Order.Settled).Distinct()];
        foreach (TimeResolver resolver in resolvers) resolver.ApplyOrder(shown.Length == 1 ? shown[0] : DateOrders.None);
        (TimeResolver Resolver, int Day)[] starts = [.. resolvers
            .Select(resolver => (resolver, Day: resolver.YearlessSteps().OrderBy(step => 366 * step.Year + step.Day).Select(step => step.Day).FirstOrDefault()))
            .Where(start => start.Day > 0).OrderBy(start => start.Day)];

        // The earliest file is the one that follows the longest gap in the calendar.
        int earliest = starts.Select((start, i) => (start.Day, Gap: i == 0 ? start.Day + 366 - starts[^1].Day : start.Day - starts[i - 1].Day)).OrderByDescending(start => start.Gap).FirstOrDefault().Day;
        foreach (TimeResolver resolver in resolvers) resolver.Release(firstYear + (starts.Any(start => start.Resolver == resolver && start.Day < earliest) ? 1 : 0));
    }

    [MethodImpl(Arithmetic.Hot)]
    public void Add(Stamp stamp, int group, double count, long line)
    {
        if (stamp.Offset == Stamp.VagueOffset && options.Collect.Zone is null) throw ReadErrors.VagueZone(source.Name, line);
        if (stamp.Style == DateStyle.Unordered) Order.Observe(stamp, line);
        if (stamp.Year == Stamp.NoYear || (stamp.Style == DateStyle.Unordered && Order.Settled == DateOrders.None))
        {
            Hold(new(stamp, group, count, line, 1));
            return;
        }

        if (stamp.Style == DateStyle.Unordered && _held.Count > 0 && _held[0].Stamp.Year != Stamp.NoYear && _held.TrueForAll(held => held.Stamp.Year != Stamp.NoYear))
        {
            ApplyOrder(DateOrders.None);
            Release(null);
        }

        if (stamp.Style != DateStyle.Unordered) collect(_clock.ToUtc(stamp), group, count);
        else if (DateOrder.TryApply(stamp, Order.Settled, out Stamp ordered)) collect(_clock.ToUtc(ordered), group, count);
        else source.Withdraw(line, 1);
    }

    /// <summary>Runs of equal stamps are held as one, so that a large log at a coarse resolution stays small.</summary>
    private void Hold(Held next)
    {
        if (options.Collect.Resolution % TimeSpan.TicksPerSecond == 0 && options.Collect.Resolution > 0) next = next with { Stamp = next.Stamp with { Ticks = next.Stamp.Ticks - next.Stamp.Ticks % TimeSpan.TicksPerSecond } };
        for (int i = _held.Count - 1; i >= Math.Max(0, _held.Count - 16) && _held[i].Stamp == next.Stamp; i--)
        {
            if (_held[i].Group != next.Group) continue;
            _held[i] = _held[i] with { Count = _held[i].Count + next.Count, Records = _held[i].Records + 1 };
            return;
        }

        _held.Add(next);
    }

    private void ApplyOrder(DateOrders ofOtherFiles)
    {
        if (!Order.HasEvidence && options.Culture is null && ofOtherFiles != DateOrders.None) Order.Settled = ofOtherFiles;
        int kept = 0;
        for (int i = 0; i < _held.Count; i++)
        {
            Stamp stamp = _held[i].Stamp;
            if (stamp.Style == DateStyle.Unordered && Order.Settled == DateOrders.None) throw Order.Ambiguity();
            if (stamp.Style != DateStyle.Unordered || DateOrder.TryApply(_held[i].Stamp, Order.Settled, out stamp)) _held[kept++] = _held[i] with { Stamp = stamp };
            else source.Withdraw(_held[i].Line, _held[i].Records);
        }

        _held.RemoveRange(kept, _held.Count - kept);
    }

    /// <summary>For each stamp with no year, its day of the year, and its year relative to the first.</summary>
    private List<(int Year, int Day)> YearlessSteps()
    {
        Stamp[] stamps = [.. _held.Select(held => held.Stamp with { Year = held.Stamp.Year == Stamp.NoYear ? (short)2000 : Stamp.NoYear }).Where(stamp => stamp.Year != Stamp.NoYear)];
        int direction = stamps.Skip(1).Select((stamp, i) => Math.Sign(stamp.ClockTicks() - stamps[i].ClockTicks())).Sum() < -1 ? -1 : 1;
        var steps = new List<(int Year, int Day)>(stamps.Length);
        foreach (Stamp stamp in stamps)
        {
            int day = new DateTime(2000, stamp.Month, stamp.Day).DayOfYear, ahead = steps.Count == 0 ? 0 : direction * (day - steps[^1].Day);
            steps.Add(((steps.Count == 0 ? 0 : steps[^1].Year) + direction * (ahead < -MostDisorder ? 1 : ahead > 366 - MostDisorder ? -1 : 0), day));
        }

        return steps;
    }

    /// <summary>Without a first year, the newest record is the last before the source was written, give or take a zone.</summary>
    private void Release(int? firstYear)
    {
        List<(int Year, int Day)> steps = YearlessSteps();
        int baseYear = 0, next = 0;
        if (steps.Count > 0)
        {
            (int Year, int Day) newest = steps.OrderBy(step => 366 * step.Year + step.Day).Last();
            DateTime written = source.Written.AddDays(1);
            baseYear = firstYear - Math.Min(0, steps[^1].Year) ?? written.Year - newest.Year - (newest.Day > new DateTime(2000, written.Month, written.Day).DayOfYear ? 1 : 0);
        }

        foreach (Held held in _held)
        {
            Stamp stamp = held.Stamp.Year == Stamp.NoYear ? held.Stamp with { Year = (short)(baseYear + steps[next++].Year).Clamp(0, 9999) } : held.Stamp;
            if (Stamp.IsDate(stamp.Year, stamp.Month, stamp.Day)) collect(_clock.ToUtc(stamp), held.Group, held.Count);
            else source.Withdraw(held.Line, held.Records);
        }

        _held.Clear();
    }

    private readonly record struct Held(Stamp Stamp, int Group, double Count, long Line, int Records);
}
