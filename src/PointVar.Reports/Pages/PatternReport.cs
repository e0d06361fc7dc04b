namespace PointVar.Reports;

/// <summary>Everything worth knowing about one pattern, with the finding first.</summary>
internal sealed class PatternReport
{
    private readonly Analysis _analysis;
    private readonly EventRate _rate;
    private readonly RateChange[] _changes = [];
    private readonly TimeUnit? _cycle;

    public PatternReport(Analysis analysis)
    {
        (_analysis, _rate) = (analysis, RateEstimator.Measure(analysis));
        _cycle = analysis.Units.IsTime ? CycleCheck.Find(analysis.Sample) : null;
        if (IsLine) _changes = ChangeFinder.Find(analysis, _cycle is { } cycle ? [cycle] : []);
    }

    private bool IsLine => _analysis.Sample.Dimension == 1;

    private IntensityBand[] Band => field ??= BandEstimator.Measure(_analysis, new(Kernel: IsLine ? KernelShape.Uniform : KernelShape.Epanechnikov));

    public Chart MainChart() => IsLine
        ? (RowCharts.Band(Band, _analysis.Zone) with { Marks = ("Change", Array.ConvertAll(_changes, RowCharts.Place)) }).ToChart()
        : MapChart.OfPoints(_analysis.Pattern);

    public Page ToPage()
    {
        PointPattern pattern = _analysis.Pattern;
        var page = new Page(pattern.Name ?? "Events");
        page.AddFinding(Finding());
        page.AddWarnings([_changes.Length > 0 || _cycle is not null ? null : _rate.Warning, pattern.UnreadableCount > 0 ? Invariant($"{pattern.UnreadableCount:N0} records of the input could not be read.") : null]);
        string smoothing = $"Each value averages the events within {(_analysis.Units.IsTime ? Units.Duration(Band[0].Bandwidth * _analysis.Units.Scale) : Prose.Number(Band[0].Bandwidth))}{(pattern.Window.Projection is null ? "" : " km")}, so a sharper peak is flattened.";
        page.AddChart(MainChart(), IsLine ? smoothing : null);
        if (_changes.Length > 0) page.AddTable(_changes, "Time", "X", "RateBefore", "RateAfter", "Ratio", "PValue");
        if (!IsLine) page.AddChart(MapChart.OfIntensity(Band), smoothing);
        if (!IsLine && pattern.Count >= Reliability.MinEvents) page.AddChart(RowCharts.PairCorrelation(new PairStatistics(_analysis, EdgeCorrection.Translation, null).PairCorrelation(null, null)));
        page.AddChart(RowCharts.Rates([_rate]), "The Poisson interval is what most tools report. It is right only if events come singly and independently.");
        if (pattern.Count >= Reliability.MinEvents) page.AddChart(VarianceChart(), "Where the curve levels off, it has taken in whole bursts. If it never does, the rate has a trend or a cycle.");
        page.AddNote($"Window: {pattern.Window}{(pattern.IsWindowInferred ? ", taken from the events" : "")}. Made by PointVar.");
        return page;
    }

    private string Finding()
    {
        string per = _rate.Unit is null ? $" per unit {(IsLine ? "length" : _analysis.Sample.Dimension == 2 ? "area" : "volume")}" : Prose.Per(_rate.Unit), noun = IsLine ? "event" : "point";
        string level = Prose.Percent(_rate.ConfidenceLevel), widening = Prose.Number((_rate.Upper - _rate.Lower) / (_rate.PoissonUpper - _rate.PoissonLower), 2);
        if (_rate.Count == 0) return $"There were no {noun}s. With {level} confidence, the rate is below {Prose.Number(_rate.Upper)}{per}.";
        string average = $"{Prose.Number(_rate.Count)} {noun}{(_rate.Count == 1 ? "" : "s")}, or {Prose.Number(_rate.Rate)}{per} on average ({level} interval {Prose.Number(_rate.Lower)} to {Prose.Number(_rate.Upper)}).";
        string? rhythm = _cycle is { } cycle ? $"The rate follows a {CycleCheck.Describe(cycle)} cycle." : null;
        if (_changes.Length > 0) return Prose.Paragraph(Changes(per), rhythm, $"In all there {(_rate.Count == 1 ? "was" : "were")} {average}");
        string? bursts = _rate.Dispersion > 2.2 && rhythm is null ? $"They come in {(IsLine ? "bursts" : "clusters")}, which makes the interval {widening} times as wide as the usual Poisson one." : rhythm;
        return Prose.Paragraph($"There {(_rate.Count == 1 ? "was" : "were")} {average}", bursts, IsLine ? "No lasting change in the rate was found." : null);
    }

    private string Changes(string per)
    {
        RateChange last = _changes[^1];
        string when = last.Time is { } time ? Invariant($"{TimeZoneInfo.ConvertTimeFromUtc(time, _analysis.Zone):d MMMM yyyy, HH:mm} ({_analysis.Zone.Id})") : Invariant($"x = {last.X:G6}");
        return Invariant($"{(_changes.Length > 1 ? Invariant($"The rate changed {_changes.Length} times. Most recently it") : "The rate")} {(last.RateAfter > last.RateBefore ? "rose" : "fell")} from {Prose.Number(last.RateBefore)} to {Prose.Number(last.RateAfter)}{per}, around {when}.");
    }

    private Chart VarianceChart()
    {
        (Sample sample, Units units) = (_analysis.Sample, _analysis.Units);
        RawEstimate[] rungs = new Plateau(sample, new(sample, _analysis.Work)).Rungs;
        double chosen = units.Length(AutoChoice.For(sample, units.IsTime, _analysis.Work).Bandwidth);
        Curve Of(string name, Func<RawEstimate, double> variance, bool isReference) => new(name, [.. rungs.Select(rung => new CurvePoint(units.Length(rung.Bandwidth), units.Rate(variance(rung))))], isReference);
        return new CurveChart("The variance σ² against the bandwidth", RowCharts.LengthTitle("Bandwidth", units.Name), $"σ²{Prose.Per(units.Name)}", [Of("Estimate", rung => rung.Variance, false), Of("Poisson", _ => sample.Intensity, true)])
        {
            IsLogX = true,
            Marks = ("Chosen", [chosen]),
        }.ToChart();
    }
}
