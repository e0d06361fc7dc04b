namespace PointVar.Numerics;

/// <summary>A weighted mixture of log-normal distributions with one spread. Close components are pooled.</summary>
/// <param name="spread">The standard deviation of each component's log.</param>
internal sealed class LogNormalMixture(double spread)
{
    /// <summary>Pooling within a quarter of the spread loses under 1% of the variance.</summary>
    private const double BinsPerSpread = 4;

    /// <summary>Σ weight and Σ weight × log median.</summary>
    private readonly Dictionary<long, (double Weight, double Moment)> _bins = [];

    /// <summary>Of all the components.</summary>
    public double Weight { get; private set; }

    public void Add(double median, double weight)
    {
        double log = Math.Log(median);
        long key = (long)Math.Round(BinsPerSpread * log / spread);
        _bins.TryGetValue(key, out (double Weight, double Moment) bin);
        _bins[key] = (bin.Weight + weight, bin.Moment + weight * log);
        Weight += weight;
    }

    /// <summary>The value with a given chance below it.</summary>
    /// <param name="extraVariance">Is added to the variance of each component's log.</param>
    public double Quantile(double chance, double extraVariance = 0)
    {
        double deviation = Math.Sqrt(spread.Squared() + extraVariance);
        double ChanceBelow(double log) =>
            _bins.Values.Sum(bin => bin.Weight * Tails.Normal((bin.Moment / bin.Weight - log) / deviation)) / Weight;

        double mean = _bins.Values.Sum(bin => bin.Moment) / Weight;
        return Quantiles.SolveRising(value => ChanceBelow(Math.Log(value)) - chance, Math.Exp(mean), deviation);
    }
}
