using PointVar.Numerics;

namespace PointVar.Geometry;

/// <summary>Two or more intervals of a line, with a gap between each two.</summary>
internal sealed class IntervalSet : Region
{
    private readonly double[] _starts;
    private readonly double[] _ends;
    private readonly Lazy<double> _width;

    private IntervalSet((double From, double To)[] intervals)
        : base(dimension: 1, new Point(intervals[0].From), new Point(intervals[^1].To))
    {
        Intervals = intervals;
        _starts = Array.ConvertAll(intervals, interval => interval.From);
        _ends = Array.ConvertAll(intervals, interval => interval.To);
        Volume = intervals.Sum(interval => interval.To - interval.From);
        _width = new Lazy<double>(FirstShiftWithoutOverlap);
    }

    public override IReadOnlyList<(double From, double To)> Intervals { get; }

    public override double Volume { get; }

    public override bool FillsBounds => false;

    public override double Width => _width.Value;

    public override Point[][] Rings => throw new NotSupportedException("A set of intervals is not planar.");

    /// <summary>The region of one or more ascending intervals that do not overlap. One interval is a box.</summary>
    public static Region Of((double From, double To)[] intervals) =>
        intervals is [var only] ? Box.Interval(only.From, only.To) : new IntervalSet(intervals);

    public override bool Contains(Point point)
    {
        int index = _ends.FirstAtLeast(point.X);
        return index < _ends.Length && point.X >= _starts[index];
    }

    public override double Overlap(Point shift)
    {
        double lag = Math.Abs(shift.X);
        double overlap = 0;
        int still = 0;
        int moved = 0;
        while (still < _ends.Length && moved < _ends.Length)
        {
            double from = Math.Max(_starts[still], _starts[moved] + lag);
            double to = Math.Min(_ends[still], _ends[moved] + lag);
            overlap += Math.Max(0, to - from);
            if (_ends[still] < _ends[moved] + lag)
            {
                still++;
            }
            else
            {
                moved++;
            }
        }

        return overlap;
    }

    public override Func<Point, double> OverlapWithin(double range)
    {
        var curve = new OverlapCurve(this, range);
        return shift => curve.At(Math.Abs(shift.X));
    }

    /// <summary>The number of ends, leaving out those of gaps shorter than the scale.</summary>
    public override double Boundary(double scale) =>
        2 + 2 * Enumerable.Range(1, _ends.Length - 1).Count(i => _starts[i] - _ends[i - 1] >= scale);

    public override double[] CellVolumes(double[][] edges)
    {
        double[] cuts = edges[0];
        return Arithmetic.Tabulate(cuts.Length - 1, cell => LengthBetween(cuts[cell], cuts[cell + 1]));
    }

    public override SphereShare? SphereShareAbout(Point centre, double range)
    {
        int index = Math.Min(_ends.FirstAtLeast(centre.X), _ends.Length - 1);
        double toNearerEnd = Math.Min(centre.X - _starts[index], _ends[index] - centre.X);
        return toNearerEnd < range ? new TwoPlaces(this, centre.X) : null;
    }

    public override double Integrate(SmoothingKernel kernel, Point place) =>
        PartsBetween(place.X - kernel.Range, place.X + kernel.Range).Sum(part => kernel.MassBetween(place.X, part));

    public override double[,] IntegrateCosines(int across, int up, Work work)
    {
        var integrals = new double[across, up];
        integrals[0, 0] = Volume;
        for (int p = 1; p < across; p++)
        {
            work.ThrowIfStopped();
            double frequency = p * Math.PI / Side(0);
            double Antiderivative(double x) => Math.Sin(frequency * (x - Minimum.X)) / frequency;
            integrals[p, 0] = Intervals.Sum(interval => Antiderivative(interval.To) - Antiderivative(interval.From));
        }

        return integrals;
    }

    /// <summary>A stretch that lies wholly in a gap gives a region of no volume.</summary>
    public override Region Between(double from, double to)
    {
        (double From, double To)[] parts = [.. PartsBetween(from, to)];
        return parts.Length == 0 ? Box.Interval(from, from) : Of(parts);
    }

    public override string ToString() => Invariant($"{_ends.Length} intervals in {DescribeBounds()}");

    private double LengthBetween(double from, double to) => PartsBetween(from, to).Sum(part => part.To - part.From);

    private IEnumerable<(double From, double To)> PartsBetween(double from, double to)
    {
        for (int i = _ends.FirstAtLeast(from); i < _ends.Length && _starts[i] < to; i++)
        {
            (double From, double To) part = (Math.Max(from, _starts[i]), Math.Min(to, _ends[i]));
            if (part.To > part.From)
            {
                yield return part;
            }
        }
    }

    /// <summary>
    /// While a shifted interval overlaps another, the shift may grow until it has passed that one. The answer is the
    /// shift that no interval can carry further.
    /// </summary>
    private double FirstShiftWithoutOverlap()
    {
        double shift = Intervals.Max(interval => interval.To - interval.From);
        int moved = 0;
        int failures = 0;
        while (failures < _ends.Length)
        {
            int lastReached = _starts.FirstAtLeast(_ends[moved] + shift) - 1;
            double passed = _ends[lastReached] - _starts[moved];
            if (passed > shift)
            {
                shift = passed;
                failures = 0;
            }
            else
            {
                moved = (moved + 1) % _ends.Length;
                failures++;
            }
        }

        return shift;
    }

    /// <summary>A sphere on a line is the two places at its radius.</summary>
    private sealed class TwoPlaces(IntervalSet region, double centre) : SphereShare
    {
        protected override double Share(double radius) => HalfIfInside(centre - radius) + HalfIfInside(centre + radius);

        private double HalfIfInside(double place)
        {
            int index = region._ends.FirstAtLeast(place - region.Tolerance);
            bool isInside = index < region._ends.Length && place + region.Tolerance >= region._starts[index];
            return isInside ? 0.5 : 0;
        }
    }
}
