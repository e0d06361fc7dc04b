using PointVar.Geometry;
using PointVar.Numerics;

namespace PointVar.Patterns;

/// <summary>An intensity that is constant within each cell of a mesh. Cells are numbered with x fastest.</summary>
/// <param name="Edges">Ascending, on three axes.</param>
/// <param name="Expected">∫λ over the part of each cell that lies in the window.</param>
/// <param name="Scores">
/// For each fitted term, its value in each cell, whitened. Patterns with the same sums of these have the same fit.
/// </param>
internal sealed record IntensityCells(double[][] Edges, double[] Intensities, double[] Expected, double[][] Scores)
{
    /// <summary>So many cells follow a thin outline closely enough that few draws fall outside it.</summary>
    private const int CellsInOutline = 1024;

    /// <summary>The same intensity everywhere.</summary>
    public static IntensityCells Even(Region region)
    {
        Grid grid = region.FillsBounds ? Grid.Over(region, _ => 1) : Grid.WithAbout(region, CellsInOutline);
        return new IntensityCells(
            grid.Edges(),
            Arithmetic.Tabulate(grid.Count, _ => 1.0),
            region.CellVolumes(grid),
            []
        );
    }

    public int IndexOf(Point place) => Cuts.CellOf(Edges, place.X, place.Y, place.Z);

    /// <summary>A uniform place in a cell.</summary>
    public Point PlaceIn(int cell, int dimension, Draws draws)
    {
        Point place = default;
        for (int axis = 0; axis < dimension; axis++)
        {
            double[] edges = Edges[axis];
            int index = cell % (edges.Length - 1);
            place = place.With(axis, draws.Uniform(edges[index], edges[index + 1]));
            cell /= edges.Length - 1;
        }

        return place;
    }
}
