using System.Runtime.CompilerServices;
using PointVar.Diagnostics;
using PointVar.Geometry;
using PointVar.Numerics;

namespace PointVar.Regression;

/// <summary>
/// What a point adds to each of Guan's sums when its source block is shifted onto each target. A block is cut into
/// pieces within which yλ is constant in every target, so a point's piece says all that matters about it.
/// </summary>
/// <remarks>A row holds one number for each target and function, at target × functions + function.</remarks>
internal sealed class ShiftedBlocks
{
    /// <summary>The largest table, of 800 MB.</summary>
    public const double MaxValues = 1e8;

    /// <summary>More additions than this would take hours.</summary>
    public const double MaxOperations = 2e12;

    /// <summary>
    /// Folding edges into one block adds rounding error, so they are merged over more than a mesh's slack.
    /// </summary>
    private const double FoldedSlack = 8;

    /// <summary>For each piece, the row of yλ at that place in each target; 0 outside the window.</summary>
    private readonly double[][] _rows;

    public ShiftedBlocks(Region region, Fit fit, double[][] functions, BlockLayout layout, Work work)
    {
        Fit = fit;
        Functions = functions;
        Layout = layout;
        Pieces = CutIntoPieces(region, fit.Design.Mesh, layout.Size);
        if ((double)RowLength * Math.Max(Pieces.Count, layout.Sources) > MaxValues)
        {
            throw TooLarge();
        }

        var bounds = new Box(region.Dimension, region.Minimum, region.Maximum);
        double[] cellVolumes = bounds.CellVolumes(fit.Design.Mesh.Edges);
        Point[] corners = Arithmetic.Tabulate(layout.Targets.Count, layout.TargetCorner);
        _rows = work.Map(Pieces.Count, piece => TabulateRow(Pieces.Centre(piece), corners, bounds, cellVolumes));
    }

    public Fit Fit { get; }

    /// <summary>The functions y, on the fit's mesh.</summary>
    public double[][] Functions { get; }

    public BlockLayout Layout { get; }

    /// <summary>A mesh over one block, whose low corner is the origin.</summary>
    public Mesh Pieces { get; }

    public int RowLength => Layout.Targets.Count * Functions.Length;

    public static PointVarException TooLarge() =>
        Errors.TooLarge(
            $"the blocks would take hours or exhaust memory",
            "Use a larger -BlockSize and -BlockStep that are multiples of the covariates' cells."
        );

    /// <summary>yλ where a piece lands in each target. The caller must not change it.</summary>
    public double[] RowOf(int piece) => _rows[piece];

    /// <summary>A row of zeros for each source.</summary>
    public double[][] NewSourceRows() => Arithmetic.Tabulate(Layout.Sources, _ => new double[RowLength]);

    /// <summary>Adds factor × ssᵀ to a square matrix, for the sums s of each target in a row.</summary>
    [MethodImpl(Arithmetic.Hot)]
    public void AddSquares(double[] matrix, double[] row, double factor)
    {
        if (factor == 0)
        {
            return;
        }

        int size = Functions.Length;
        for (int start = 0; start < row.Length; start += size)
        {
            for (int a = 0; a < size; a++)
            {
                for (int b = 0; b < size; b++)
                {
                    matrix[a * size + b] += factor * row[start + a] * row[start + b];
                }
            }
        }
    }

    /// <summary>Cuts one block wherever any target is cut by the mesh.</summary>
    private static Mesh CutIntoPieces(Region region, Mesh mesh, Point size)
    {
        double[] EdgesOn(int axis)
        {
            double[] edges = mesh.Edges[axis];
            IEnumerable<double> folded = edges.Select(edge => (edge - region.Minimum[axis]) % size[axis]);
            return Cuts.Between(0, size[axis], folded, FoldedSlack * Cuts.Slack(edges));
        }

        Point highCorner = Point.From(axis => axis < region.Dimension ? size[axis] : 0);
        var block = new Box(region.Dimension, default, highCorner);
        return new Mesh(block, [Term.CutAt(Arithmetic.Tabulate(region.Dimension, EdgesOn))]);
    }

    /// <param name="cellVolumes">Of the mesh's whole cells, so that one which the outline cuts counts in part.</param>
    private double[] TabulateRow(Point offset, Point[] corners, Box bounds, double[] cellVolumes)
    {
        var row = new double[RowLength];
        for (int target = 0; target < corners.Length; target++)
        {
            Point place = corners[target] + offset;
            if (!bounds.Contains(place))
            {
                continue;
            }

            int cell = Fit.Design.Mesh.IndexOf(place);
            for (int a = 0; a < Functions.Length; a++)
            {
                row[target * Functions.Length + a] = Functions[a][cell] * Fit.Expected[cell] / cellVolumes[cell];
            }
        }

        return row;
    }
}
