using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Patterns.Shares;

namespace PointVar.Patterns;

/// <summary>
/// Points in a region, in internal units (ticks for times): all that an estimator needs of a pattern.
/// </summary>
internal sealed class Sample
{
    private readonly Lazy<Rounding?> _rounding;
    private readonly Lazy<Sample> _withoutGaps;

    /// <param name="statedTicks">The ticks to which the points were rounded down on purpose, if they were.</param>
    public Sample(PointSet points, Region region, TickLattice? statedTicks = null, Population? population = null)
    {
        Points = points;
        Region = region;
        StatedTicks = statedTicks;
        Population = population;
        _rounding = new Lazy<Rounding?>(() => population is null ? Rounding.Find(this) : population.Sample.Rounding);
        _withoutGaps = new Lazy<Sample>(() => region.HasGaps ? GapClosing.Close(this) : this);
    }

    public PointSet Points { get; }

    public Region Region { get; }

    public TickLattice? StatedTicks { get; }

    /// <summary>Null unless the events are a share.</summary>
    public Population? Population { get; }

    public int Dimension => Region.Dimension;

    /// <summary>N.</summary>
    public double Count => Points.Events;

    /// <summary>|W|.</summary>
    public double Volume => Region.Volume;

    /// <summary>|W|, or for a share the events that it is out of.</summary>
    public double Exposure => Population?.Count ?? Volume;

    /// <summary>λ̂ = N/|W|, or the share.</summary>
    public double Intensity => Count / Exposure;

    /// <summary>The events, or in a proportion the rest if they are fewer.</summary>
    public double RarerCount => Population is { HoldsEvents: true } ? Math.Min(Count, Exposure - Count) : Count;

    /// <summary>N(N−1)/|W|², which is unbiased for λ² in a Poisson process.</summary>
    public double SquaredIntensity => Count * Math.Max(0, Count - 1) / Volume.Squared();

    /// <summary>The side of the cube that holds one event on average.</summary>
    public double Spacing => Math.Pow(Volume / Math.Max(1, Count), 1.0 / Dimension);

    /// <summary>The lattice on which the points lie, if their ties show one. It is looked for once.</summary>
    public Rounding? Rounding => _rounding.Value;

    /// <summary>The lattice's step on the first axis; 0 if ties show no lattice.</summary>
    public double Step => Rounding?.Step.X ?? 0;

    /// <summary>As <see cref="Step"/>, or else the stated tick, if any events share one.</summary>
    public double KnownStep
    {
        get
        {
            bool hasTies = Points.Counts is not null;
            return Rounding is null && hasTies ? StatedTicks?.Step ?? 0 : Step;
        }
    }

    /// <summary>The lattice of that step on the first axis; null if there is none.</summary>
    public TickLattice? Sites => Rounding?.OnFirstAxis ?? (KnownStep > 0 ? StatedTicks : null);

    public void Deconstruct(out PointSet points, out Region region)
    {
        points = Points;
        region = Region;
    }

    /// <summary>The sample without the outermost sites of its lattice, if it has one; otherwise itself.</summary>
    public Sample Interior() => Rounding is null ? this : CentredOnSites(Rounding).Within(Rounding.Interior);

    /// <summary>
    /// The same events with the window's gaps closed up, from the same start; itself if there are none. Rounded times
    /// stay on their lattice, so the volume differs a little where an interval does not hold whole steps.
    /// </summary>
    public Sample WithoutGaps() => _withoutGaps.Value;

    /// <summary>
    /// A grid with at most the given cells on each axis, and the part of the sample that it covers. On a lattice every
    /// cell holds the same number of sites, since the teeth of a comb would otherwise pass for clusters.
    /// </summary>
    public (Sample Covered, Grid Grid) InEvenCells(Func<int, int> maxCellsOnAxis)
    {
        if (Rounding is null)
        {
            return (this, Grid.Over(Region, maxCellsOnAxis));
        }

        (Box box, Grid grid) = Rounding.WholeCells(maxCellsOnAxis);
        Sample Covered(Sample side) => side.CentredOnSites(Rounding).Within(box);

        Sample covered = Covered(this);
        Population? population = Population is null ? null : Population with { Sample = Covered(Population.Sample) };
        return (
            population is null ? covered : new Sample(covered.Points, covered.Region, population: population),
            grid
        );
    }

    /// <summary>The events and the exposure in each cell of a grid.</summary>
    public BinnedCounts CountIn(Grid grid) =>
        new(
            Tally.InGrid(Points, grid),
            Population is { } whole ? Tally.InGrid(whole.Sample.Points, grid) : Region.CellVolumes(grid)
        );

    /// <summary>
    /// The events and the exposure in cells of any widths, given their ascending edges on three axes.
    /// </summary>
    public BinnedCounts CountIn(double[][] edges) =>
        new(
            Tally.InCells(Points, edges),
            Population is { } whole ? Tally.InCells(whole.Sample.Points, edges) : Region.CellVolumes(edges)
        );

    /// <summary>The events and the exposure between each two ascending edges of a line.</summary>
    public BinnedCounts CountBetween(double[] edges) => CountIn([edges, [0, 1], [0, 1]]);

    /// <summary>The points in a box whose faces lie between the lattice's sites.</summary>
    public Sample Within(Box box)
    {
        if (Dimension > 1)
        {
            return new Sample(Points.Where(box.Contains), box);
        }

        Region region = Region.Between(box.Minimum.X, box.Maximum.X);
        return new Sample(Points.Between(box.Minimum.X, box.Maximum.X), region);
    }

    private Sample CentredOnSites(Rounding rounding) =>
        Region.HasGaps ? RoundedIntervals.CentredOnSites(this, rounding.OnFirstAxis) : this;
}
