namespace PointVar.Pairs;

/// <summary>An edge correction that vectors cannot compute, applied pair by pair to weights that start as 1/|W|.</summary>
internal abstract class LaneCorrection
{
    public static LaneCorrection? For(PairRequest request, PairGrid grid) => (request.Correction, request.Sample.Region) switch
    {
        (EdgeCorrection.Isotropic, var region) => new Isotropic(region, request.Range, grid),
        (EdgeCorrection.Translation, { FillsBounds: false } region) => new Translation(region, grid),
        _ => null,
    };

    /// <summary>The tile holds the sorted points from <paramref name="first"/> on.</summary>
    public abstract void StartTile(int first, int size);

    /// <summary>Entry k × width + lane is the pair of the tile's point in that lane with the sorted point from + k.</summary>
    public abstract void Apply(int from, int width, ReadOnlySpan<double> squares, Span<double> weights);

    private sealed class Isotropic(Region region, double range, PairGrid grid) : LaneCorrection
    {
        private SphereShare?[] _lanes = [];

        public override void StartTile(int first, int size) => _lanes = Arithmetic.Tabulate(size, lane => region.SphereShareAbout(grid[first + lane], range));

        public override void Apply(int from, int width, ReadOnlySpan<double> squares, Span<double> weights)
        {
            for (int lane = 0; lane < _lanes.Length; lane++)
            {
                if (_lanes[lane] is not { } share) continue;
                for (int k = lane; k < squares.Length; k += width)
                    if (weights[k] != 0 && squares[k] > 0) weights[k] /= share.At(Math.Sqrt(squares[k]));
            }
        }
    }

    private sealed class Translation(Region region, PairGrid grid) : LaneCorrection
    {
        private int _first, _size;

        public override void StartTile(int first, int size) => (_first, _size) = (first, size);

        public override void Apply(int from, int width, ReadOnlySpan<double> squares, Span<double> weights)
        {
            for (int lane = 0; lane < _size; lane++)
            {
                Point centre = grid[_first + lane];
                for (int k = lane, other = from; k < squares.Length; k += width, other++)
                    if (weights[k] != 0) weights[k] *= region.Volume / region.Overlap(grid[other] - centre);
            }
        }
    }
}
