using PointVar.Numerics;
using PointVar.Patterns;

namespace PointVar.Dispersion;

/// <summary>
/// How busy each hour of the week is. Layers of effects are fitted in turn to the log counts of the hours. A layer is
/// kept if an F test shows that it repeats, and is shrunk by 1 − 1/F, which is the share of it that is not noise.
/// </summary>
internal sealed class CycleProfile
{
    /// <summary>How seldom a layer may be found in a series with no cycle. Studies: Cycles, Streams.</summary>
    private const double Level = 0.01;

    /// <summary>
    /// Neighbouring hours rise and fall together, so only this share counts as independent. Study: Cycles.
    /// </summary>
    private const double IndependentShareOfHours = 1.0 / 3;

    /// <summary>With less, there is no telling a repeat from chance.</summary>
    private const int MinFreedomToFind = 3;

    /// <summary>A timer's hours differ by rounding error alone.</summary>
    private const double MinMeanSquare = 1e-12;

    private readonly EventSeries[] _series;
    private readonly Timeline[] _lines;
    private readonly TimeZoneInfo _zone;
    private readonly HourlyLogs _logs;
    private readonly double[] _residuals;
    private readonly double[] _effects = new double[CycleLayer.HoursPerWeek];
    private readonly List<FittedLayer> _layers = [];

    private CycleProfile(EventSeries[] series, TimeZoneInfo zone, TimeUnit? named)
    {
        _series = series;
        _zone = zone;
        _lines = Array.ConvertAll(series, part => Timeline.Hourly(part, zone));
        _logs = new HourlyLogs(series, _lines);
        _residuals = new GroupMeans(_logs.Values, _logs.Weights, _logs.SeriesOf, series.Length).Residuals;
        foreach (CycleLayer layer in CycleLayer.All.Where(layer => layer.Cycle <= (named ?? TimeUnit.Week)))
        {
            TryLayer(layer, mustRepeat: named is null);
        }
    }

    /// <summary>The longest cycle in the profile.</summary>
    public TimeUnit Cycle => Cycles.Max();

    public TimeUnit[] Cycles => [.. _layers.Select(fitted => fitted.Layer.Cycle).Distinct()];

    /// <summary>The cycles that a series of times shows beyond chance; null if it shows none.</summary>
    public static CycleProfile? Find(EventSeries series, TimeZoneInfo zone) =>
        series.Count >= Reliability.MinEvents && Timeline.CanFollowClock(series)
            ? Of([series], zone, named: null)
            : null;

    /// <summary>The shape of a cycle that is known to be there; null if the series show nothing of it.</summary>
    public static CycleProfile? Named(EventSeries[] series, TimeZoneInfo zone, TimeUnit cycle)
    {
        EventSeries[] withEvents = Array.FindAll(series, part => part.Count > 0);
        return withEvents.Length > 0 ? Of(withEvents, zone, cycle) : null;
    }

    /// <summary>The exposure of any series under this profile.</summary>
    public Exposure ExposureOf(EventSeries series)
    {
        int index = Array.IndexOf(_series, series);
        Timeline line = index < 0 ? Timeline.Hourly(series, _zone) : _lines[index];
        return new Exposure(line.Edges, Array.ConvertAll(line.Phases, hour => _logs.Busyness(EffectAt(hour))));
    }

    /// <summary>
    /// The exposure by which to judge the noise of stretches of a given length. A fit is too close to its own hours,
    /// by their leverage h. A stretch within a cycle also bears the fit's error, so each hour is left out of its own
    /// effect, which scales its residual by 1/(1 − h). Over whole cycles that error cancels, and 1/√(1 − h) is right.
    /// </summary>
    public Exposure HeldOutExposureOf(EventSeries series, double stretch)
    {
        int index = Array.IndexOf(_series, series);
        if (index < 0)
        {
            return ExposureOf(series);
        }

        int first = Array.IndexOf(_logs.SeriesOf, index);
        double EffectWithout(int i) => EffectAt(_logs.Hours[i]) - _layers.Sum(layer => layer.OwnPart(i, stretch));
        Timeline line = _lines[index];
        return new Exposure(
            line.Edges,
            Arithmetic.Tabulate(line.Counts.Length, i => _logs.Busyness(EffectWithout(first + i)))
        );
    }

