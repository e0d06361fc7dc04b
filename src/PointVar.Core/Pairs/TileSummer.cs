using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PointVar.Pairs;

/// <summary>Sums the pairs of a slice of the sorted points. One instance serves one thread.</summary>
internal abstract class TileSummer
{
    /// <summary>The sums for points [from, to), indexed by function × group count + group.</summary>
    public abstract double[] Sum(int from, int to);
}

/// <summary>
/// A tile is one vector of consecutive points. Each candidate neighbour is set against the whole tile, and the
/// distances and weights are batched in the processor's cache, where every function then runs over them.
/// </summary>
internal sealed class TileSummer<TLanes, TVector>(PairRequest request, PairGrid grid, Work work) : TileSummer
    where TLanes : struct, ILanes<TVector>
    where TVector : struct
{
    private const int BatchSize = 192;
    private readonly PairBatch<TLanes, TVector> _batch = new(request, BatchSize);
    private readonly TVector[] _tile = new TVector[3];
    private readonly Region _region = request.Sample.Region;
    private readonly double _range = request.Range;
    private readonly bool _isSymmetric = request.IsSymmetric;
    private readonly bool _isBoxTranslation = request is { Correction: EdgeCorrection.Translation, Sample.Region.FillsBounds: true };
    private readonly LaneCorrection? _laneCorrection = LaneCorrection.For(request, grid);
    private int _first;
    private int _size;

    private static int Width => default(TLanes).Count;

    [MethodImpl(Arithmetic.Hot)]
    public override double[] Sum(int from, int to)
    {
        var sums = new double[request.Functions.Count * request.GroupCount];
        var runs = new List<NeighbourRun>();
        while (from < to)
        {
            int end = Math.Min(to, grid.StartSweep(from, _isSymmetric, runs));
            for (_first = from; _first < end; _first += Width)
            {
                work.ThrowIfStopped();
                _size = Math.Min(Width, end - _first);
                SumTile(runs);
                Credit(sums);
            }

            from = end;
        }

        return sums;
    }

    [MethodImpl(Arithmetic.Hot)]
    private void SumTile(List<NeighbourRun> runs)
    {
        double[] x = grid.Axes[0];
        int past = _first + _size;
        LoadTile();
        AddOwnPairs();
        double times = _isSymmetric ? 2 : 1;
        for (int i = 0; i < runs.Count; i++)
        {
            NeighbourRun run = runs[i];
            run.Advance(x, x[_first], x[past - 1]);
            if (i == 0 && !_isSymmetric) Add(run.From, _first, times);
            Add(i == 0 ? past : run.From, run.To, times);
        }

        _batch.Flush();
    }

    /// <summary>Spare lanes repeat the last point, and are never credited.</summary>
    [MethodImpl(Arithmetic.Hot)]
    private void LoadTile()
    {
        Span<double> lanes = MemoryMarshal.Cast<TVector, double>(_tile.AsSpan());
        for (int axis = 0; axis < grid.Axes.Length; axis++)
        {
            double[] values = grid.Axes[axis];
            for (int lane = 0; lane < Width; lane++) lanes[axis * Width + lane] = values[_first + Math.Min(lane, _size - 1)];
        }

        _laneCorrection?.StartTile(_first, _size);
    }

    /// <summary>An event pairs with the others at its place, but not with itself.</summary>
    [MethodImpl(Arithmetic.Hot)]
    private void AddOwnPairs()
    {
        Add(_first, _first + _size, 1);
        Span<double> weights = MemoryMarshal.Cast<TVector, double>(_batch.Weights.AsSpan());
        double[]? counts = request.Sample.Points.Counts;
        for (int lane = 0; lane < _size; lane++)
            weights[lane * Width + lane] *= counts is null ? 0 : 1 - 1 / counts[grid.SourceOf(_first + lane)];
    }

    [MethodImpl(Arithmetic.Hot)]
    private void Add(int from, int to, double times)
    {
        while (from < to)
        {
            if (_batch.Count == BatchSize) _batch.Flush();
            int count = Math.Min(to - from, BatchSize - _batch.Count);
            Span<TVector> squares = _batch.Squares.AsSpan(_batch.Count, count), weights = _batch.Weights.AsSpan(_batch.Count, count);
            Measure(from, times, squares, weights);
            _laneCorrection?.Apply(from, Width, MemoryMarshal.Cast<TVector, double>(squares), MemoryMarshal.Cast<TVector, double>(weights));
            _batch.Count += count;
            from += count;
        }
    }

    /// <summary>Squared distances, and weights that are 0 beyond the range. A box's γ is a product, so it is found here too.</summary>
    [MethodImpl(Arithmetic.Hot)]
    private void Measure(int from, double times, Span<TVector> squares, Span<TVector> weights)
    {
        TLanes v = default;
        int dimension = grid.Axes.Length;
        double[] x = grid.Axes[0], y = grid.Axes[Math.Min(1, dimension - 1)], z = grid.Axes[dimension - 1];
        double[]? masses = grid.Masses;
        bool translate = _isBoxTranslation;
        TVector tileX = _tile[0], tileY = _tile[1], tileZ = _tile[2], limit = v.Fill(_range * _range);
        TVector sideX = v.Fill(_region.Side(0)), sideY = v.Fill(_region.Side(1)), sideZ = v.Fill(_region.Side(2));
        TVector unit = v.Fill(translate ? times : times / _region.Volume);
        for (int k = 0; k < squares.Length; k++)
        {
            TVector delta = v.Subtract(tileX, v.Fill(x[from + k]));
            TVector square = v.Multiply(delta, delta), overlap = v.Subtract(sideX, v.Abs(delta));
            if (dimension > 1)
            {
                delta = v.Subtract(tileY, v.Fill(y[from + k]));
                square = v.Add(square, v.Multiply(delta, delta));
                overlap = v.Multiply(overlap, v.Subtract(sideY, v.Abs(delta)));
            }

            if (dimension > 2)
            {
                delta = v.Subtract(tileZ, v.Fill(z[from + k]));
                square = v.Add(square, v.Multiply(delta, delta));
                overlap = v.Multiply(overlap, v.Subtract(sideZ, v.Abs(delta)));
            }

            TVector weight = masses is null ? unit : v.Multiply(unit, v.Fill(masses[from + k]));
            squares[k] = square;
            weights[k] = v.WhereAtMost(square, limit, translate ? v.Divide(weight, overlap) : weight);
        }
    }

    [MethodImpl(Arithmetic.Hot)]
    private void Credit(double[] sums)
    {
        Span<double> totals = MemoryMarshal.Cast<TVector, double>(_batch.Totals.AsSpan());
        int functions = _batch.Totals.Length, groups = request.GroupCount;
        for (int lane = 0; lane < _size; lane++)
        {
            double mass = grid.Masses is { } masses ? masses[_first + lane] : 1;
            int group = request.Groups is { } groupOf ? groupOf[grid.SourceOf(_first + lane)] : 0;
            for (int function = 0; function < functions; function++) sums[function * groups + group] += mass * totals[function * Width + lane];
        }

        totals.Clear();
    }
}
