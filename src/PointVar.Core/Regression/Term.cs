namespace PointVar.Regression;

/// <summary>One function z of place, in the user's units.</summary>
/// <param name="Edges">For each axis, where it must be cut so as to be constant, or nearly so, on each piece.</param>
internal sealed record Term(string Name, Func<Point, double> At, double[][] Edges)
{
    public const string Intercept = "Intercept";

    /// <summary>Whether it is a trend, so that its value at a point differs from its cell's, and is cheap.</summary>
    public bool IsLinear { get; init; }

    /// <summary>Why its values may not be what the user meant.</summary>
    public CodedWarning? Warning { get; init; }

    public static Term Constant { get; } = new(Intercept, _ => 1, []);

    /// <summary>For times, the slope is per unit of time, from the window's start.</summary>
    public static IEnumerable<Term> Trend(Analysis analysis)
    {
        Region region = analysis.Sample.Region;
        double[][] edges = Grid.WithAbout(region, region.Dimension == 1 ? 4096 : 40_000, 100_000).Edges();
        double scale = analysis.Units.Scale;
        return Arithmetic.Tabulate(region.Dimension, axis => new Term(region.Dimension == 1 ? "Trend" : $"Trend{"XYZ"[axis]}", place => place[axis] / scale, edges) { IsLinear = true });
    }

    /// <summary>Cosines and sines of the clock, with phase 0 at midnight, and for weeks on Monday.</summary>
    public static IEnumerable<Term> Cycle(Analysis analysis, TimeUnit cycle, int harmonics)
    {
        PointWindow window = analysis.Pattern.Window;
        if (!window.IsTime) throw Errors.NeedsKind("-Cycle", "Time", window.PatternKind);
        long period = (long)cycle;
        if (window.Region.Volume < 0.9 * period) throw Errors.TooShortForCycle(cycle, "a whole cycle");
        double step = RoundSteps.AtLeast((window.Region.Volume / 200_000).Clamp(5 * TimeSpan.TicksPerMinute, TimeSpan.TicksPerHour), true);
        double[][] edges = [WindowSteps.Within(window, 0, step, analysis.Zone)];
        TimeZoneInfo zone = analysis.Zone;
        double Angle(Point place) => 2 * Math.PI * Zones.Phase(zone, window.StartTicks + (long)place.X, period) / period;
        return Enumerable.Range(1, harmonics).SelectMany(k => new Term[]
        {
            new(Invariant($"{cycle}Cos{k}"), place => Math.Cos(k * Angle(place)), edges),
            new(Invariant($"{cycle}Sin{k}"), place => Math.Sin(k * Angle(place)), edges),
        });
    }

    /// <summary>A raster under a geographic pattern is in degrees, and is resampled to fine cells in kilometres.</summary>
    public static Term Of(string name, Covariate covariate, Analysis analysis)
    {
        PointWindow window = analysis.Pattern.Window;
        if (covariate.StartTicks.HasValue != window.IsTime || covariate.Edges.Length != window.Region.Dimension)
            throw Errors.CannotFit("CovariateKindMismatch", $"the covariate '{name}' is of kind {covariate.Kind}, but the pattern is of kind {window.Kind}.");
        if (window.Projection is { } projection)
        {
            double AtDegrees(Point degrees) => covariate.At(degrees.X < covariate.Edges[0][0] ? degrees with { X = degrees.X + 360 } : degrees);
            return new(name, place => AtDegrees(projection.ToDegrees(place)), Grid.WithAbout(window.Region, 100_000, 200_000).Edges());
        }

        double shift = (covariate.StartTicks - window.StartTicks) ?? 0;
        for (int axis = 0; axis < covariate.Edges.Length; axis++)
        {
            // Centres that were printed with few digits leave a grid's edge a little short.
            double[] edges = covariate.Edges[axis];
            double slack = Math.Min(1e-3 * window.Region.Side(axis), 0.02 * Math.Min(edges[1] - edges[0], edges[^1] - edges[^2])) + 1e-7 * window.Region.Side(axis);
            if (edges[0] + shift > window.Region.Minimum[axis] + slack || edges[^1] + shift < window.Region.Maximum[axis] - slack)
                throw Errors.CannotFit("CovariateDoesNotCover", $"the covariate '{name}' covers {covariate.Window}, which does not cover the window, {window}. Use a smaller window.");
        }

        (Point low, Point high) = (Point.From([.. covariate.Edges.Select(edges => edges[0])]), Point.From([.. covariate.Edges.Select(edges => edges[^1])]));
        double At(Point place)
        {
            Point own = place with { X = place.X - shift };
            double value = covariate.At(own);

            // The outermost cells reach across that slack to the window's edge.
            return double.IsNaN(value) && window.Region.Contains(place) ? covariate.At(Point.Min(high, Point.Max(low, own))) : value;
        }

        return new(name, At, [.. covariate.Edges.Select(edges => Array.ConvertAll(edges, edge => edge + shift))]);
    }
}