    private static CycleProfile? Of(EventSeries[] series, TimeZoneInfo zone, TimeUnit? named)
    {
        var profile = new CycleProfile(series, zone, named);
        return profile._layers.Count > 0 ? profile : null;
    }

    private double EffectAt(int hour) => _effects[hour % CycleLayer.HoursPerWeek];

    /// <summary>
    /// Blocks of hours are set against their own day's mean, and days against each other, as in a split plot.
    /// </summary>
    private void TryLayer(CycleLayer layer, bool mustRepeat)
    {
        var days = new GroupMeans(_residuals, _logs.Weights, _logs.DayOf, _logs.Days);
        int[] blockOf = _logs.Blocks(layer.Hours);
        var blocks = new GroupMeans(
            layer.IsWithinDay ? days.Residuals : _residuals,
            _logs.Weights,
            blockOf,
            blockOf[^1] + 1
        );
        double[] values = Array.ConvertAll(blockOf, block => blocks.Means[block]);
        int[] groupOf = Array.ConvertAll(_logs.Hours, layer.GroupOf);
        var groups = new GroupMeans(values, _logs.Weights, groupOf, layer.Groups);

        (int freedom, int errorFreedom) = FreedomOf(layer, groups.Occupied, blocks.Occupied);
        if (freedom < 1 || errorFreedom < (mustRepeat ? MinFreedomToFind : 1))
        {
            return;
        }

        double explained = groups.Explained / freedom;
        double noise = Math.Max(MinMeanSquare, groups.Unexplained / errorFreedom);
        double ratio = explained / noise;

        // A timer has no noise, so whatever the earlier layers left would pass for a further cycle.
        double testedRatio = explained / Math.Max(noise, _logs.PoissonVariance);
        double independent = layer.Hours == 1 ? IndependentShareOfHours : 1;
        double chance = Tails.Fisher(testedRatio, independent * freedom, independent * errorFreedom);
        if (ratio <= 1 || (mustRepeat && chance > Level))
        {
            return;
        }

        double shrinkage = 1 - 1 / ratio;
        double LeverageOf(int i) => blocks.Weights[blockOf[i]] / groups.Weights[groupOf[i]];

        var fitted = new FittedLayer(
            layer,
            freedom,
            Misses: Array.ConvertAll(groups.Residuals, residual => shrinkage * residual),
            Leverages: Arithmetic.Tabulate(groupOf.Length, LeverageOf)
        );
        _layers.Add(fitted);

        double[] effects = Arithmetic.Tabulate(_effects.Length, hour => shrinkage * layer.EffectAt(hour, groups.Means));
        Vectors.AddTo(_effects, effects, factor: 1);
        Vectors.AddTo(_residuals, Array.ConvertAll(_logs.Hours, hour => effects[hour % effects.Length]), factor: -1);
    }

    private (int Layer, int Error) FreedomOf(CycleLayer layer, int groups, int blocks)
    {
        int alreadyFitted = _layers
            .Where(fitted => fitted.Layer.IsWithinDay == layer.IsWithinDay)
            .Sum(fitted => fitted.Freedom);
        if (!layer.IsWithinDay)
        {
            return (groups - 1 - alreadyFitted, _logs.Days - _series.Length - (groups - 1));
        }

        int withinDays = groups - _logs.Hours.Select(layer.KindOf).Distinct().Count();
        return (withinDays - alreadyFitted, blocks - _logs.Days - withinDays);
    }

    /// <param name="Misses">Each hour's distance from its group's mean, shrunk like the effects.</param>
    /// <param name="Leverages">The share of its group's mean that each hour's block makes up.</param>
    private sealed record FittedLayer(CycleLayer Layer, int Freedom, double[] Misses, double[] Leverages)
    {
        /// <summary>A value that is all of its group has no others to be judged by.</summary>
        private const double MaxLeverage = 0.99;

        /// <summary>What to take from an hour's effect, for its having been fitted to that hour.</summary>
        public double OwnPart(int hour, double stretch)
        {
            double others = 1 - Math.Min(MaxLeverage, Leverages[hour]);
            double inflation = stretch < (long)Layer.Cycle ? 1 / others : 1 / Math.Sqrt(others);
            return (inflation - 1) * Misses[hour];
        }
    }
}
