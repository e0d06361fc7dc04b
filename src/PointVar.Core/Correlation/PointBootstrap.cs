namespace PointVar.Correlation;

/// <summary>Snethlage's closed forms for the bootstrap variance of θ̂ = Σ≠ f(x, y), from one pass over the close pairs.</summary>
internal sealed class PointBootstrap(Analysis analysis, int? resamples, int seed)
{
    private const int MostStoredPairs = 30_000_000;
    private const double MostProducts = 1e12;
    private readonly Sample _sample = analysis.Sample.Count >= 2 ? analysis.Sample : throw Errors.TooFewEvents("A statistic of pairs", 2, analysis.Pattern.Count);

    private PairBlocks Blocks => field ??= new(_sample);

    /// <summary>The coefficients of equation (3) for n points, from the multinomial's factorial moments.</summary>
    public static (double Two, double Three, double Four) Alphas(double n)
    {
        double four = (n - 1) * (6 - 4 * n) / (n * n * n), triple = (n - 1) * (n - 2) / (n * n);
        return (four + 2 * triple + (n - 1) / n, four + triple, four);
    }

    /// <summary>An isotropic weight is averaged over the pair's two orders, which keeps the sum and makes f symmetric.</summary>
    public BootstrapVarianceResult OfProductDensity(double distance, double bandwidth, EdgeCorrection correction)
    {
        (Region region, PointSet points) = (_sample.Region, _sample.Points);
        var kernel = new ParabolaFunction(distance, bandwidth);
        if (correction != EdgeCorrection.None) region.RequireWiderThan(kernel.Range, "distance", analysis.Units);
        SphereShare?[] shares = correction == EdgeCorrection.Isotropic ? Arithmetic.Tabulate(points.Length, i => region.SphereShareAbout(points[i], kernel.Range)) : [];
        double factor = PairStatistics.DensityFactor(_sample.Dimension, distance, bandwidth) * analysis.Units.Scale.Squared();
        double Weight(int i, int j, double apart) => correction switch
        {
            EdgeCorrection.Translation => 1 / region.Overlap(points[j] - points[i]),
            EdgeCorrection.Isotropic when apart > 0 => (1 / (shares[i]?.At(apart) ?? 1) + 1 / (shares[j]?.At(apart) ?? 1)) / (2 * region.Volume),
            _ => 1 / region.Volume,
        };
        double Value(int i, int j) => (points[j] - points[i]).Length is var apart && kernel.At(apart) is > 0 and var height ? factor * height * Weight(i, j, apart) : 0;
        return Measure(Value, kernel.Range, 100, (analysis.Units.Length(distance), analysis.Units.Length(bandwidth), correction.ToString()));
    }

    /// <summary>The function runs on the calling thread. The first pairs are tried both ways round.</summary>
    public BootstrapVarianceResult OfFunction(Func<Point, Point, double> function, double range)
    {
        int toCheck = 20;
        return Measure(Value, range, 100_000, default);

        double Value(int i, int j)
        {
            double value = function(_sample.Points[i], _sample.Points[j]);
            return toCheck-- > 0 && function(_sample.Points[j], _sample.Points[i]) is var other && Math.Abs(other - value) > 1e-9 * Math.Abs(value)
                ? throw Errors.InvalidParameter($"-PairFunction must be symmetric, but gave {value} and {other} for one pair in its two orders. Average the two.")
                : value;
        }
    }

    private BootstrapVarianceResult Measure(Func<int, int, double> value, double range, double effortPerPair, (double? Distance, double? Bandwidth, string? Correction) labels)
    {
        PointSet points = _sample.Points;
        var perEvent = new double[points.Length];
        List<(int I, int J, double Value)>? pairs = resamples is null ? null : [];
        double q = 0;
        void Add(int i, int j)
        {
            double f = value(i, j), others = points.EventsAt(j) - (i == j ? 1 : 0);
            if (f == 0) return;
            perEvent[i] += f * others;
            if (i != j) perEvent[j] += f * points.EventsAt(i);
            q += (i == j ? 1 : 2) * f * f * points.EventsAt(i) * others;
            pairs?.Add(pairs.Count < MostStoredPairs ? (i, j, f) : throw Errors.TooLarge($"more than {MostStoredPairs:N0} pairs to resample", "Leave out -Resamples; BootstrapVariance is its limit."));
        }

        PairSums.ForEachPair(_sample, range, effortPerPair, analysis.Work, Add);
        var parts = new double[Blocks.Grid.Count];
        double r = 0;
        for (int i = 0; i < points.Length; i++)
        {
            if (points.EventsAt(i) > 1) Add(i, i);
            parts[Blocks.BlockOf[i]] += points.EventsAt(i) * perEvent[i];
            r += points.EventsAt(i) * perEvent[i].Squared();
        }

        double s = parts.Sum(), triples = r - q, quadruples = s * s - 4 * triples - 2 * q;
        (double two, double three, double four) = Alphas(_sample.Count);
        return new(analysis)
        {
            Distance = labels.Distance,
            Bandwidth = labels.Bandwidth,
            Correction = labels.Correction,
            Estimate = s,
            BootstrapVariance = four * quadruples + 4 * three * triples + 2 * two * q,
            PoissonBootstrapVariance = 4 * triples + 6 * q,
            PoissonVariance = 4 * triples + 2 * q,
            BlockVariance = Blocks.Variance(parts),
            SimulatedVariance = pairs is null ? null : Resample(pairs, resamples.GetValueOrDefault()),
            CodedWarning = q == 0 ? Warnings.NoPairs()
                : range > 0.3 * _sample.Region.Width ? Warnings.RangeNearWindowSize() : null,
        };
    }

    /// <summary>Draws n events with replacement. The copies of one event do not pair with each other.</summary>
    private double Resample(List<(int I, int J, double Value)> pairs, int count)
    {
        if (_sample.Count > 1e8 || count * (pairs.Count + 10 * _sample.Count) > MostProducts) throw Errors.TooLarge($"{count:N0} resamples of {_sample.Count:N0} events", "Lower -Resamples; BootstrapVariance is its limit.");
        int[] placeOf = [.. Enumerable.Range(0, _sample.Points.Length).SelectMany(i => Enumerable.Repeat(i, (int)_sample.Points.EventsAt(i)))];
        return MathNet.Numerics.Statistics.ArrayStatistics.Variance(analysis.Work.Map(count, resample =>
        {
            var draws = new Draws(seed, resample);
            double[] copies = new double[placeOf.Length], weights = new double[_sample.Points.Length], squares = new double[weights.Length];
            for (int draw = 0; draw < copies.Length; draw++) copies[draws.Index(copies.Length)]++;
            for (int i = 0; i < copies.Length; i++) (weights[placeOf[i]], squares[placeOf[i]]) = (weights[placeOf[i]] + copies[i], squares[placeOf[i]] + copies[i].Squared());
            double sum = 0;
            foreach ((int i, int j, double f) in pairs) sum += f * (i == j ? weights[i].Squared() - squares[i] : 2 * weights[i] * weights[j]);
            return sum;
        }));
    }
}
