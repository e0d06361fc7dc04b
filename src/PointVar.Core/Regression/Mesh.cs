namespace PointVar.Regression;

/// <summary>The window's bounds, cut at every edge of some terms, so that sums over the cells are exact integrals of stepped ones.</summary>
internal sealed class Mesh
{
    private const double MostValues = 1.5e8;

    public Mesh(Region region, IReadOnlyList<Term> terms)
    {
        Edges = Arithmetic.Tabulate(3, axis => axis >= region.Dimension
            ? [-0.5, 0.5]
            : Cuts.Between(region.Minimum[axis], region.Maximum[axis], terms.Where(term => axis < term.Edges.Length).Select(term => term.Edges[axis]).Distinct().SelectMany(edges => edges)));
        double count = Edges.Aggregate(1.0, (product, edges) => product * (edges.Length - 1));
        if (count * (terms.Count + 3) > MostValues) throw Errors.TooLarge($"{count:0.#e0} cells for {terms.Count} terms", "Use coarser covariates on one grid, or a smaller window.");
        Count = (int)count;
    }

    public double[][] Edges { get; }

    public int Count { get; }

    public Point Centre(int cell)
    {
        int width = Edges[0].Length - 1, height = Edges[1].Length - 1, x = cell % width, y = cell / width % height, z = cell / (width * height);
        return new((Edges[0][x] + Edges[0][x + 1]) / 2, (Edges[1][y] + Edges[1][y + 1]) / 2, (Edges[2][z] + Edges[2][z + 1]) / 2);
    }

    public int IndexOf(Point place) => Cuts.CellOf(Edges, place.X, place.Y, place.Z);


    public double[] Values(Term term, Work work)
    {
        var values = new double[Count];
        work.MapSlices(Count, 1 << 14, 256, (from, to) =>
        {
            for (int cell = from; cell < to; cell++) values[cell] = term.At(Centre(cell));
            return 0;
        });
        return values;
    }

}
