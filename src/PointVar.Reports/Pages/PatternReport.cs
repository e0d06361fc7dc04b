using PointVar.Correlation;
using PointVar.Diagnostics;
using PointVar.Dispersion;
using PointVar.Geometry;
using PointVar.Intensity;
using PointVar.Pairs;
using PointVar.Patterns;
using PointVar.Rates;

namespace PointVar.Reports;

/// <summary>Everything worth knowing about one pattern, with the finding first.</summary>
internal sealed class PatternReport
{
    private const string PoissonNote =
        "The Poisson interval is what most tools report. It is right only if events come singly and independently.";

    private const string BandwidthNote =
        "Where the curve levels off, it has taken in whole bursts. If it never does, the rate has a trend or a cycle.";

    private static readonly string[] ChangeColumns = ["Time", "X", "RateBefore", "RateAfter", "Ratio", "PValue"];

    private readonly Analysis _analysis;
    private readonly EventRate _rate;
    private readonly TimeUnit? _cycle;
    private readonly RateChange[] _changes;

    public PatternReport(Analysis analysis)
    {
        _analysis = analysis;
        _rate = RateEstimator.Measure(analysis);
        _cycle = analysis.Units.IsTime ? CycleCheck.Find(analysis.Sample) : null;

        _changes = IsLine ? ChangeFinder.Find(analysis, CycleChoice.Automatic) : [];
    }

    private PointPattern Pattern => _analysis.Pattern;

    private bool IsLine => _analysis.Sample.Dimension == 1;

    private KernelShape Kernel => IsLine ? KernelShape.Uniform : KernelShape.Epanechnikov;

    /// <summary>Measured only when asked for, since a map of the points alone does not need it.</summary>
    private IntensityBand[] Band => field ??= BandEstimator.Measure(_analysis, new BandRequest(Kernel: Kernel));

    /// <summary>The smoothed rate with its changes marked, or a map of the points.</summary>
    public Chart MainChart()
    {
        if (!IsLine)
        {
            return MapChart.OfPoints(Pattern);
        }

        double[] changePlaces = Array.ConvertAll(_changes, RateCharts.Place);
        CurveChart band = RateCharts.Band(Band, _analysis.Zone) with { Marks = ("Change", changePlaces) };
        return band.ToChart();
    }

    public Page ToPage()
    {
        var page = new Page(Pattern.Name ?? "Events");
        page.AddFinding(new PatternFinding(_analysis, _rate, _changes, _cycle).ToText());
        page.AddWarnings([Pattern.SilenceWarning?.Message, RateWarning(), UnreadableWarning()]);

        bool hasEnoughEvents = Pattern.Count >= Reliability.MinEvents;
        if (IsLine)
        {
            AddCourse(page);
        }
        else
        {
            AddMaps(page);
            if (hasEnoughEvents)
            {
                page.AddChart(PairCorrelationChart());
            }
        }

        page.AddChart(RateCharts.Rates([_rate]), PoissonNote);
        if (hasEnoughEvents)
        {
            page.AddChart(SecondOrderCharts.BandwidthChoice(_analysis), BandwidthNote);
        }

        string origin = Pattern.IsWindowInferred ? ", taken from the events" : "";
        page.AddNote($"Window: {Pattern.Window}{origin}. Made by PointVar.");
        return page;
    }

    /// <summary>Left out where the finding already says that the rate is not steady.</summary>
    private string? RateWarning()
    {
        bool isUnsteady = _changes.Length > 0 || _cycle is not null;
        return isUnsteady ? null : _rate.CodedWarning?.Message;
    }

    private string? UnreadableWarning() =>
        Pattern.UnreadableCount > 0
            ? Invariant($"{Pattern.UnreadableCount:N0} records of the input could not be read.")
            : null;

    private void AddCourse(Page page)
    {
        page.AddChart(MainChart(), SmoothingNote());
        if (_changes.Length > 0)
        {
            page.AddTable(_changes, ChangeColumns);
        }
    }

    private void AddMaps(Page page)
    {
        page.AddChart(MainChart());
        page.AddChart(MapChart.OfIntensity(Band), SmoothingNote());
    }

    private Chart PairCorrelationChart()
    {
        var pairs = new PairStatistics(_analysis, EdgeCorrection.Translation, model: null);
        return SecondOrderCharts.PairCorrelation(pairs.PairCorrelation(distances: null, givenBandwidth: null));
    }

    private string SmoothingNote()
    {
        Units units = _analysis.Units;
        double bandwidth = Band[0].Bandwidth;
        string reach = units.IsTime ? Units.Duration(bandwidth * units.Scale) : Prose.Number(bandwidth);
        string unit = Pattern.Window.Projection is null ? "" : " km";
        return $"Each value averages the events within {reach}{unit}, so a sharper peak is flattened.";
    }
}
