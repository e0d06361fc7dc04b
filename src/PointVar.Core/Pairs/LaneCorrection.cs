using PointVar.Geometry;
using PointVar.Numerics;

namespace PointVar.Pairs;

/// <summary>
/// An edge correction that vectors cannot compute, applied pair by pair to weights that start as 1/|W|.
/// </summary>
internal abstract class LaneCorrection
{
    /// <summary>Null where the vector loop finds the whole weight itself.</summary>
    public static LaneCorrection? For(PairRequest request, PairGrid grid)
    {
        Region region = request.Sample.Region;
        return request.Correction switch
        {
            EdgeCorrection.Isotropic => new Isotropic(region, request.Range, grid),
            EdgeCorrection.Translation when !region.FillsBounds => new Translation(
                region.Volume,
                request.Overlap,
                grid
            ),
            _ => null,
        };
    }

    /// <summary>The tile holds the sorted points from <paramref name="first"/> on.</summary>
    public abstract void StartTile(int first, int size);

    /// <summary>Entry k × width + lane pairs the tile's point in that lane with the sorted point from + k.</summary>
    public abstract void Apply(int from, int width, ReadOnlySpan<double> squares, Span<double> weights);

    private sealed class Isotropic(Region region, double range, PairGrid grid) : LaneCorrection
    {
        private SphereShare?[] _shares = [];

        public override void StartTile(int first, int size) =>
            _shares = Arithmetic.Tabulate(size, lane => region.SphereShareAbout(grid[first + lane], range));

        public override void Apply(int from, int width, ReadOnlySpan<double> squares, Span<double> weights)
        {
            for (int lane = 0; lane < _shares.Length; lane++)
            {
                if (_shares[lane] is not { } share)
                {
                    continue;
                }

                for (int entry = lane; entry < squares.Length; entry += width)
                {
                    if (weights[entry] != 0 && squares[entry] > 0)
                    {
                        weights[entry] /= share.At(Math.Sqrt(squares[entry]));
                    }
                }
            }
        }
    }

    private sealed class Translation(double volume, Func<Point, double> overlap, PairGrid grid) : LaneCorrection
    {
        private int _first;
        private int _size;

        public override void StartTile(int first, int size)
        {
            _first = first;
            _size = size;
        }

        public override void Apply(int from, int width, ReadOnlySpan<double> squares, Span<double> weights)
        {
            for (int lane = 0; lane < _size; lane++)
            {
                Point centre = grid[_first + lane];
                int other = from;
                for (int entry = lane; entry < squares.Length; entry += width)
                {
                    if (weights[entry] != 0)
                    {
                        weights[entry] *= volume / overlap(grid[other] - centre);
                    }

                    other++;
                }
            }
        }
    }
}
