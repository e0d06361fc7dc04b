namespace PointVar.Rates;

/// <summary>Events in a window, and for times the instant from which they are counted.</summary>
internal sealed record Side(Sample Sample, long OriginTicks)
{
    public long Start => OriginTicks + (long)Sample.Region.Minimum.X;

    public long End => OriginTicks + (long)Sample.Region.Maximum.X;

    public static Side Of(PointPattern pattern) => new(pattern.Sample, pattern.Window.StartTicks);
}

/// <summary>Makes two sides comparable, and finds their dispersion from within each, so that the difference itself is not taken for noise.</summary>
internal static class Contrasts
{
    /// <summary>A side with this share of the whole and this many bursts can speak for its own dispersion.</summary>
    private const double OwnShare = 0.2, OwnBursts = 30;

    public static Contrast Plain(Sample current, Sample reference, Work work)
    {
        Sample[] sides = [current, reference];
        double whole = current.Volume + reference.Volume;
        WavePower[][] waves = Array.ConvertAll(sides, side => Waves(side, (int)(PooledDispersion.ExaminedWaves * side.Volume / whole), work));
        var noise = PooledDispersion.Of(waves.SelectMany(side => side), current.Count + reference.Count);
        if (sides.All(side => side.Volume >= OwnShare * whole && side.Count >= OwnBursts * Math.Max(1, noise.Dispersion))) noise = Welch(sides, waves, noise);
        return new(current.Count, current.Volume, reference.Count, reference.Volume, noise);
    }

    /// <summary>
    /// Mantel and Haenszel's weighting of the phases that both sides cover, so no shape is assumed for the cycle.
    /// Null if they share none.
    /// </summary>
    public static Contrast? Cyclic(Side current, Side reference, TimeUnit cycle, TimeZoneInfo zone)
    {
        double[] cuts = Timeline.PhaseCuts(cycle, zone, [current.Start, current.End, reference.Start, reference.End]);
        int phases = cuts.Length - 1;
        Timeline[] lines = Array.ConvertAll([current, reference], side => Timeline.Cyclic(side.Sample, side.OriginTicks, zone, cuts));
        double[][] counts = Array.ConvertAll(lines, line => line.ByPhase(line.Counts, phases)), lengths = Array.ConvertAll(lines, line => line.ByPhase(line.Lengths, phases));
        int[] shared = [.. Enumerable.Range(0, phases).Where(phase => lengths[0][phase] > 0 && lengths[1][phase] > 0)];
        double Weight(int phase) => 1 / (1 / lengths[0][phase] + 1 / lengths[1][phase]);
        if (lengths.All(side => shared.Sum(phase => side[phase]) < 0.5 * side.Sum())) return null;

        // A trace of a flat rate keeps the exposures defined when there are no events.
        double Pooled(int phase) => (counts[0][phase] + counts[1][phase]) / (lengths[0][phase] + lengths[1][phase]) + 1e-9 / (current.Sample.Volume + reference.Sample.Volume);
        double total = shared.Sum(phase => Weight(phase) * Pooled(phase)), time = shared.Sum(Weight);
        double Rate(int side) => shared.Sum(phase => Weight(phase) * counts[side][phase] / lengths[side][phase]) / time;
        double Exposure(int side) => total * time / shared.Sum(phase => Weight(phase).Squared() * Pooled(phase) / lengths[side][phase]);
        PooledDispersion noise = Noise(lines, phases);

        // Bursts may be larger at busy hours, as they are if the cycle thins them.
        int longer = current.Sample.Volume > reference.Sample.Volume ? 0 : 1;
        double busyness = Math.Max(1, Rate(longer) / Math.Max(1e-300, (longer == 0 ? current : reference).Sample.Intensity));
        return new(Rate(0) * Exposure(0), Exposure(0), Rate(1) * Exposure(1), Exposure(1), noise with { Dispersion = Math.Max(noise.Dispersion, 1 + (noise.Dispersion - 1) * Math.Min(2, busyness)) });
    }

    /// <summary>Against a mean rate over whole cycles. The count is that of a window that covers every phase evenly.</summary>
    public static Contrast CyclicWithRate(Side current, double rate, TimeUnit cycle, TimeZoneInfo zone)
    {
        if (current.Sample.Volume < 2 * (long)cycle) throw Errors.TooShortForCycle(cycle, "two whole cycles to compare with -ExpectedRate");
        double[] cuts = Timeline.PhaseCuts(cycle, zone, [current.Start, current.End]);
        var line = Timeline.Cyclic(current.Sample, current.OriginTicks, zone, cuts);
        double[] counts = line.ByPhase(line.Counts, cuts.Length - 1), lengths = line.ByPhase(line.Lengths, cuts.Length - 1);
        double[] weights = Arithmetic.Tabulate(counts.Length, phase => lengths[phase] > 0 ? (cuts[phase + 1] - cuts[phase]) / (long)cycle / lengths[phase] : 0);
        double mean = Vectors.Dot(weights, counts), exposure = mean > 0 ? mean / Vectors.Dot(Vectors.Product(weights, weights), counts) : current.Sample.Volume;
        return Contrast.WithRate(mean * exposure, exposure, rate, Noise([line], counts.Length));
    }

    /// <summary>Whether two periods cover a cycle's first harmonic differently enough to matter.</summary>
    public static bool CoverUnequally(Side a, Side b, TimeUnit cycle)
    {
        System.Numerics.Complex Mean(Side side)
        {
            double half = Math.PI * side.Sample.Volume / (long)cycle;
            return Math.Sin(half) / half * System.Numerics.Complex.FromPolarCoordinates(1, 2 * Math.PI * (side.Start % (long)cycle) / (long)cycle + half);
        }

        return (Mean(a) - Mean(b)).Magnitude > 0.02;
    }

    private static PooledDispersion Noise(Timeline[] lines, int phases) =>
        PooledDispersion.Of(new Stretches([.. lines.Select(line => new Stretch(line, 0, line.Counts.Length))], phases).Waves(PooledDispersion.ExaminedWaves, heedsEvents: false), lines.Sum(line => line.Counts.Sum()));

    private static WavePower[] Waves(Sample side, int count, Work work)
    {
        if (count == 0 || side.Count == 0) return [];
        if (side.Dimension == 1) return Timeline.Plain(side) is var line ? [.. new Stretches([new(line, 0, line.Counts.Length)], 1).Waves(0, count)] : [];
        Spectrum spectrum = Spectrum.Lowest(side.Interior(), count, work);
        return [.. spectrum.Powers.Select((power, i) => new WavePower(spectrum.Frequencies[i], power * side.Volume / 2, side.Count / 2))];
    }

    private static PooledDispersion Welch(Sample[] sides, WavePower[][] waves, PooledDispersion pooled)
    {
        PooledDispersion[] own = Arithmetic.Tabulate(2, side => PooledDispersion.Mean(waves[side].Take(Math.Max(8, (int)(pooled.Freedom * sides[side].Volume / (sides[0].Volume + sides[1].Volume)))), sides[side].Count));
        return PooledDispersion.OfDifference(own[0], sides[0].Volume, own[1], sides[1].Volume);
    }
}
