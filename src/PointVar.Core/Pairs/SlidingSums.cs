using System.Runtime.CompilerServices;

namespace PointVar.Pairs;

/// <summary>
/// Pair sums on a line in linear time. Piece by piece, f(r) e(r) is a short polynomial in r to rounding error, so a
/// point's sum follows from the power sums of its neighbours, which slide along with it.
/// </summary>
internal static class SlidingSums
{
    public static double[][] ByGroup(PairRequest request, Work work)
    {
        Region region = request.Sample.Region;
        PointSet points = request.Sample.Points;
        double[]? masses = request.Masses();
        List<Direction> directions = [new(points.Axis(0), masses, request.Groups, region.Minimum.X)];
        if (!request.IsSymmetric) directions.Add(directions[0].Mirrored(region.Maximum.X));

        return [.. request.Functions.Select(function =>
        {
            var sums = new double[request.GroupCount];
            foreach (PolynomialPiece piece in PolynomialPiece.Cover(function, region, request.Correction == EdgeCorrection.Translation))
            {
                foreach (Direction direction in directions)
                {
                    Add(direction, piece, false);

                    // The sphere is two points, so k is 2 where the other one is outside.
                    if (request.Correction == EdgeCorrection.Isotropic) Add(direction, piece, true);
                }
            }

            if (request.IsSymmetric) sums[0] *= 2;
            for (int i = 0; points.Counts is not null && i < points.Length; i++)
                sums[request.Groups?[i] ?? 0] += masses![i].Squared() * (1 - 1 / points.Counts[i]) * function.At(0) / region.Volume;
            return sums;

            void Add(Direction direction, PolynomialPiece piece, bool pastMirror) => sums = work
                .MapSlices(points.Length, 1 << 15, (8_000_000 / request.GroupCount).Clamp(1, 16), (from, to) =>
                    Slide(direction, piece, pastMirror ? direction.Edge - region.Tolerance : double.PositiveInfinity, from, to, new double[request.GroupCount], work))
                .Prepend(sums).ToArray().AddUp();
        })];
    }

    /// <summary>Sums over neighbours y in (x + From, x + To] that also lie past the mirror image of <paramref name="edge"/> in x.</summary>
    [MethodImpl(Arithmetic.Hot)]
    private static double[] Slide(Direction line, PolynomialPiece piece, double edge, int from, int to, double[] sums, Work work)
    {
        double[] x = line.X, powers = new double[piece.Terms];
        double[]? masses = line.Masses;
        double scale = 1 / piece.HalfWidth, centre = double.NegativeInfinity;
        int low = 0, high = 0;
        for (int i = from; i < to; i++)
        {
            if ((i & 0xFFFF) == 0) work.ThrowIfStopped();
            double nearest = Math.Max(piece.From, x[i] - edge);
            if (nearest >= piece.To) break;
            if (x[i] - centre > piece.HalfWidth)
            {
                // A new centre keeps the powers small, and sheds the rounding error of the sliding.
                centre = x[i] + piece.HalfWidth;
                Array.Clear(powers, 0, powers.Length);
                low = high = Math.Max(low, i + 1);
            }

            for (; low < x.Length && x[low] - x[i] <= nearest; low++)
                if (low < high) AddPowers(powers, (x[low] - centre - piece.Middle) * scale, masses is null ? -1 : -masses[low]);
            for (high = Math.Max(high, low); high < x.Length && x[high] - x[i] <= piece.To; high++)
                AddPowers(powers, (x[high] - centre - piece.Middle) * scale, masses is null ? 1 : masses[high]);
            if (low < high) sums[line.Groups is null ? 0 : line.Groups[i]] += (masses is null ? 1 : masses[i]) * piece.Sum(powers, (x[i] - centre) * scale);
        }

        return sums;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddPowers(double[] powers, double value, double mass)
    {
        for (int power = 0; power < powers.Length; power++, mass *= value) powers[power] += mass;
    }

    /// <summary>Ascending points, and the edge of the window that lies behind them.</summary>
    private sealed record Direction(double[] X, double[]? Masses, int[]? Groups, double Edge)
    {
        public Direction Mirrored(double farEdge) => new(Array.ConvertAll(Reversed(X)!, x => -x), Reversed(Masses), Reversed(Groups), -farEdge);

        private static T[]? Reversed<T>(T[]? values) => values is null ? null : Arithmetic.Tabulate(values.Length, i => values[values.Length - 1 - i]);
    }
}
