using System.Runtime.CompilerServices;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace PointVar.Regression;

/// <summary>
/// Guan's estimators of B, as published. A block is cut into pieces within which yλ is constant in every target, and
/// points that share all their pieces are added up first, so that past that sum the cost does not depend on their number.
/// </summary>
internal sealed class GuanVariance
{
    private const double MostValues = 1e8, MostEffort = 2e12;
    private readonly Sample _sample;
    private readonly Fit _fit;
    private readonly double[][] _functions;
    private readonly BlockLayout _blocks;
    private readonly Work _work;
    private readonly Mesh _pieces;

    /// <summary>For each piece, yλ at that place in each target: index target × functions + function. 0 outside the window.</summary>
    private readonly double[][] _shifted;

    public GuanVariance(Sample sample, Fit fit, double[][] functions, BlockLayout blocks, Work work)
    {
        (_sample, _fit, _functions, _blocks, _work) = (sample, fit, functions, blocks, work);
        Region region = sample.Region;
        Mesh mesh = fit.Design.Mesh;
        var block = new Box(region.Dimension, default, Point.From(axis => axis < region.Dimension ? blocks.Size[axis] : 0));
        double[][] edges = Arithmetic.Tabulate(region.Dimension, axis =>
            Cuts.Between(0, blocks.Size[axis], mesh.Edges[axis].Select(edge => (edge - region.Minimum[axis]) % blocks.Size[axis]), 8 * Cuts.Slack(mesh.Edges[axis])));
        _pieces = new(block, [Term.Constant with { Edges = edges }]);
        if ((double)Width * Math.Max(_pieces.Count, blocks.Sources) > MostValues) throw TooMuch();

        var bounds = new Box(region.Dimension, region.Minimum, region.Maximum);
        double[] whole = bounds.CellVolumes(mesh.Edges);
        Point[] corners = Arithmetic.Tabulate(blocks.Targets.Count, target => BlockLayout.Corner(blocks.Targets, target));
        _shifted = work.Map(_pieces.Count, piece =>
        {
            var row = new double[Width];
            for (int target = 0; target < corners.Length; target++)
            {
                Point place = corners[target] + _pieces.Centre(piece);
                int cell = mesh.IndexOf(place);
                for (int a = 0; a < functions.Length && bounds.Contains(place); a++) row[target * functions.Length + a] = functions[a][cell] * fit.Expected[cell] / whole[cell];
            }

            return row;
        });
    }

    private int Width => _blocks.Targets.Count * _functions.Length;

    public SumCovariance Estimate(BlockRequest request, Matrix<double> poisson) => new(
        poisson + (request.Method == BlockMethod.ThinnedBootstrap ? Bootstrap(request) : PairExcess()),
        Math.Pow(_blocks.Size.X * _blocks.Size.Y * _blocks.Size.Z, 1.0 / _sample.Dimension));

    private static PointVarException TooMuch() => Errors.TooLarge($"the blocks would take hours or exhaust memory", "Use a larger -BlockSize and -BlockStep that are multiples of the covariates' cells.");

    /// <summary>V₁ − V₂, equations (15) and (16), by way of Appendix A.</summary>
    private Matrix<double> PairExcess()
    {
        int sources = _blocks.Sources;
        double[][] bySource = Arithmetic.Tabulate(sources, _ => new double[Width]);
        double[] selfWeights = new double[_pieces.Count], ofPoint = new double[Width], excess = new double[_functions.Length * _functions.Length];
        var holding = new List<(int Source, Point Offset)>();
        Dictionary<long, (Point Place, double Inverse, double Square)>.ValueCollection groups = Groups();
        int done = 0;
        foreach ((Point place, double inverse, double square) in groups)
        {
            _work.Report((double)done++ / groups.Count);
            _blocks.Holding(place, holding);
            if ((double)holding.Count * Width * groups.Count > MostEffort) throw TooMuch();
            Array.Clear(ofPoint, 0, Width);
            foreach ((int source, Point offset) in holding)
            {
                int piece = _pieces.IndexOf(offset);
                Vectors.AddTo(bySource[source], _shifted[piece], inverse);
                Vectors.AddTo(ofPoint, _shifted[piece], 1);
                selfWeights[piece] += square;
            }

            AddSquares(excess, ofPoint, square / sources / sources);
        }

        foreach (double[] sums in bySource) AddSquares(excess, sums, 1.0 / sources);
        for (int piece = 0; piece < selfWeights.Length; piece++) AddSquares(excess, _shifted[piece], -selfWeights[piece] / sources);
        AddSquares(excess, bySource.AddUp(), -1.0 / sources / sources);
        return Matrix<double>.Build.Dense(_functions.Length, _functions.Length, excess);
    }

