using System.Runtime.CompilerServices;

namespace PointVar.Pairs;

/// <summary>
/// The points sorted into rows of cells along x, so that a point's neighbours are a few contiguous runs.
/// Within a row they keep their exact order in x, so tight clusters do not pile up in a cell.
/// </summary>
internal sealed class PairGrid
{
    private readonly int[] _rowStart;
    private readonly int[]? _source;
    private readonly Grid _rows;
    private readonly double _range;

    public PairGrid(Sample sample, double range, double[]? masses)
    {
        PointSet points = sample.Points;
        _range = range;
        _rows = ChooseRows(sample, range);
        _rowStart = new int[_rows.Count + 1];
        if (_rows.Count == 1)
        {
            _rowStart[1] = points.Length;
            (Axes, Masses) = (Arithmetic.Tabulate(points.Dimension, points.Axis), masses);
            return;
        }

        int[] target = Targets(points);
        _source = new int[points.Length];
        for (int i = 0; i < target.Length; i++) _source[target[i]] = i;
        Axes = Arithmetic.Tabulate(points.Dimension, axis => Scatter(points.Axis(axis), target));
        Masses = masses is null ? null : Scatter(masses, target);
    }

    public double[][] Axes { get; }

    public double[]? Masses { get; }

    public int Length => Axes[0].Length;

    public Point this[int index] => new(Axes[0][index], Axes.Length > 1 ? Axes[1][index] : 0, Axes.Length > 2 ? Axes[2][index] : 0);

    /// <summary>The index that a sorted point has in the sample.</summary>
    public int SourceOf(int index) => _source is null ? index : _source[index];

    /// <summary>
    /// Starts a sweep from a point to the end of its row, whose index is returned. Fills <paramref name="runs"/> with the
    /// rows that can hold neighbours, its own first; with <paramref name="laterOnly"/>, only those after it.
    /// </summary>
    public int StartSweep(int point, bool laterOnly, List<NeighbourRun> runs)
    {
        int row = _rows.IndexOf(this[point]), y = _rows.Position(row, 1), z = _rows.Position(row, 2);
        int reachY = (int)Math.Min(_rows.Cells[1], _range / _rows.Step.Y + 1), reachZ = (int)Math.Min(_rows.Cells[2], _range / _rows.Step.Z + 1);
        runs.Clear();
        AddRun(row, _range);
        for (int otherZ = Math.Max(0, z - reachZ); otherZ <= Math.Min(_rows.Cells[2] - 1, z + reachZ); otherZ++)
        {
            for (int otherY = Math.Max(0, y - reachY); otherY <= Math.Min(_rows.Cells[1] - 1, y + reachY); otherY++)
            {
                int other = otherY + _rows.Cells[1] * otherZ;
                double slack = _range.Squared() - Gap(1, otherY - y).Squared() - Gap(2, otherZ - z).Squared();
                if (slack >= 0 && (laterOnly ? other > row : other != row) && _rowStart[other + 1] > _rowStart[other]) AddRun(other, Math.Sqrt(slack));
            }
        }

        return _rowStart[row + 1];

        void AddRun(int other, double reach)
        {
            int first = Axes[0].FirstAtLeast(Axes[0][point] - reach, _rowStart[other], _rowStart[other + 1]);
            runs.Add(new(first, _rowStart[other + 1], reach));
        }
    }

    /// <summary>About how many ordered pairs a sweep would look at, from a sample of points.</summary>
    public double EstimateCandidates()
    {
        int probes = Math.Min(Length, 200);
        var runs = new List<NeighbourRun>();
        double total = 0;
        for (int probe = 0; probe < probes; probe++)
        {
            int point = (int)((probe + 0.5) * Length / probes);
            StartSweep(point, false, runs);
            foreach (NeighbourRun run in runs) total += Axes[0].FirstAtLeast(Axes[0][point] + run.Reach, run.From, run.RowEnd) - run.From;
        }

        return total * Length / Math.Max(1, probes);
    }

    /// <summary>Thinner rows fit the ball more closely, which pays only when there are many neighbours.</summary>
    private static Grid ChooseRows(Sample sample, double range)
    {
        int dimension = sample.Dimension;
        double neighbours = sample.Points.Length / sample.Volume * Arithmetic.BallVolume(dimension, range);
        double rowsPerRange = Math.Round(Math.Pow(neighbours / (dimension == 2 ? 100 : 150), 1.0 / 3)).Clamp(1, 6);
        double mostOnAxis = dimension == 2 ? sample.Points.Length : Math.Sqrt(sample.Points.Length);
        return Grid.Over(sample.Region, axis => axis == 0 ? 1 : (int)Math.Min(mostOnAxis, sample.Region.Side(axis) * rowsPerRange / (range * 1.00001)));
    }

    /// <summary>The least distance between rows this far apart, less what the grid may snap.</summary>
    private double Gap(int axis, int rowsApart) => Math.Max(0, Math.Abs(rowsApart) - 1.000001) * _rows.Step[axis];

    /// <summary>A stable counting sort by row: where each point goes.</summary>
    private int[] Targets(PointSet points)
    {
        var target = new int[points.Length];
        for (int i = 0; i < target.Length; i++) _rowStart[(target[i] = _rows.IndexOf(points[i])) + 1]++;
        for (int row = 0; row < _rows.Count; row++) _rowStart[row + 1] += _rowStart[row];
        int[] next = [.. _rowStart];
        for (int i = 0; i < target.Length; i++) target[i] = next[target[i]]++;
        return target;
    }

    private static double[] Scatter(double[] values, int[] target)
    {
        var moved = new double[values.Length];
        for (int i = 0; i < values.Length; i++) moved[target[i]] = values[i];
        return moved;
    }
}

/// <summary>The points [From, To) of one row that are within reach, in x, of where a sweep stands.</summary>
internal sealed class NeighbourRun(int first, int rowEnd, double reach)
{
    public int From { get; private set; } = first;

    public int To { get; private set; } = first;

    public int RowEnd { get; } = rowEnd;

    public double Reach { get; } = reach;

    /// <summary>Moves on to the neighbours of the stretch from <paramref name="low"/> to <paramref name="high"/>.</summary>
    [MethodImpl(Arithmetic.Hot)]
    public void Advance(double[] x, double low, double high)
    {
        int from = From, to = To;
        while (from < RowEnd && x[from] < low - Reach) from++;
        if (to < from) to = from;
        while (to < RowEnd && x[to] <= high + Reach) to++;
        (From, To) = (from, to);
    }
}
