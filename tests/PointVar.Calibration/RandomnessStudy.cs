using PointVar.Correlation;
using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Patterns;
using PointVar.Regression;
using PointVar.Simulation;

namespace PointVar.Calibration;

/// <summary>The false alarms of Test-PointPattern on independent events, with and without a model.</summary>
internal static class RandomnessStudy
{
    /// <summary>The intensity falls by this factor across the first axis.</summary>
    private const double Slope = 10;

    public static Scenario[] Even { get; } =
    [
        new("30 in a square", new PoissonModel(2, 30), ManyScales.UnitSquare),
        new("200 in a square", new PoissonModel(2, 200), ManyScales.UnitSquare),
        new("200 in a polygon", new PoissonModel(2, 0.125), Scenario.Holed),
        new("200 in a cube", new PoissonModel(3, 200), PointWindow.OfBox([0, 0, 0], [1, 1, 1])),
        new("200 on a line", new PoissonModel(1, 200), Scenario.UnitLine),
        new("200 on 50 sites", new PoissonModel(1, 200), Scenario.UnitLine, Tick: 0.02),
        new("200 on 30 by 30 sites", new PoissonModel(2, 200), ManyScales.UnitSquare, Tick: 1.0 / 30),
    ];

    /// <summary>These are thinned to a slope, and tested against a fitted trend.</summary>
    public static Scenario[] Sloping { get; } =
    [
        new("200 in a square, with a model", new PoissonModel(2, 500), ManyScales.UnitSquare),
        new("200 on a line, with a model", new PoissonModel(1, 500), Scenario.UnitLine),
    ];

    public static PatternTest Test(Analysis analysis) => RandomnessTest.Run(analysis, model: null, seed: 0);

    public static PatternTest[] TestOnSlope(Scenario scenario, int runs)
    {
        static double Retention(Point place) => Math.Pow(Slope, -place.X);

        PatternTest TestRun(int run)
        {
            Draws draws = scenario.DrawsFor(run);
            Analysis analysis = Scenario.Analyse(Thinning.Apply(scenario.Simulate(draws), Retention, draws));
            return RandomnessTest.Run(analysis, new IntensityModel(analysis, Term.Trend(analysis)), seed: 0);
        }

        return Work.AllCores.Map(runs, TestRun);
    }

    /// <summary>A slow study, which takes half the runs.</summary>
    public static void Print(int runs)
    {
        runs /= 2;
        static void PrintRow(Scenario scenario, PatternTest[] tests) =>
            Table.Row(
                scenario.Name,
                Table.Percent(tests.Share(test => test.IsSignificant)),
                Table.Percent(tests.Share(test => test.Direction == "Clustered")),
                Table.Percent(tests.Share(test => test.Direction == "Regular"))
            );

        Table.Start(
            Invariant($"Test-PointPattern: false alarms at the 5% level, {runs} runs a row"),
            ["Independent events", "In all", "Clustered", "Regular"]
        );
        foreach (Scenario scenario in Even)
        {
            PrintRow(scenario, scenario.Run(runs, Test));
        }

        foreach (Scenario scenario in Sloping)
        {
            PrintRow(scenario, TestOnSlope(scenario, runs));
        }
    }
}
