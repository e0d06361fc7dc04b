namespace PointVar.Regression;

/// <summary>
/// Guan's blocks. Targets tile the window's bounds from the low corner, and may stick out. Sources lie on a grid of steps
/// from the same corner, and count only if they are wholly in the window.
/// </summary>
internal sealed class BlockLayout
{
    private const double MostBlocks = 1e6;
    private readonly Region _region;
    private readonly Grid _positions;

    /// <summary>The number of the source at each position, or −1.</summary>
    private readonly int[] _sourceAt;

    public BlockLayout(Region region, BlockRequest request, int terms)
    {
        _region = region;
        var usual = Grid.WithAbout(region, !region.FillsBounds ? 36 : region.Dimension == 3 ? 27 : 16);
        Size = request.Size is null ? usual.Step : PerAxis(request.Size, region.Dimension);
        Point step = request.Method != BlockMethod.Overlapping ? Size : request.Step is null ? Point.From(axis => axis < region.Dimension ? Size[axis] / (region.Dimension == 3 ? 2 : 4) : 1) : PerAxis(request.Step, region.Dimension);
        Targets = Lay(Size, axis => Math.Ceiling(region.Side(axis) / Size[axis] - 1e-9));
        _positions = Lay(step, axis => Math.Floor((region.Side(axis) - Size[axis]) / step[axis] + 1e-9) + 1);
        int sources = 0;
        _sourceAt = Arithmetic.Tabulate(_positions.Count, position => Fits(Corner(_positions, position)) ? sources++ : -1);
        Sources = sources;
        int needed = Math.Max(4, terms + 1);
        if (Math.Min(Sources, Targets.Count) < needed) throw Errors.TooFewBlocks(Math.Min(Sources, Targets.Count), needed);
    }

    public Point Size { get; }

    public Grid Targets { get; }

    public int Sources { get; }

    /// <summary>One length for each of three axes, those beyond the dimension being 1.</summary>
    public static Point PerAxis(double[] lengths, int dimension) => lengths.Length == 1 || lengths.Length == dimension
        ? Point.From(axis => axis < dimension ? lengths[axis % lengths.Length] : 1)
        : throw Errors.InvalidParameter($"-BlockSize and -BlockStep take one length, or one for each of the {dimension} axes, but {lengths.Length} were given.");

    public static Point Corner(Grid grid, int cell) => Point.From(axis => axis < grid.Dimension ? grid.Edge(axis, grid.Position(cell, axis)) : 0);

    public IEnumerable<double> SourceEdges(int axis) => Enumerable.Range(0, _positions.Cells[axis]).Select(position => _positions.Edge(axis, position));

    /// <summary>The sources that hold a place, with its offset in each. A block has its high edge only where that is the window's.</summary>
    public void Holding(Point place, List<(int Source, Point Offset)> found)
    {
        found.Clear();
        (int From, int To) Range(int axis)
        {
            if (axis >= _region.Dimension) return (0, 0);
            double offset = Math.Min(place[axis] - _region.Minimum[axis], _region.Side(axis) * (1 - 1e-8)) + 1e-12 * _region.Side(axis) + _region.Tolerance;
            return ((int)Math.Max(0, Math.Floor((offset - Size[axis]) / _positions.Step[axis]) + 1), (int)Math.Min(_positions.Cells[axis] - 1, offset / _positions.Step[axis]));
        }

        var (xs, ys, zs) = (Range(0), Range(1), Range(2));
        for (int z = zs.From; z <= zs.To; z++)
        {
            for (int y = ys.From; y <= ys.To; y++)
            {
                for (int x = xs.From; x <= xs.To; x++)
                {
                    int source = _sourceAt[x + _positions.Cells[0] * (y + _positions.Cells[1] * z)];
                    if (source >= 0) found.Add((source, place - new Point(_positions.Edge(0, x), _positions.Edge(1, y), _positions.Edge(2, z))));
                }
            }
        }
    }

    private Grid Lay(Point step, Func<int, double> count)
    {
        double[] cells = Arithmetic.Tabulate(3, axis => axis < _region.Dimension ? Math.Max(0, count(axis)) : 1);
        double total = cells[0] * cells[1] * cells[2];
        return total <= MostBlocks ? new(_region.Dimension, _region.Minimum, step, Array.ConvertAll(cells, cell => (int)cell)) : throw Errors.TooLarge($"{total:0.#e0} blocks", "Use a larger -BlockSize or -BlockStep.");
    }

    private bool Fits(Point corner) =>
        _region.FillsBounds || _region.CellVolumes(new Grid(_region.Dimension, corner, Size, [1, 1, 1]))[0] >= (1 - 1e-7) * Size.X * Size.Y * Size.Z;
}
