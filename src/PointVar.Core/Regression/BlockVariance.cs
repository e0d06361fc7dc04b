using MathNet.Numerics.LinearAlgebra;

namespace PointVar.Regression;

internal enum BlockMethod
{
    Corrected,
    Overlapping,
    NonOverlapping,
    ThinnedBootstrap,
    Poisson,
}

/// <summary>Sizes and steps have one length for all axes, or one for each.</summary>
internal sealed record BlockRequest(BlockMethod Method, double[]? Size = null, double[]? Step = null, int Thinnings = 20, int Resamples = 499, int Seed = 0);

/// <summary>The covariance of the sums Σ y(x), for some functions y on a fit's mesh.</summary>
/// <param name="Freedom">The degrees of freedom of a combination of the sums.</param>
internal sealed record SumCovariance(Matrix<double> Matrix, double? BlockSize, Func<Vector<double>, double>? Freedom = null, CodedWarning? Warning = null);

/// <summary>Standard errors for a model's coefficients, A⁻¹BA⁻¹, or for a statistic Σ Z(x).</summary>
internal sealed class BlockVariance
{
    private readonly Analysis _analysis;
    private readonly string _method;
    private readonly string[] _names;
    private readonly double[] _estimates;
    private readonly SumCovariance _sums;
    private readonly Matrix<double> _weights, _covariance, _poisson;
    private readonly CodedWarning? _warning;

    /// <param name="weights">Each row makes one estimate's error from the sums'.</param>
    private BlockVariance(Analysis analysis, BlockRequest request, Fit fit, double[][] functions, Matrix<double> weights, string[] names, double[] estimates)
    {
        (_analysis, _method, _names, _estimates, _weights) = (analysis, request.Method.ToString(), names, estimates, weights);
        Matrix<double> poisson = Fit.Moments(functions, fit.Expected);
        _sums = request.Method switch
        {
            BlockMethod.Poisson => new(poisson, null),
            BlockMethod.Corrected => CorrectedVariance.Estimate(analysis.Sample, fit, functions, analysis.Work, request.Size is null ? null : BlockLayout.PerAxis(request.Size, analysis.Sample.Dimension)),
            _ => new GuanVariance(analysis.Sample, fit, functions, new(analysis.Sample.Region, request, functions.Length), analysis.Work).Estimate(request, poisson),
        };
        (_covariance, _poisson) = (weights * _sums.Matrix * weights.Transpose(), weights * poisson * weights.Transpose());
        _warning = CodedWarning.Join(fit.Design.Warning, _sums.Warning);
    }

    public static BlockVariance OfCoefficients(Analysis analysis, IntensityModel model, BlockRequest request)
    {
        Fit fit = request.Method == BlockMethod.Poisson ? model.Fit : Resolved(analysis, model.Fit, request);
        double[] estimates = [.. model.Coefficients.Select(coefficient => coefficient.Estimate)];
        return new(analysis, request, fit, fit.Design.Values, fit.ToUserUnits() * fit.Information.Inverse(), [.. model.Coefficients.Select(coefficient => coefficient.Term)], estimates);
    }

    /// <param name="exact">Z at any place, where <paramref name="statistic"/> may be its values on a grid.</param>
    public static BlockVariance OfStatistic(Analysis analysis, IntensityModel model, BlockRequest request, Term statistic, Func<Point, double> exact)
    {
        Fit fit = Resolved(analysis, model.Fit, request, statistic);
        PointSet points = analysis.Sample.Points;
        double total = 0;
        for (int i = 0; i < points.Length; i++) total += points.EventsAt(i) * exact(points[i]);
        double[] values = fit.Design.Mesh.Values(statistic, analysis.Work);
        for (int cell = 0; cell < values.Length; cell++) values[cell] = fit.Design.Volumes[cell] > 0 ? values[cell] : 0;
        if (!(total + values.Sum()).IsFinite() || Array.TrueForAll(values, value => value == 0)) throw Errors.InvalidParameter($"-Statistic must have a value everywhere in the window, and not be 0 throughout.");
        return new(analysis, request, fit, [values], Matrix<double>.Build.DenseIdentity(1), [statistic.Name], [total]);
    }

    public TermEstimate[] Terms() => Arithmetic.Tabulate(_names.Length, term =>
    {
        double variance = _covariance[term, term], error = Math.Sqrt(variance), estimate = _estimates[term];
        double freedom = _sums.Freedom?.Invoke(_weights.Row(term)) ?? double.PositiveInfinity, margin = error * Quantiles.Student(_analysis.Tail, freedom);
        return new TermEstimate(_analysis)
        {
            Term = _names[term],
            Estimate = estimate,
            Variance = variance,
            StandardError = error.OrNull(),
            Lower = (estimate - margin).OrNull(),
            Upper = (estimate + margin).OrNull(),
            PValue = error > 0 ? 2 * Tails.Student(Math.Abs(estimate) / error, freedom) : null,
            PoissonStandardError = Math.Sqrt(_poisson[term, term]),
            DegreesOfFreedom = freedom.OrNull(),
            Method = _method,
            BlockSize = _sums.BlockSize / _analysis.Units.Scale,
            CodedWarning = !(variance > 0) ? Warnings.NoStandardError()
                : _warning ?? (freedom < 2.5 ? Warnings.FewBlocks() : null),
        };
    });

    public TermCovariance[] Covariances() => [.. Enumerable.Range(0, _names.Length).SelectMany(a => Enumerable.Range(0, _names.Length).Select(b => new TermCovariance(_analysis)
    {
        Term = _names[a],
        OtherTerm = _names[b],
        Covariance = _covariance[Math.Min(a, b), Math.Max(a, b)],
        Correlation = (_covariance[Math.Min(a, b), Math.Max(a, b)] / (Math.Sqrt(_covariance[a, a]) * Math.Sqrt(_covariance[b, b]))).OrNull(),
        PoissonCovariance = _poisson[Math.Min(a, b), Math.Max(a, b)],
        Method = _method,
        CodedWarning = _warning,
    }))];

    /// <summary>Blocks need a mesh that resolves them, and a polygon's outline. Rasters often give one already.</summary>
    private static Fit Resolved(Analysis analysis, Fit fit, BlockRequest request, params Term[] finer)
    {
        Region region = analysis.Sample.Region;
        double[][] edges = Grid.WithAbout(region, region.Dimension == 1 ? 512 : 4096, 40_000).Edges(), own = fit.Design.Mesh.Edges;
        bool IsFine(int axis) => own[axis].Skip(1).Select((edge, i) => edge - own[axis][i]).Max() <= 1.5 * (edges[axis][1] - edges[axis][0]);
        bool needsCells = (request.Method == BlockMethod.Corrected || !region.FillsBounds) && !Enumerable.Range(0, region.Dimension).All(IsFine);
        Term[] extra = needsCells ? [.. finer, Term.Constant with { Edges = edges }] : finer;
        return extra.Length == 0 ? fit : fit.Refined(analysis.Sample, analysis.Work, extra);
    }
}
