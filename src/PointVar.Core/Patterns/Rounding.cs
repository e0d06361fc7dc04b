using System.Runtime.CompilerServices;

namespace PointVar.Patterns;

/// <summary>
/// The lattice to which a box's coordinates were rounded, if ties show one. Dense rounded events are a comb, whose
/// teeth would pass for clustering unless the window holds whole lattice cells.
/// </summary>
/// <param name="Step">The lattice's spacing on each axis.</param>
/// <param name="Interior">The sample without its outermost sites, whose exposure is unknown, in a window of whole cells.</param>
internal sealed record Rounding(Point Step, Sample Interior)
{
    private const double LeastEventsPerPlace = 1.01;
    private const int LeastSites = 6;

    /// <summary>The interior if the sample is rounded, and otherwise the sample.</summary>
    public static Sample Align(Sample sample) => Find(sample)?.Interior ?? sample;

    /// <summary>The step of a pattern's times, as its ties show or as it was asked for; otherwise 0.</summary>
    public static double StepOf(PointPattern pattern) => Find(pattern.Sample)?.Step.X ?? (pattern.Sample.Points.Counts is null ? 0 : pattern.Provenance.Resolution);

    public static Rounding? Find(Sample sample)
    {
        if (sample.Region is not Box box || sample.Count < LeastEventsPerPlace * sample.Points.Length || sample.Points.Length < LeastSites) return null;
        double[] step = new double[box.Dimension], from = new double[box.Dimension], to = new double[box.Dimension];
        for (int axis = 0; axis < box.Dimension; axis++)
        {
            double[] values = axis == 0 ? sample.Points.Axis(0) : PointSet.From([[.. sample.Points.Axis(axis)]]).Axis(0);
            double site = values[values.Length / 2];
            step[axis] = CommonStep(values);
            if (step[axis] == 0) return null;
            from[axis] = site + step[axis] * (Math.Ceiling((box.Minimum[axis] - site) / step[axis] - 1e-6) + 0.5);
            to[axis] = site + step[axis] * (Math.Floor((box.Maximum[axis] - site) / step[axis] + 1e-6) - 0.5);
            if (to[axis] - from[axis] < (LeastSites - 2.5) * step[axis]) return null;
        }

        var interior = new Box(box.Dimension, Point.From(from), Point.From(to));
        PointSet inside = box.Dimension == 1 ? sample.Points.Between(from[0], to[0]) : sample.Points.Where(interior.Contains);

        // A burst on an outermost site is data, not an artefact, and must not be cut away.
        double expectedOutside = inside.Events * (Arithmetic.Tabulate(box.Dimension, axis => 1 + 2 * step[axis] / interior.Side(axis)).Aggregate((a, b) => a * b) - 1);
        double fullest = inside.Counts?.Max() ?? 1;
        return sample.Count - inside.Events <= 2 * Math.Max(expectedOutside, fullest) ? new(Point.From(step), new(inside, interior)) : null;
    }

    /// <summary>At most the given cells on each axis, each of whole lattice steps. The few sites that do not fill a last cell are left out.</summary>
    public (Sample Sample, Grid Grid) WholeCells(Func<int, int> mostOnAxis)
    {
        Region region = Interior.Region;
        double Sites(int axis) => Math.Round(region.Side(axis) / Step[axis]);
        double SitesPerCell(int axis) => Math.Ceiling(Sites(axis) / Math.Max(1, mostOnAxis(axis)));
        int Cells(int axis) => (int)(Sites(axis) / SitesPerCell(axis));
        var box = new Box(region.Dimension, region.Minimum, region.Minimum + Point.From(axis => axis < region.Dimension ? Cells(axis) * SitesPerCell(axis) * Step[axis] : 0));
        return (new(region.Dimension == 1 ? Interior.Points.Between(box.Minimum.X, box.Maximum.X) : Interior.Points.Where(box.Contains), box), Grid.Over(box, Cells));
    }

    /// <summary>The least gap between ascending values, if every gap is a multiple of it; otherwise 0.</summary>
    [MethodImpl(Arithmetic.Hot)]
    private static double CommonStep(double[] values)
    {
        double span = values[^1] - values[0], least = span;
        for (int i = 1; i < values.Length; i++)
            if (values[i] > values[i - 1]) least = Math.Min(least, values[i] - values[i - 1]);
        if (least <= 1e-9 * span) return 0;

        double steps = 0;
        for (int i = 1; i < values.Length; i++)
        {
            double gap = (values[i] - values[i - 1]) / least;
            if (Math.Abs(gap - Math.Round(gap)) > 0.05) return 0;
            steps += Math.Round(gap);
        }

        return span / steps;
    }
}
