using PointVar.Diagnostics;
using PointVar.Dispersion;
using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Patterns;

namespace PointVar.Intensity;

/// <summary>Chooses a band's bandwidth and the places of its rows.</summary>
internal static class BandLayout
{
    /// <summary>The independent bursts that a chosen bandwidth should hold. Study: Bands.</summary>
    private const double WantedBursts = 20;

    /// <summary>A wider kernel would show nothing of how the rate varies.</summary>
    private const double MinKernelsAcross = 6;

    /// <summary>Bursts are looked for at this share of the diameter, where the rate's own shape shows little.</summary>
    private const double DiametersPerProbeOnLine = 6;
    private const double DiametersPerProbeInSpace = 2;

    /// <summary>A chosen step gives at most about this many rows, and a given one at most the second.</summary>
    private const double MaxChosenRows = 20_000;
    private const double MaxRows = 2e6;

    /// <summary>Wide enough to miss no event between rows and to hold enough bursts.</summary>
    public static double ChooseBandwidth(Analysis analysis, BandRequest request, double intensity)
    {
        Sample sample = analysis.Sample;
        double diameter = request.Step is { } step
            ? Math.Max(sample.Step, step * Math.Sqrt(sample.Dimension))
            : ChooseDiameter(analysis, intensity);
        return diameter / 2 / new SmoothingKernel(request.Kernel, 1).UniformRadius;
    }

    /// <summary>The multiples of the step that lie in the window.</summary>
    public static Point[] Places(Analysis analysis, double? givenStep, double radius)
    {
        PointWindow window = analysis.Pattern.Window;
        Region region = window.Region;
        double step = givenStep ?? ChooseStep(analysis, radius);
        double rows = 1;
        for (int axis = 0; axis < region.Dimension; axis++)
        {
            rows *= region.Side(axis) / step + 1;
        }

        if (rows > MaxRows)
        {
            throw Errors.TooLarge($"{rows:0.#e0} rows", "Use a longer -Step.");
        }

        double[] On(int axis) => axis < region.Dimension ? WindowSteps.Within(window, axis, step, analysis.Zone) : [0];
        double[][] axes = Arithmetic.Tabulate(3, On);
        IEnumerable<Point> lattice = from z in axes[2] from y in axes[1] from x in axes[0] select new Point(x, y, z);
        Point[] places = region.HasGaps
            ? [.. WatchedPlaces(region, axes[0], givenStep is null ? step : 0)]
            : [.. lattice.Where(region.Contains)];
        if (places.Length == 0)
        {
            string length = analysis.Units.Describe(step);
            throw Errors.InvalidParameter(
                $"No multiple of the step {length} lies in the window. Use a shorter -Step, or give -At."
            );
        }

        return places;
    }

    /// <summary>
    /// The multiples that were watched. One in a gap moves to the longest watched part of the time about it, so that a
    /// step of whole days still finds the opening hours.
    /// </summary>
    /// <param name="span">The time about each multiple that it stands for; 0 if it must not move.</param>
    private static IEnumerable<Point> WatchedPlaces(Region region, double[] multiples, double span)
    {
        double[] edges = [.. region.GapEdges];
        foreach (double multiple in multiples)
        {
            // Just past an odd number of edges is inside, so an interval holds its start and not its end.
            int edgesPassed = edges.FirstAtLeast(multiple + region.Tolerance);
            if (edgesPassed % 2 == 1 || multiple == region.Maximum.X)
            {
                yield return new Point(multiple);
            }
            else if (region.Between(multiple - span / 2, multiple + span / 2) is { Volume: > 0 } near)
            {
                yield return new Point(near.Intervals.OrderByDescending(part => part.To - part.From).First().From);
            }
        }
    }

    private static double ChooseDiameter(Analysis analysis, double intensity)
    {
        Sample sample = analysis.Sample;
        int dimension = sample.Dimension;
        double narrowest = Math.Max(sample.Step, UsualSpacing(sample.Region));
        double widest = Math.Max(narrowest, Grid.SideFor(sample.Region, Math.Pow(MinKernelsAcross, dimension)));
        double Widened(double diameter)
        {
            double probe = diameter / (dimension == 1 ? DiametersPerProbeOnLine : DiametersPerProbeInSpace);
            var residual = LocalDispersion.Of(sample, probe, analysis.Work);
            double volume = WantedBursts * (residual.IsClustered ? residual.Dispersion : 1) / intensity;
            double wanted = 2 * Math.Pow(volume / Arithmetic.BallVolume(dimension, 1), 1.0 / dimension);
            return Math.Max(diameter, Math.Min(widest, wanted));
        }

        // In space a small cell holds little of a cluster, so the width is found in two rounds.
        double first = dimension == 1 ? narrowest : Widened(2 * narrowest);
        return RoundSteps.AtLeast(Widened(first), analysis.Units.IsTime);
    }

    /// <summary>A screenful of rows on a line, and enough for a map in space.</summary>
    private static double UsualSpacing(Region region)
    {
        int rows = region.Dimension switch
        {
            1 => 48,
            2 => 30 * 30,
            _ => 10 * 10 * 10,
        };
        return region.HasGaps
            ? Math.Max(region.Volume / rows, Grid.SideFor(region, MaxChosenRows))
            : Grid.SideFor(region, rows);
    }

    /// <summary>The usual number of rows, or more if the kernel would otherwise miss events between them.</summary>
    private static double ChooseStep(Analysis analysis, double radius)
    {
        const double JustOver = 1.01;
        Region region = analysis.Sample.Region;
        double Round(double length) => RoundSteps.AtLeast(length, analysis.Units.IsTime);
        double usual = Round(UsualSpacing(region));
        double widest = 2 * radius / Math.Sqrt(region.Dimension) * (1 + Grid.Snap);
        if (usual <= widest)
        {
            return usual;
        }

        // The longest round step that is short enough.
        double step = Round(widest / 4);
        while (Round(step * JustOver) <= widest)
        {
            step = Round(step * JustOver);
        }

        return Math.Max(step, Round(Grid.SideFor(region, MaxChosenRows)));
    }
}
