namespace PointVar.Calibration;

/// <summary>The coverage of Get-IntensityConfidence's bands for the smoothed rate.</summary>
internal static class BandStudy
{
    /// <summary>Poisson events whose rate swings between 0.2 and 1 of its peak, twice in the window.</summary>
    public static (double Pointwise, double Everywhere, double Exact) Inhomogeneous(double peak, BandRequest request, int runs)
    {
        static double Shape(double x) => 0.6 + 0.4 * Math.Sin(4 * Math.PI * x);
        var scenario = new Scenario("Wave", new PoissonModel(1, peak), Scenario.UnitLine);
        bool Covers(IntensityBand row)
        {
            var kernel = new SmoothingKernel(request.Kernel, row.Bandwidth);
            double at = row.X!.Value;
            double Integral(Func<double, double> f) => Quadrature.Integrate(x => kernel.At((x - at).Squared()) * f(x), Math.Max(0, at - kernel.Range), Math.Min(1, at + kernel.Range), 32);
            return peak * Integral(Shape) / Integral(_ => 1) is var truth && row.Lower <= truth && truth <= row.Upper;
        }

        IntensityBand[][] bands = Work.AllCores.Map(runs, run =>
            scenario.DrawsFor(run) is var draws ? BandEstimator.Measure(Scenario.Analyse(Thinning.Apply(scenario.Simulate(draws), place => Shape(place.X), draws)), request) : []);
        return (bands.SelectMany(band => band).Share(Covers), bands.Share(band => band.All(Covers)), bands.Share(band => band[0].Method == "Exact"));
    }

    public static void Print(int runs)
    {
        runs /= 2;
        Table.Start(Invariant($"Bands on inhomogeneous Poisson events, {runs} runs a row"), "Peak rate", "Kernel", "Exact, a row", "Exact, simultaneous", "Auto, simultaneous", "Auto chose Exact");
        foreach ((double peak, KernelShape kernel) in ((double, KernelShape)[])[(300, KernelShape.Uniform), (3000, KernelShape.Uniform), (3000, KernelShape.Epanechnikov), (3000, KernelShape.Gaussian), (30000, KernelShape.Uniform)])
        {
            var exact = new BandRequest(BandMethod.Exact, kernel, 0.01, 0.005);
            var auto = Inhomogeneous(peak, new(Kernel: kernel, IsSimultaneous: true), runs);
            Table.Row(Invariant($"{peak}"), $"{kernel}", Table.Percent(Inhomogeneous(peak, exact, runs / 4).Pointwise), Table.Percent(Inhomogeneous(peak, exact with { IsSimultaneous = true }, runs).Everywhere), Table.Percent(auto.Everywhere), Table.Percent(auto.Exact));
        }

        Table.Start(Invariant($"The default band on steady processes, {runs} runs a row"), "Process", "Coverage", "Rows warned", "Coverage, not warned", "Coverage, h = 0.05", "Exact band, h = 0.05");
        foreach (Scenario scenario in (Scenario[])[.. Scenario.OnLine, .. Scenario.Planar(20)])
        {
            bool isLine = scenario.Model.Dimension == 1;
            IntensityBand[] Rows(BandRequest request) => [.. scenario.Run(isLine ? runs : runs / 10, analysis => BandEstimator.Measure(analysis, request)).SelectMany(band => band)];
            string Coverage(IEnumerable<IntensityBand> rows) => Table.Percent(rows.Share(row => row.Lower <= scenario.Model.Intensity && scenario.Model.Intensity <= row.Upper));
            IntensityBand[] usual = Rows(new());
            Table.Row(scenario.Name, Coverage(usual), Table.Percent(usual.Share(row => row.Warning is not null)), Coverage(usual.Where(row => row.Warning is null)),
                Coverage(isLine ? Rows(new(Bandwidth: 0.05)) : []), Coverage(isLine ? Rows(new(BandMethod.Exact, Bandwidth: 0.05)) : []));
        }
    }
}
