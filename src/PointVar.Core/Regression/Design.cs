namespace PointVar.Regression;

/// <summary>The terms on a mesh, centred and scaled, with each cell's volume and count. The first term is the constant.</summary>
internal sealed class Design
{
    /// <summary>More of the window than this without data means that a covariate does not cover it.</summary>
    private const double MostMissing = 0.1;

    /// <param name="finer">Terms that are not in the model, but whose edges the mesh must have.</param>
    public Design(Sample sample, Term[] terms, Work work, params Term[] finer)
    {
        (Terms, Warning) = (terms, CodedWarning.Join([.. terms.Select(term => term.Warning)]));
        Mesh = new(sample.Region, [.. terms, .. finer]);
        (Counts, Volumes) = sample.CountIn(Mesh.Edges);
        Values = Array.ConvertAll(terms, term => Mesh.Values(term, work));
        for (int term = 1; term < terms.Length; term++) LeaveOutMissing(terms[term].Name, Values[term], sample.Volume);
        (Centres, Scales) = (new double[terms.Length], Arithmetic.Tabulate(terms.Length, _ => 1.0));
        for (int term = 1; term < terms.Length; term++) Standardise(term);
    }

    public Term[] Terms { get; }

    public Mesh Mesh { get; }

    /// <summary>0 outside the window, and where a covariate has no data.</summary>
    public double[] Volumes { get; }

    public double[] Counts { get; }

    public double[][] Values { get; }

    public double[] Centres { get; }

    public double[] Scales { get; }

    public CodedWarning? Warning { get; private set; }

    /// <summary>Σ z over the events.</summary>
    public double Total(int term, PointSet points)
    {
        if (!Terms[term].IsLinear) return Vectors.Dot(Counts, Values[term]);
        double sum = 0;
        for (int i = 0; i < points.Length; i++) sum += points.EventsAt(i) * (Terms[term].At(points[i]) - Centres[term]);
        return sum / Scales[term];
    }

    private void LeaveOutMissing(string name, double[] values, double volume)
    {
        double missing = 0, events = 0;
        for (int cell = 0; cell < values.Length; cell++)
            if (double.IsNaN(values[cell])) (missing, events, Volumes[cell], values[cell]) = (missing + Volumes[cell], events + Counts[cell], 0, 0);
        if (missing > MostMissing * volume) throw Errors.CannotFit("CovariateDoesNotCover", $"the covariate '{name}' has no-data cells on {100 * missing / volume:0}% of the window, so it does not cover it. Use a window within its data.");
        if (events > 0) throw Errors.CannotFit("PointOnNoData", $"{events} of the points lie on no-data cells of the covariate '{name}'. Fill those cells, or use a window without them.");
        if (missing > 0) Warning = CodedWarning.Join(Warning, Warnings.NoDataCells(name, 100 * missing / volume));
    }

    private void Standardise(int term)
    {
        double[] values = Values[term];
        double volume = Volumes.Sum(), centre = Vectors.Dot(Volumes, values) / volume;
        for (int cell = 0; cell < values.Length; cell++) values[cell] = Volumes[cell] > 0 || Counts[cell] > 0 ? values[cell] - centre : 0;
        double scale = Math.Sqrt(Vectors.Dot(Volumes, Vectors.Product(values, values)) / volume);
        if (!(scale > 1e-11 * Math.Abs(centre))) throw Errors.CannotFit("ConstantCovariate", $"'{Terms[term].Name}' is constant in the window, so its effect cannot be told from the intercept. Leave it out, or for a script block with a narrow feature give a shorter -GridStep.");
        for (int cell = 0; cell < values.Length; cell++) values[cell] /= scale;
        (Centres[term], Scales[term]) = (centre, scale);
    }
}