    /// <summary>Section 2 and equation (7), less A.</summary>
    private Matrix<double> Bootstrap(BlockRequest request)
    {
        if ((double)request.Thinnings * ((double)request.Resamples * 10 + _sample.Points.Length) * Width > MostEffort) throw Errors.TooLarge($"so many thinnings and resamples would take hours", "Lower -Thinnings or -Resamples.");
        int size = _functions.Length;
        double least = _fit.Intensities.Where((_, cell) => _fit.Design.Volumes[cell] > 0).Min();
        double[] covariance = _work.Map(request.Thinnings, thinning =>
        {
            var draws = new Draws(request.Seed, thinning);
            double[][] bySource = Thin(least, draws);
            double[] total = new double[size], squares = new double[size * size], resampled = new double[size];
            for (int resample = 0; resample < request.Resamples; resample++)
            {
                _work.ThrowIfStopped();
                Array.Clear(resampled, 0, size);
                for (int target = 0; target < _blocks.Targets.Count; target++)
                {
                    double[] sums = bySource[draws.Index(bySource.Length)];
                    for (int a = 0; a < size; a++) resampled[a] += sums[target * size + a];
                }

                Vectors.AddTo(total, resampled, 1);
                AddSquares(squares, resampled, 1.0 / (request.Resamples - 1));
            }

            AddSquares(squares, total, -1.0 / request.Resamples / (request.Resamples - 1));
            return squares;
        }).AddUp();
        return Matrix<double>.Build.Dense(size, size, covariance) / (request.Thinnings * least * least) - Fit.Moments(_functions, Vectors.Product(_fit.Expected, _fit.Intensities)) / least;
    }

    /// <summary>Equation (5): keeps each event with the chance min λ/λ(x), and sums what each source would give each target.</summary>
    private double[][] Thin(double least, Draws draws)
    {
        double[][] bySource = Arithmetic.Tabulate(_blocks.Sources, _ => new double[Width]);
        var holding = new List<(int Source, Point Offset)>();
        PointSet points = _sample.Points;
        for (int i = 0; i < points.Length; i++)
        {
            _work.ThrowIfStopped();
            int kept = Binomial.Sample(draws.Source, Math.Min(1, least / IntensityAt(points[i])), (int)Math.Min(int.MaxValue, points.EventsAt(i)));
            if (kept == 0) continue;
            _blocks.Holding(points[i], holding);
            foreach ((int source, Point offset) in holding) Vectors.AddTo(bySource[source], _shifted[_pieces.IndexOf(offset)], kept);
        }

        return bySource;
    }

    /// <summary>Σ 1/λ and Σ 1/λ² over each set of points that lie in the same piece of the same sources.</summary>
    private Dictionary<long, (Point Place, double Inverse, double Square)>.ValueCollection Groups()
    {
        Region region = _sample.Region;
        double[][] cuts = Arithmetic.Tabulate(region.Dimension, axis => (double)_blocks.SourceEdges(axis).Count() * _pieces.Edges[axis].Length > MostValues
            ? throw TooMuch()
            : Cuts.Between(region.Minimum[axis], region.Maximum[axis], _blocks.SourceEdges(axis).SelectMany(corner => _pieces.Edges[axis].Select(edge => corner + edge))));
        var groups = new Dictionary<long, (Point Place, double Inverse, double Square)>();
        for (int i = 0; i < _sample.Points.Length; i++)
        {
            _work.ThrowIfStopped();
            Point place = _sample.Points[i], centre = default;
            long key = 0;
            for (int axis = 0; axis < cuts.Length; axis++)
            {
                int index = Cuts.IndexOf(cuts[axis], place[axis]);
                (key, centre) = (key * cuts[axis].Length + index, centre.With(axis, (cuts[axis][index] + cuts[axis][index + 1]) / 2));
            }

            double inverse = 1 / IntensityAt(place), events = _sample.Points.EventsAt(i);
            groups.TryGetValue(key, out (Point Place, double Inverse, double Square) group);
            groups[key] = (centre, group.Inverse + events * inverse, group.Square + events * inverse * inverse);
        }

        return groups.Values;
    }

    private double IntensityAt(Point place) => _fit.Intensities[_fit.Design.Mesh.IndexOf(place)];

    /// <summary>Adds factor × ssᵀ for the sums s of each target.</summary>
    [MethodImpl(Arithmetic.Hot)]
    private void AddSquares(double[] matrix, double[] sums, double factor)
    {
        int size = _functions.Length;
        for (int start = 0; start < sums.Length && factor != 0; start += size)
        {
            for (int a = 0; a < size; a++)
                for (int b = 0; b < size; b++) matrix[a * size + b] += factor * sums[start + a] * sums[start + b];
        }
    }
}
