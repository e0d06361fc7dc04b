using System.Runtime.CompilerServices;
using PointVar.Numerics;

namespace PointVar.IO;

/// <summary>
/// Takes one source's stamps in order and hands on UTC times. Stamps whose day order or year depends on the rest of the
/// input are held back until it is known.
/// </summary>
/// <param name="collect">Takes UTC ticks, a group and a count.</param>
internal sealed class TimeResolver(Source source, ReadOptions options, Action<long, int, double> collect)
{
    /// <summary>How many groups with one stamp are searched for a match, which keeps holding a stamp quick.</summary>
    private const int MaxLookBack = 16;

    private readonly WallClock _clock = new(source.Zone ?? options.Collect.Zone);
    private readonly DateOrder _order = new(source.Name, options.Culture);
    private readonly List<Held> _held = [];

    /// <summary>Completes every source.</summary>
    /// <param name="firstYear">-Year, which is the earliest file's.</param>
    public static void Finish(IReadOnlyList<TimeResolver> resolvers, int? firstYear)
    {
        SettleOrders(resolvers);

        YearlessDates[] yearless = [.. resolvers.Select(resolver => resolver.FindYearless())];
        int?[] startDays = Array.ConvertAll(yearless, dates => dates.OldestDay);
        int earliestDay = YearlessDates.EarliestStart(startDays.OfType<int>());
        for (int i = 0; i < resolvers.Count; i++)
        {
            bool startsAfterNewYear = startDays[i] < earliestDay;
            resolvers[i].Release(yearless[i], startsAfterNewYear ? firstYear + 1 : firstYear);
        }
    }

    [MethodImpl(Arithmetic.Hot)]
    public void Add(Stamp stamp, int group, double count, long line)
    {
        if (stamp.Offset == Stamp.VagueOffset && options.Collect.Zone is null)
        {
            throw ReadErrors.VagueZone(source.Name, line);
        }

        bool isUnordered = stamp.Style == DateStyle.Unordered;
        if (isUnordered)
        {
            _order.Observe(stamp, line);
        }

        bool awaitsOrder = isUnordered && _order.Settled == DateOrders.None;
        if (awaitsOrder || stamp.Year == Stamp.NoYear)
        {
            Hold(new Held(stamp, group, count, line, Records: 1));
        }
        else if (isUnordered)
        {
            AddInSettledOrder(stamp, group, count, line);
        }
        else
        {
            collect(_clock.ToUtc(stamp), group, count);
        }
    }

    /// <summary>A file that does not show its order takes that of the others, if they agree.</summary>
    private static void SettleOrders(IReadOnlyList<TimeResolver> resolvers)
    {
        DateOrder[] orders = [.. resolvers.Select(resolver => resolver._order)];
        foreach (DateOrder order in orders)
        {
            order.Conclude();
        }

        DateOrders[] shown = [.. orders.Where(order => order.HasEvidence).Select(order => order.Settled).Distinct()];
        DateOrders shared = shown.Length == 1 ? shown[0] : DateOrders.None;
        foreach (TimeResolver resolver in resolvers)
        {
            resolver.AdoptOrder(shared);
            resolver.ApplyOrder();
        }
    }

    [MethodImpl(Arithmetic.Hot)]
    private void AddInSettledOrder(in Stamp stamp, int group, double count, long line)
    {
        // The clock must see the stamps in their order, so those that only awaited the day order go first.
        if (_held.Count > 0 && _held.TrueForAll(held => held.Stamp.Year != Stamp.NoYear))
        {
            ApplyOrder();
            Release(FindYearless(), firstYear: null);
        }

        if (DateOrder.TryApply(stamp, _order.Settled, out Stamp ordered))
        {
            collect(_clock.ToUtc(ordered), group, count);
        }
        else
        {
            source.Withdraw(line, records: 1);
        }
    }

    /// <summary>Runs of equal stamps are held as one, so that a large log at a coarse resolution stays small.</summary>
    private void Hold(Held next)
    {
        Stamp stamp = next.Stamp;
        bool ignoresFractions =
            options.Collect.Resolution > 0 && options.Collect.Resolution % TimeSpan.TicksPerSecond == 0;
        if (ignoresFractions)
        {
            stamp.Ticks -= stamp.Ticks % TimeSpan.TicksPerSecond;
        }

        int oldest = Math.Max(0, _held.Count - MaxLookBack);
        for (int i = _held.Count - 1; i >= oldest && _held[i].Stamp == stamp; i--)
        {
            Held run = _held[i];
            if (run.Group == next.Group)
            {
                _held[i] = run with { Count = run.Count + next.Count, Records = run.Records + 1 };
                return;
            }
        }

        _held.Add(next with { Stamp = stamp });
    }

    private void AdoptOrder(DateOrders ofOtherFiles)
    {
        bool hasOwnOrder = _order.HasEvidence || options.Culture is not null;
        if (!hasOwnOrder && ofOtherFiles != DateOrders.None)
        {
            _order.Settled = ofOtherFiles;
        }
    }

    /// <summary>Settles the day and month of the held stamps, and withdraws those that are then no date.</summary>
    private void ApplyOrder()
    {
        int kept = 0;
        for (int i = 0; i < _held.Count; i++)
        {
            Held held = _held[i];
            if (TryOrder(held.Stamp, out Stamp ordered))
            {
                _held[kept] = held with { Stamp = ordered };
                kept++;
            }
            else
            {
                source.Withdraw(held.Line, held.Records);
            }
        }

        _held.RemoveRange(kept, _held.Count - kept);
    }

    private bool TryOrder(in Stamp stamp, out Stamp ordered)
    {
        if (stamp.Style != DateStyle.Unordered)
        {
            ordered = stamp;
            return true;
        }

        if (_order.Settled == DateOrders.None)
        {
            throw _order.Ambiguity();
        }

        return DateOrder.TryApply(stamp, _order.Settled, out ordered);
    }

    private YearlessDates FindYearless() => new(_held.Select(held => held.Stamp));

    /// <summary>Gives the held stamps their years, and hands them on.</summary>
    private void Release(YearlessDates yearless, int? firstYear)
    {
        short[] years = yearless.Years(firstYear, source.Written);
        int nextYear = 0;
        foreach (Held held in _held)
        {
            Stamp stamp = held.Stamp;
            if (stamp.Year == Stamp.NoYear)
            {
                stamp.Year = years[nextYear];
                nextYear++;
            }

            if (Stamp.IsDate(stamp.Year, stamp.Month, stamp.Day))
            {
                collect(_clock.ToUtc(stamp), held.Group, held.Count);
            }
            else
            {
                source.Withdraw(held.Line, held.Records);
            }
        }

        _held.Clear();
    }

    /// <summary>A run of records with one stamp and group, their events, and the line of the first.</summary>
    private readonly record struct Held(Stamp Stamp, int Group, double Count, long Line, int Records);
}
