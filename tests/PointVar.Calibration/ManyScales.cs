using PointVar.Simulation;

namespace PointVar.Calibration;

/// <summary>Processes whose clusters have more than one size, in the unit square or on the unit line.</summary>
internal static class ManyScales
{
    public static PointWindow UnitSquare { get; } = PointWindow.OfBox([0, 0], [1, 1]);

    public static Scenario[] Planar { get; } =
    [
        InSquare("Two scales", new SuperposedModel(Thomas(2, 100, 0.005, 5), Thomas(2, 25, 0.05, 20))),
        InSquare("Elongated", new ElongatedModel(100, Size: 10, Along: 0.06, Across: 0.005)),
        InSquare("Cauchy", new CauchyModel(2, 100, Size: 10, Scale: 0.01)),
        InSquare("Log-Gaussian 1, 0.03", new LogGaussianModel(2, 1000, Variance: 1, Scale: 0.03)),
        InSquare("Log-Gaussian 2, 0.08", new LogGaussianModel(2, 1000, Variance: 2, Scale: 0.08)),
        InSquare("Log-Gaussian 0.3, 0.05", new LogGaussianModel(2, 1000, Variance: 0.3, Scale: 0.05)),
        InSquare("Nested", new NestedModel(Thomas(2, 50, 0.04, 4), Size: 5, Spread: 0.005)),
        InSquare("Faint clusters", Thomas(2, 4000, 0.005, 0.5)),
        InSquare("Faint long scale", new SuperposedModel(Thomas(2, 200, 0.005, 5), Thomas(2, 30, 0.06, 10))),
    ];

    public static Scenario[] OnLine { get; } =
    [
        InLine("Two scales, line", new SuperposedModel(Thomas(1, 200, 0.0001, 5), Thomas(1, 50, 0.005, 20))),
        InLine("Cauchy, line", new CauchyModel(1, 200, Size: 10, Scale: 0.002)),
        InLine("Log-Gaussian 1, 0.005, line", new LogGaussianModel(1, 2000, Variance: 1, Scale: 0.005)),
        InLine("Nested, line", new NestedModel(Thomas(1, 100, 0.004, 4), Size: 5, Spread: 0.0001)),
    ];

    /// <summary>Matérn's second model, from loose to nearly as packed as it gets.</summary>
    public static Scenario[] HardCore { get; } =
    [
        InSquare("Hard core, 125 points", new HardCoreModel(2, ProposalRate: 500, Distance: 0.05)),
        InSquare("Hard core, 500 points", new HardCoreModel(2, ProposalRate: 2000, Distance: 0.025)),
        InSquare("Hard core, 900 points", new HardCoreModel(2, ProposalRate: 1500, Distance: 0.015)),
    ];

    private static ClusterModel Thomas(int dimension, double parents, double spread, double size) =>
        new(dimension, parents * size, size, spread, IsGaussian: true);

    private static Scenario InSquare(string name, ProcessModel model) => new(name, model, UnitSquare);

    private static Scenario InLine(string name, ProcessModel model) => new(name, model, Scenario.UnitLine);
}
