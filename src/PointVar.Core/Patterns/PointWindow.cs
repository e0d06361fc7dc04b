namespace PointVar;

/// <summary>When or where one was watching. Immutable.</summary>
public sealed class PointWindow
{
    private PointWindow(PatternKind kind, Region region) => (PatternKind, Region) = (kind, region);

    public string Kind => PatternKind.ToString();

    /// <summary>The length, area or volume: hours for times, and square kilometres for a geographic window.</summary>
    public double Size => Units.Of(this, TimeUnit.Hour).Length(Region.Volume);

    public string? Unit => Units.Of(this, TimeUnit.Hour).Name;

    public DateTime? Start => IsTime ? new DateTime(StartTicks, DateTimeKind.Utc) : null;

    public DateTime? End => IsTime ? new DateTime(EndTicks, DateTimeKind.Utc) : null;

    /// <summary>The low corner of the bounds: null for times, and in kilometres from the centre for a geographic window.</summary>
    public double[]? Minimum => IsTime ? null : Region.Minimum.ToArray(Region.Dimension);

    public double[]? Maximum => IsTime ? null : Region.Maximum.ToArray(Region.Dimension);

    /// <summary>The window in its stored form, which is what crosses remoting.</summary>
    public string Payload => StoredForm.Write(this);

    internal PatternKind PatternKind { get; }

    /// <summary>For times, ticks since the start: whole numbers, so that differences are exact.</summary>
    internal Region Region { get; }

    /// <summary>From degrees to the region's kilometres; null unless geographic.</summary>
    internal Projection? Projection { get; private init; }

    /// <summary>A geographic window as the user gave it, before projection.</summary>
    internal PointWindow? Degrees { get; private init; }

    /// <summary>A reason to doubt every result in this window.</summary>
    internal CodedWarning? Warning { get; private init; }

    internal long StartTicks { get; private init; }

    internal long EndTicks { get; private init; }

    internal bool IsTime => PatternKind == PatternKind.Time;

    public override string ToString() => IsTime
        ? $"{Units.Instant(TimeAt(0))} to {Units.Instant(new DateTime(EndTicks))}"
        : Projection is { Centre: var centre } ? Invariant($"{Size:N0} km2 about latitude {centre.Y:0.##}, longitude {centre.X:0.##}")
        : Region.ToString();

    internal static PointWindow OfTimes(long startTicks, long endTicks)
    {
        if (endTicks < startTicks) throw Errors.ReversedWindow(Units.Instant(new(startTicks)), Units.Instant(new(endTicks)));
        if (endTicks == startTicks) throw Errors.EmptyWindow(Units.Instant(new(startTicks)));
        return new(PatternKind.Time, Box.Interval(0, endTicks - startTicks)) { StartTicks = startTicks, EndTicks = endTicks };
    }

    internal static PointWindow OfBox(double[] minimum, double[] maximum)
    {
        if (minimum.Length != maximum.Length || minimum.Length is < 1 or > 3) throw Errors.WindowDimensions(minimum.Length, maximum.Length);
        for (int axis = 0; axis < minimum.Length; axis++)
        {
            string At(double value) => Invariant($"{"xyz"[axis]} = {value}");
            if (!minimum[axis].IsFinite()) throw Errors.NotFinite("-Minimum", minimum[axis]);
            if (!maximum[axis].IsFinite()) throw Errors.NotFinite("-Maximum", maximum[axis]);
            if (maximum[axis] < minimum[axis]) throw Errors.ReversedWindow(At(minimum[axis]), At(maximum[axis]));
            if (maximum[axis] == minimum[axis]) throw Errors.EmptyWindow(At(minimum[axis]));
        }

        return Of(new Box(minimum.Length, Point.From(minimum), Point.From(maximum)));
    }

    internal static PointWindow Of(Region region) => region.Volume is > 1e-70 and < 1e70
        ? new(PatternKinds.OfDimension(region.Dimension), region) { Warning = Sparseness(region) }
        : throw Errors.InvalidParameter($"The window's size, {region.Volume}, is too extreme to compute with. Rescale the coordinates.");

    internal static PointWindow OfProjected(Region kilometres, Projection projection, PointWindow? degrees) =>
        new(PatternKind.Geographic, Of(kilometres).Region) { Projection = projection, Degrees = degrees, Warning = CodedWarning.Join(Geography.DistortionWarning(kilometres), Sparseness(kilometres)) };

    /// <summary>Whether a place, as the user writes it, is inside. Degrees are tested as given, so that the edges are included exactly.</summary>
    internal bool Holds(Point place) => Degrees?.Region is { } degrees
        ? degrees.Contains(place) || degrees.Contains(place with { X = place.X + 360 }) || degrees.Contains(place with { X = place.X - 360 })
        : Region.Contains(Projection?.ToKilometres(place) ?? place);

    /// <summary>A first coordinate as a result gives it: as a time or as a number.</summary>
    internal (DateTime? Time, double? X) Locate(double coordinate) => IsTime ? (TimeAt(coordinate), null) : (null, coordinate);

    internal DateTime TimeAt(double coordinate) => new(StartTicks + (long)Math.Round(coordinate), DateTimeKind.Utc);

    /// <summary>Grids span the bounds, so such a window has only a few of their cells.</summary>
    private static CodedWarning? Sparseness(Region region) => region.Volume / region.BoundsVolume is < 0.005 and var share
        ? Warnings.SparseWindow(share)
        : null;
}
