namespace PointVar.Reports;

internal readonly record struct CurvePoint(double X, double Y, double? Lower = null, double? Upper = null);

/// <summary>A line, with a shaded band where its points have limits.</summary>
/// <param name="IsReference">Whether it is only there to compare with, and so is drawn grey and dashed.</param>
internal sealed record Curve(string Name, IReadOnlyList<CurvePoint> Points, bool IsReference = false)
{
    /// <summary>A curve for each name, in the order in which the names first come.</summary>
    public static Curve[] ByName<T>(T[] rows, Func<T, string> name, Func<T, CurvePoint> point) =>
        [.. rows.GroupBy(name).Select(group => new Curve(group.Key, [.. group.Select(point)]))];

    /// <summary>
    /// The points by rising x. If there are too many, keeps the lowest and highest of each run of them, so that no
    /// spike is lost.
    /// </summary>
    public CurvePoint[] Downsample(int maxPoints)
    {
        CurvePoint[] points = [.. Points.OrderBy(point => point.X)];
        if (points.Length <= maxPoints)
        {
            return points;
        }

        long RunOf(int index) => (long)index * maxPoints / 2 / points.Length;

        IEnumerable<IEnumerable<CurvePoint>> runs = Enumerable.Range(0, points.Length).GroupBy(RunOf, i => points[i]);
        return [.. runs.SelectMany(Extremes)];
    }

    private static IEnumerable<CurvePoint> Extremes(IEnumerable<CurvePoint> run)
    {
        CurvePoint[] byHeight = [.. run.OrderBy(point => point.Y)];
        CurvePoint[] extremes = [byHeight[0], byHeight[^1]];
        return extremes.OrderBy(point => point.X);
    }
}
