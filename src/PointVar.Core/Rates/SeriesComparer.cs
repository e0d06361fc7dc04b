using PointVar.Diagnostics;
using PointVar.Dispersion;
using PointVar.Patterns;

namespace PointVar.Rates;

/// <summary>Compares two series. The shorter is judged by the noise of equally long stretches of the longer.</summary>
internal sealed class SeriesComparer
{
    /// <summary>Lengths within this share are equal.</summary>
    private const double LengthSlack = 1e-6;

    /// <summary>One week on each side leaves nothing but the comparison itself to judge the noise by.</summary>
    private const double MinFreedomForCycle = 4;

    /// <summary>A history with fewer cycles cannot show their shape alone.</summary>
    private const double MinCyclesForShape = 2;

    private readonly Analysis _analysis;
    private readonly EventSeries _current;
    private readonly EventSeries _reference;
    private readonly string _subject;
    private readonly bool _isStretchCurrent;

    public SeriesComparer(Analysis analysis, EventSeries current, EventSeries reference, string subject)
    {
        if (current.IsShare && Math.Min(current.Length, reference.Length) == 0)
        {
            throw Errors.NothingToShare($"{(current.Length == 0 ? "in the time that is compared" : subject)}");
        }

        _analysis = analysis;
        _current = current;
        _reference = reference;
        _subject = subject;

        // Of two equal sides the quieter is the stretch, so that exchanging them only inverts the ratio.
        bool areEqual = Math.Abs(current.Length / reference.Length - 1) < LengthSlack;
        _isStretchCurrent = areEqual ? current.Count <= reference.Count : current.Length < reference.Length;
    }

    private EventSeries Stretch => _isStretchCurrent ? _current : _reference;

    private EventSeries History => _isStretchCurrent ? _reference : _current;

    public Comparison Compare(CycleChoice cycles) =>
        cycles.Named.Length > 0 ? ByMatchedHours(cycles.Named) : ByProfile(cycles.FindIn(History, _analysis));

    private static Counted Plain(EventSeries series) => new(series.Count, series.Length);

    /// <summary>
    /// The rate is the plain one, and the reference's is what it leads one to expect at the same hours.
    /// </summary>
    private Comparison ByProfile(CycleProfile? profile)
    {
        Counted Weighted(EventSeries side) => new(side.Count, profile?.ExposureOf(side).Total ?? side.Length);

        Counted current = Weighted(_current);
        Counted reference = Weighted(_reference);
        return new Comparison(
            _analysis,
            Contrast(current, reference, profile),
            Plain(_current),
            Plain(_reference),
            _subject
        )
        {
            Rate = Plain(_current).Rate,
            ReferenceRate = reference.Rate * (current.Exposure / _current.Length),
            Cycle = profile?.Cycle,
        };
    }

    /// <summary>By the longest of the cycles that the two sides allow.</summary>
    private Comparison ByMatchedHours(TimeUnit[] cycles)
    {
        foreach (TimeUnit cycle in cycles.OrderByDescending(cycle => cycle))
        {
            var hours = new MatchedHours(_current, _reference, cycle, _analysis.Zone);
            if (!hours.AreEnough || (cycle != cycles.Min() && hours.Freedom < MinFreedomForCycle))
            {
                continue;
            }

            bool isHistoryEnough = History.End - History.Start >= MinCyclesForShape * (long)cycle;
            CycleProfile? profile = CycleProfile.Named(
                isHistoryEnough ? [History] : [History, Stretch],
                _analysis.Zone,
                cycle
            );
            Contrast contrast = Contrast(hours.Current, hours.Reference, profile);
            return new Comparison(_analysis, contrast, Plain(_current), Plain(_reference), _subject)
            {
                Rate = hours.Current.Rate,
                ReferenceRate = hours.Reference.Rate,
                Cycle = cycle,
                Warning = cycle == cycles.Max() ? null : Warnings.SidesShareLittleOfWeek(),
            };
        }

        throw Errors.TooShortForCycle(cycles.Min(), "the two sides to cover the same part of the cycle");
    }

    private StretchContrast Contrast(Counted current, Counted reference, CycleProfile? profile)
    {
        (Counted stretch, Counted history) = _isStretchCurrent ? (current, reference) : (reference, current);
        double sharedRate = Math.Max(1, stretch.Count + history.Count) / (stretch.Exposure + history.Exposure);
        double poisson = (1 / stretch.Exposure + 1 / history.Exposure) / sharedRate;
        return new StretchContrast(
            stretch,
            history,
            StretchNoise.Of(Stretch, History, profile, poisson),
            _isStretchCurrent
        );
    }
}
