namespace PointVar.Patterns;

/// <summary>
/// Evenly spaced ticks, such as those to which -Resolution rounded times down. A window's limits may fall within one
/// of those. The events of a first tick that is cut short so are kept at the window's start.
/// </summary>
/// <param name="Origin">The start of some tick, as a coordinate.</param>
internal sealed record TickLattice(double Step, double Origin)
{
    /// <summary>The share of a step by which a computed site may miss a limit that lies on it.</summary>
    public const double Slack = 1e-6;

    /// <summary>Null if the times were not rounded.</summary>
    public static TickLattice? Of(PointWindow window, long resolution) =>
        resolution > 0 ? new TickLattice(resolution, -(window.StartTicks % resolution)) : null;

    /// <summary>The start of the tick that holds a coordinate.</summary>
    public double Floor(double coordinate) => Origin + Step * Math.Floor((coordinate - Origin) / Step);

    /// <summary>The first tick's start at or after a coordinate.</summary>
    public double SiteFrom(double coordinate) => Origin + Step * Math.Ceiling((coordinate - Origin) / Step - Slack);

    public bool IsInsideTick(double coordinate) => coordinate != Floor(coordinate);

    /// <summary>How far a coordinate is from the next tick's start; 0 if it is one itself.</summary>
    public double ToNextTick(double coordinate)
    {
        double past = coordinate - Floor(coordinate);
        return past == 0 ? 0 : Step - past;
    }
}
