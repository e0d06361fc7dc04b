using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PointVar.Pairs;

/// <summary>A few hundred vectors of pairs, and the running sum of each function over them, lane by lane.</summary>
internal sealed class PairBatch<TLanes, TVector>(PairRequest request, int capacity)
    where TLanes : struct, ILanes<TVector>
    where TVector : struct
{
    private readonly RadialFunction[] _functions = [.. request.Functions];
    private readonly double _tolerance = request.Sample.Region.Tolerance;
    private readonly TVector[]? _distances = request.Functions.All(function => function is StepFunction) ? null : new TVector[capacity];

    public TVector[] Squares { get; } = new TVector[capacity];

    public TVector[] Weights { get; } = new TVector[capacity];

    public TVector[] Totals { get; } = new TVector[request.Functions.Count];

    public int Count { get; set; }

    /// <summary>Adds the batch to the totals, and empties it.</summary>
    [MethodImpl(Arithmetic.Hot)]
    public void Flush()
    {
        TLanes v = default;
        Span<TVector> distances = _distances.AsSpan(0, _distances is null ? 0 : Count);
        for (int k = 0; k < distances.Length; k++) distances[k] = v.Sqrt(Squares[k]);
        for (int i = 0; i < _functions.Length; i++)
        {
            switch (_functions[i])
            {
                case StepFunction step: AddStep(step, ref Totals[i]); break;
                case ConeFunction cone: AddCone(cone, distances, ref Totals[i]); break;
                case ParabolaFunction parabola: AddParabola(parabola, distances, ref Totals[i]); break;
                default: AddLaneByLane(_functions[i], distances, Totals.AsSpan(i, 1)); break;
            }
        }

        Count = 0;
    }

    /// <summary>Two sums, so that an addition need not wait for the last.</summary>
    [MethodImpl(Arithmetic.Hot)]
    private void AddStep(StepFunction step, ref TVector total)
    {
        TLanes v = default;
        Span<TVector> squares = Squares.AsSpan(0, Count), weights = Weights.AsSpan(0, Count);
        TVector limit = v.Fill((step.Range + _tolerance).Squared()), even = total, odd = default;
        int k = 0;
        for (; k + 1 < squares.Length; k += 2)
        {
            even = v.Add(even, v.WhereAtMost(squares[k], limit, weights[k]));
            odd = v.Add(odd, v.WhereAtMost(squares[k + 1], limit, weights[k + 1]));
        }

        if (k < squares.Length) even = v.Add(even, v.WhereAtMost(squares[k], limit, weights[k]));
        total = v.Add(even, odd);
    }

    [MethodImpl(Arithmetic.Hot)]
    private void AddCone(ConeFunction cone, Span<TVector> distances, ref TVector total)
    {
        TLanes v = default;
        TVector[] weights = Weights;
        TVector one = v.Fill(1), scale = v.Fill(1 / cone.Range), sum = total;
        for (int k = 0; k < distances.Length; k++)
        {
            TVector share = v.Multiply(distances[k], scale);
            sum = v.Add(sum, v.WhereAtMost(share, one, v.Multiply(weights[k], v.Subtract(one, share))));
        }

        total = sum;
    }

    [MethodImpl(Arithmetic.Hot)]
    private void AddParabola(ParabolaFunction parabola, Span<TVector> distances, ref TVector total)
    {
        TLanes v = default;
        TVector[] weights = Weights;
        TVector one = v.Fill(1), centre = v.Fill(parabola.Centre), scale = v.Fill(1 / parabola.HalfWidth), sum = total;
        for (int k = 0; k < distances.Length; k++)
        {
            TVector offset = v.Multiply(v.Subtract(distances[k], centre), scale), square = v.Multiply(offset, offset);
            sum = v.Add(sum, v.WhereAtMost(square, one, v.Multiply(weights[k], v.Subtract(one, square))));
        }

        total = sum;
    }

    private void AddLaneByLane(RadialFunction function, Span<TVector> distanceVectors, Span<TVector> total)
    {
        Span<double> distances = MemoryMarshal.Cast<TVector, double>(distanceVectors), sums = MemoryMarshal.Cast<TVector, double>(total);
        Span<double> weights = MemoryMarshal.Cast<TVector, double>(Weights.AsSpan());
        for (int k = 0; k < distances.Length; k++)
            if (distances[k] <= function.Range) sums[k % sums.Length] += weights[k] * function.At(distances[k]);
    }
}
