using PointVar.Diagnostics;
using PointVar.Geometry;
using PointVar.Numerics;

namespace PointVar.Regression;

/// <summary>
/// The window's bounds, cut at every edge of some terms, so that sums over the cells are exact integrals of stepped
/// ones. Cells are numbered with x fastest.
/// </summary>
internal sealed class Mesh
{
    /// <summary>The most numbers that a model may hold: 1.2 GB.</summary>
    private const double MaxValues = 1.5e8;

    /// <summary>What a fit keeps for each cell, beside the terms' values.</summary>
    private const int OtherValuesPerCell = 3;

    // Fewer cells are not worth a thread's while.
    private const int MinCellsPerSlice = 1 << 14;
    private const int MaxSlices = 256;

    public Mesh(Region region, IReadOnlyList<Term> terms)
    {
        Edges = Arithmetic.Tabulate(3, axis => EdgesOn(axis, region, terms));
        double count = (double)CellsOn(0) * CellsOn(1) * CellsOn(2);
        if (count * (terms.Count + OtherValuesPerCell) > MaxValues)
        {
            throw Errors.TooLarge(
                $"{count:0.#e0} cells for {terms.Count} terms",
                "Use coarser covariates on one grid, or a smaller window."
            );
        }

        Count = (int)count;
    }

    /// <summary>For three axes. One beyond the dimension has a single cell of width 1, about 0.</summary>
    public double[][] Edges { get; }

    public int Count { get; }

    public int CellsOn(int axis) => Edges[axis].Length - 1;

    public double WidestCell(int axis)
    {
        double[] edges = Edges[axis];
        return Enumerable.Range(0, CellsOn(axis)).Max(index => edges[index + 1] - edges[index]);
    }

    public Point Centre(int cell)
    {
        int width = CellsOn(0);
        int height = CellsOn(1);
        int x = cell % width;
        int y = cell / width % height;
        int z = cell / (width * height);
        return new Point(Middle(Edges[0], x), Middle(Edges[1], y), Middle(Edges[2], z));
    }

    public int IndexOf(Point place) => Cuts.CellOf(Edges, place.X, place.Y, place.Z);

    /// <summary>A term at the centre of each cell. It is called on any thread.</summary>
    public double[] Values(Term term, Work work)
    {
        var values = new double[Count];

        int FillSlice(int from, int to)
        {
            for (int cell = from; cell < to; cell++)
            {
                values[cell] = term.At(Centre(cell));
            }

            return to - from;
        }

        work.MapSlices(Count, MinCellsPerSlice, MaxSlices, FillSlice);
        return values;
    }

    private static double Middle(double[] edges, int index) => (edges[index] + edges[index + 1]) / 2;

    private static double[] EdgesOn(int axis, Region region, IReadOnlyList<Term> terms)
    {
        if (axis >= region.Dimension)
        {
            return [-0.5, 0.5];
        }

        // Terms often share one array of edges, which then need be sorted in only once.
        IEnumerable<double> edges = terms
            .Where(term => axis < term.Edges.Length)
            .Select(term => term.Edges[axis])
            .Distinct()
            .SelectMany(ofTerm => ofTerm);
        return Cuts.Between(region.Minimum[axis], region.Maximum[axis], edges.Concat(region.GapEdges));
    }
}
