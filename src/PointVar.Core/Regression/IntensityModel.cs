using MathNet.Numerics.LinearAlgebra;

namespace PointVar;

/// <summary>A fitted intensity, log λ = Σ coefficient × term. Immutable.</summary>
public sealed class IntensityModel : IFittedIntensity
{
    internal IntensityModel(Analysis analysis, IEnumerable<Term> terms)
    {
        Term[] all = [Term.Constant, .. terms];
        if (all.GroupBy(term => term.Name, StringComparer.OrdinalIgnoreCase).FirstOrDefault(group => group.Count() > 1) is { } twice)
            throw Errors.InvalidParameter($"Two terms are named '{twice.Key}'. Give the covariate another name.");
        (Pattern, Per, Unit) = (analysis.Pattern, analysis.Per, analysis.Units.Name);
        Fit = Fit.Maximise(new(analysis.Sample, all, analysis.Work), analysis.Sample, analysis.Work);
        Vector<double> estimates = Fit.ToUserUnits() * Fit.Coefficients;
        estimates[0] += Math.Log(analysis.Units.Scale);
        Coefficients = Array.AsReadOnly(Arithmetic.Tabulate(all.Length, term => new ModelCoefficient(Name, all[term].Name, estimates[term])));
    }

    public string? Name => Pattern.Name;

    public long Count => Pattern.Count;

    public string? Unit { get; }

    public IReadOnlyList<ModelCoefficient> Coefficients { get; }

    public string? Warning => Fit.Design.Warning?.Message;

    public string? WarningCode => Fit.Design.Warning?.Code;

    public PointWindow Window => Pattern.Window;

    internal PointPattern Pattern { get; }

    PointPattern IFittedIntensity.Pattern => Pattern;

    internal TimeUnit Per { get; }

    internal Fit Fit { get; }

    /// <summary>The fitted rate per <see cref="Unit"/>; null where a covariate has no value. A time of no kind is in the pattern's zone.</summary>
    public double? GetIntensity(DateTime time)
    {
        if (!Window.IsTime) throw Errors.NeedsKind("A time", "Time", Window.PatternKind);
        long utc = time.Kind == DateTimeKind.Unspecified ? time.Ticks - (Pattern.Provenance.Zone ?? TimeZoneInfo.Local).GetUtcOffset(time).Ticks : time.ToUniversalTime().Ticks;
        return (Fit.At(new(utc - Window.StartTicks)) * (long)Per).OrNull();
    }

    /// <summary>The fitted intensity at x, y and z, or at a longitude and latitude; null where a covariate has no value.</summary>
    public double? GetIntensity(params double[] coordinates) => !Window.IsTime && coordinates.Length == Window.Region.Dimension
        ? Fit.At(Window.Projection?.ToKilometres(Point.From(coordinates)) ?? Point.From(coordinates)).OrNull()
        : throw Errors.InvalidParameter($"The model is of kind {Window.Kind}, so it needs {(Window.IsTime ? "a DateTime" : Invariant($"{Window.Region.Dimension} coordinates"))}.");

    double IFittedIntensity.At(Point place) => Fit.At(place);

    double[] IFittedIntensity.InfluenceOfBlocks(Sample sample, Grid blocks, Work work)
    {
        // The terms are centred, so only the intercept moves the mean of log λ.
        Fit fit = Fit.Refined(sample, work, Term.Constant with { Edges = blocks.Edges() });
        double[] leverage = Vectors.Combine(fit.Design.Values, fit.Information.Solve(Vector<double>.Build.Dense(fit.Coefficients.Count, term => term == 0 ? 1 : 0)));
        var parts = new double[blocks.Count];
        for (int cell = 0; cell < leverage.Length; cell++) parts[blocks.IndexOf(fit.Design.Mesh.Centre(cell))] += leverage[cell] * (fit.Design.Counts[cell] - fit.Expected[cell]);
        return parts;
    }

    public override string ToString() => $"{Name}: {string.Join(" + ", Coefficients.Select(coefficient => coefficient.Term))}";
}

/// <summary>A term of a model and its estimate. Measure-BlockVariance gives its standard error.</summary>
public sealed class ModelCoefficient
{
    internal ModelCoefficient(string? name, string term, double estimate) => (Name, Term, Estimate) = (name, term, estimate);

    public string? Name { get; }

    public string Term { get; }

    public double Estimate { get; }

    public override string ToString() => Invariant($"{Term} = {Estimate:G4}");
}
