namespace PointVar.Regression;

/// <summary>Makes a term of a user's function, from its values at the centres of a grid with round edges.</summary>
internal static class SampledTerm
{
    private const double MostCells = 2e7;

    /// <summary>The squared steps between neighbouring cells over the variance. A strip n cells wide gives about 2/n.</summary>
    private const double MostRoughness = 0.3;

    private const int Probes = 50;

    /// <summary>Calls the function on the calling thread only.</summary>
    public static Term Of(string name, Func<Point, double> function, Analysis analysis, double? givenStep = null)
    {
        PointWindow window = analysis.Pattern.Window;
        Region region = window.Region;
        double step = givenStep ?? RoundSteps.AtLeast(Grid.SideFor(region, region.Dimension == 1 ? 10_000 : 30_000), window.IsTime);
        double count = Enumerable.Range(0, region.Dimension).Aggregate(1.0, (product, axis) => product * (region.Side(axis) / step + 1));
        if (count > MostCells) throw Errors.TooLarge($"{count:0.#e0} calls of the script block", "Use a longer -GridStep.");
        double[][] edges = Arithmetic.Tabulate(region.Dimension, axis => Cuts.Between(region.Minimum[axis], region.Maximum[axis], WindowSteps.Within(window, axis, step, analysis.Zone)));
        var cells = new Mesh(region, [new(name, function, edges)]);
        double[] values = Arithmetic.Tabulate(cells.Count, cell =>
        {
            analysis.Work.Report((double)cell / cells.Count);
            return function(cells.Centre(cell));
        });
        return new(name, new Covariate(name, edges, values).At, edges)
        {
            Warning = givenStep is null && MissesDetail(function, cells, values)
                ? Warnings.CoarseGrid(name, analysis.Units.Describe(step))
                : null,
        };
    }

    /// <summary>Whether the values are rough, and their largest steps do not fall on the edges of the cells.</summary>
    private static bool MissesDetail(Func<Point, double> function, Mesh cells, double[] values)
    {
        var steps = new List<(int From, int To, double Size)>();
        for (int axis = 0, stride = 1; axis < 3; stride *= cells.Edges[axis++].Length - 1)
        {
            for (int cell = 0; cell < values.Length; cell++)
                if (cell / stride % (cells.Edges[axis].Length - 1) > 0) steps.Add((cell - stride, cell, Math.Abs(values[cell] - values[cell - stride])));
        }

        double mean = values.Average();
        if (steps.Sum(step => step.Size.Squared()) <= MostRoughness * values.Sum(value => (value - mean).Squared())) return false;
        double Error(int cell, int towards) => Math.Abs(function(cells.Centre(cell) + 0.42 * (cells.Centre(towards) - cells.Centre(cell))) - values[cell]);
        return 4 * steps.OrderByDescending(step => step.Size).Take(Probes).Count(step => Math.Max(Error(step.From, step.To), Error(step.To, step.From)) > step.Size / 4) > Probes;
    }
}
