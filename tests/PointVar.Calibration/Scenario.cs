namespace PointVar.Calibration;

/// <summary>A process in a window, with its coordinates rounded down to multiples of <paramref name="Tick"/> if that is positive.</summary>
internal sealed record Scenario(string Name, ProcessModel Model, PointWindow Window, double Tick = 0)
{
    public static PointWindow UnitLine { get; } = PointWindow.OfBox([0], [1]);

    /// <summary>The four models of Heinrich and Prokešová, section 7.</summary>
    public static (string Name, ProcessModel Model)[] PaperModels { get; } =
    [
        ("Poisson", new PoissonModel(2, 1)),
        ("Matérn cluster", new ClusterModel(2, 1, 5, 1, false)),
        ("Thomas", new ClusterModel(2, 1, 5, 1, true)),
        ("Matérn II", new HardCoreModel(2, 1, 0.5)),
    ];

    public static Scenario[] Hawkes { get; } =
    [
        new("Hawkes 0.5, 2,000 events", new HawkesModel(2000, 0.5, 0.001), UnitLine),
        new("Hawkes 0.8, 5,000 events", new HawkesModel(5000, 0.8, 0.001), UnitLine),
        new("Hawkes 0.9, 10,000 events", new HawkesModel(10000, 0.9, 0.001), UnitLine),
    ];

    /// <summary>The calibration set on a line, without the dense row.</summary>
    public static Scenario[] OnLine { get; } =
    [
        new("Poisson, 5 events", new PoissonModel(1, 5), UnitLine),
        new("Poisson, 30 events", new PoissonModel(1, 30), UnitLine),
        new("Poisson, 2,000 events", new PoissonModel(1, 2000), UnitLine),
        new("20 bursts, delay 0.001", new BurstModel(20, 0.001), UnitLine),
        new("100 bursts, delay 0.001", new BurstModel(100, 0.001), UnitLine),
        new("1,000 bursts, delay 0.0001", new BurstModel(1000, 0.0001), UnitLine),
        new("200 bursts, delay 0.01", new BurstModel(200, 0.01), UnitLine),
        new("200 log-normal bursts", new BurstModel(200, 0.001, 1.5), UnitLine),
        .. Hawkes,
        new("On/off, 50 cycles", new OnOffModel(5000, 50, 0.3), UnitLine),
        new("On/off, 300 cycles", new OnOffModel(5000, 300, 0.2), UnitLine),
        new("Renewal, shape 10", new RenewalModel(2000, 10), UnitLine),
        .. Hawkes.Select(row => row with { Name = row.Name + ", rounded", Tick = 1.0 / 1440 }),
    ];

    public static Scenario Dense { get; } = new("Poisson, 10⁶ events", new OrderedPoissonModel(1e6), UnitLine);

    /// <summary>The paper's models in an L-shaped window with a hole.</summary>
    public static Scenario[] InPolygon => field ??= [.. PaperModels.Select(paper => new Scenario($"{paper.Name}, polygon", paper.Model, Holed))];

    public static PointWindow Holed { get; } =
        PointWindow.Of(Outline.FromWkt("POLYGON ((0 0, 50 0, 50 22, 28 25, 27 45, 0 45, 0 0), (8 8, 18 8, 18 15, 8 15, 8 8))").ToPolygon());

    public double Variance => Model.Intensity * Model.Dispersion;

    public static PointWindow Square(double halfSide) => PointWindow.OfBox([-halfSide, -halfSide], [halfSide, halfSide]);

    public static Scenario[] Planar(double halfSide) =>
        [.. PaperModels.Select(paper => new Scenario(Invariant($"{paper.Name}, [−{halfSide},{halfSide}]²"), paper.Model, Square(halfSide)))];

    public static Analysis Analyse(PointPattern pattern) => new(pattern, TimeUnit.Hour, 0.95, Work.AllCores.Serial);

    /// <summary>Each scenario has its own seed, from its name.</summary>
    public Draws DrawsFor(int run) => new(Name.Aggregate(0, (hash, letter) => unchecked(31 * hash + letter)), run);

    public PointPattern Simulate(Draws draws)
    {
        PointSet points = Model.Simulate(Window.Region, draws, Work.AllCores.Serial).Points;
        if (Tick > 0) points = PointSet.From(Arithmetic.Tabulate(points.Dimension, axis => Array.ConvertAll(points.Axis(axis), x => Math.Floor(x / Tick) * Tick)));
        return new(Name, Window, points);
    }

    public T[] Run<T>(int runs, Func<Analysis, T> measure) => Work.AllCores.Map(runs, run => measure(Analyse(Simulate(DrawsFor(run)))));
}
