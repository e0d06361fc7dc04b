using PointVar.Diagnostics;
using PointVar.Dispersion;
using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Patterns;

namespace PointVar.Intensity;

/// <summary>Bands for the smoothed intensity, after Snethlage's section 3.</summary>
internal sealed class BandEstimator
{
    /// <summary>A bandwidth with fewer independent bursts draws a warning. Study: Bands.</summary>
    private const double MinBursts = 8;

    private readonly Analysis _analysis;
    private readonly BandRequest _request;
    private readonly BroadLevel _level;
    private readonly SmoothingKernel _kernel;
    private readonly Point[] _places;
    private readonly BandMethod _method;
    private readonly double _dispersion = 1;
    private readonly double _tail;
    private readonly double _score;

    private BandEstimator(Analysis analysis, BandRequest request)
    {
        _analysis = analysis;
        _request = request;
        _level = new BroadLevel(analysis.Sample);
        double bandwidth = request.Bandwidth ?? BandLayout.ChooseBandwidth(analysis, request, _level.Typical);
        _kernel = new SmoothingKernel(request.Kernel, bandwidth);
        _places = request.Places ?? BandLayout.Places(analysis, request.Step, _kernel.UniformRadius);

        _method = request.Method;
        double freedom = double.PositiveInfinity;
        if (MayCluster)
        {
            var residual = LocalDispersion.Of(analysis.Sample, _kernel.UniformRadius, analysis.Work);
            _method = BandMethod.Exact;
            if (residual.IsClustered || request.Method == BandMethod.Clustered)
            {
                _method = BandMethod.Clustered;
                _dispersion = residual.Dispersion;
                freedom = residual.Freedom;
            }
        }

        // Bonferroni's bound holds however the rows overlap.
        _tail = analysis.Tail / (request.IsSimultaneous ? _places.Length : 1);
        _score = Quantiles.Student(_tail, freedom);
    }

    private bool MayCluster => _request.Method is BandMethod.Auto or BandMethod.Clustered;

    public static IntensityBand[] Measure(Analysis analysis, BandRequest request) =>
        new BandEstimator(analysis, request).Rows();

    private IntensityBand[] Rows()
    {
        var counter = new LocalCounts(_analysis.Pattern, _kernel, _places.Length, looksForRounding: MayCluster);
        LocalCount[] locals = _analysis.Work.Map(_places.Length, i => counter.At(_places[i]));
        double peak = locals.Max(local => local.Intensity);
        return _analysis.Work.Map(_places.Length, i => Row(_places[i], locals[i], peak));
    }

    private IntensityBand Row(Point place, LocalCount local, double peak)
    {
        double dispersion = _level.Dispersion(place, local.Intensity, _dispersion);
        (double? lower, double? upper) =
            _method == BandMethod.Bootstrap
                ? BandLimits.Bootstrap(local, 1 - 2 * _tail)
                : BandLimits.Gamma(local, dispersion, _score);
        double perUnit = _analysis.Units.Rate(1 / local.Exposure);
        return new IntensityBand(_analysis, place)
        {
            Count = (long)local.Count,
            Intensity = local.Weight * perUnit,
            Lower = lower * perUnit,
            Upper = upper * perUnit,
            Method = _method.ToString(),
            Kernel = _request.Kernel.ToString(),
            Bandwidth = _analysis.Units.Length(_kernel.Bandwidth),
            Dispersion = dispersion,
            IsSimultaneous = _request.IsSimultaneous,
            RelativeIntensity = peak > 0 ? local.Intensity / peak : 0,
            CodedWarning = upper is null ? Warnings.NoBootstrapBand() : WarningFor(local, dispersion),
        };
    }

    private CodedWarning? WarningFor(LocalCount local, double dispersion)
    {
        bool hasFewBursts = local.Weight.Squared() <= MinBursts * dispersion * local.Square;
        if (_method == BandMethod.Clustered && hasFewBursts)
        {
            return Warnings.FewBurstsInBandwidth();
        }

        Region region = _analysis.Sample.Region;
        double longestSide = Enumerable.Range(0, region.Dimension).Max(region.Side);
        return _kernel.UniformRadius > longestSide / 2 ? Warnings.BandNearWindowSize() : null;
    }
}
