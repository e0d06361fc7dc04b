using MathNet.Numerics.LinearAlgebra;

namespace PointVar.Regression;

/// <summary>A log-linear intensity on a design, with the coefficients of its standardised terms.</summary>
internal sealed class Fit
{
    private const int MostSteps = 60;

    private Fit(Design design, Vector<double> coefficients)
    {
        (Design, Coefficients) = (design, coefficients);
        Intensities = Vectors.Combine(design.Values, coefficients);
        for (int cell = 0; cell < Intensities.Length; cell++) Intensities[cell] = Math.Exp(Intensities[cell]);
        Expected = Vectors.Product(Intensities, design.Volumes);
    }

    public Design Design { get; }

    public Vector<double> Coefficients { get; }

    /// <summary>λ in each cell.</summary>
    public double[] Intensities { get; }

    /// <summary>∫λ over each cell.</summary>
    public double[] Expected { get; }

    /// <summary>A = ∫zzᵀλ.</summary>
    public Matrix<double> Information => field ??= Moments(Design.Values, Expected);

    /// <summary>Maximises the Poisson likelihood by Newton's method, halving any step that does not improve it.</summary>
    public static Fit Maximise(Design design, Sample sample, Work work)
    {
        if (sample.Count == 0) throw Errors.CannotFit("TooFewEvents", $"there are no events. Measure-EventRate gives an upper limit for a quiet window.");
        RequireIndependent(design);
        Vector<double> totals = Vector<double>.Build.Dense(design.Terms.Length, term => design.Total(term, sample.Points)), step = totals;
        var fit = new Fit(design, Vector<double>.Build.Dense(totals.Count, term => term == 0 ? Math.Log(sample.Count / design.Volumes.Sum()) : 0));
        double Likelihood(Fit at) => totals * at.Coefficients - at.Expected.Sum();
        for (int round = 0; round < MostSteps; round++)
        {
            work.ThrowIfStopped();
            Vector<double> next = fit.Information.Solve(totals - fit.Information.Column(0));
            if (!next.ForAll(Arithmetic.IsFinite)) break;
            step = next;
            Fit better = new(design, fit.Coefficients + step);
            if (step.InfinityNorm() < 1e-8) return fit.Information.ConditionNumber() < 1e13 ? better : throw Diverges(design, fit.Coefficients);
            for (double share = 0.5; share > 1e-6 && !(Likelihood(better) >= Likelihood(fit) - 1e-9 * sample.Count); share /= 2) better = new(design, fit.Coefficients + share * step);
            fit = better;
        }

        throw Diverges(design, step);
    }

    /// <summary>Σ weight × yyᵀ over the cells.</summary>
    public static Matrix<double> Moments(double[][] values, double[] weights)
    {
        Matrix<double> moments = Matrix<double>.Build.Dense(values.Length, values.Length);
        for (int a = 0; a < values.Length; a++)
        {
            double[] weighted = Vectors.Product(values[a], weights);
            for (int b = 0; b <= a; b++) moments[a, b] = moments[b, a] = Vectors.Dot(weighted, values[b]);
        }

        return moments;
    }

    /// <summary>Turns standardised coefficients into those of the user's terms.</summary>
    public Matrix<double> ToUserUnits() => Matrix<double>.Build.Dense(Coefficients.Count, Coefficients.Count, (row, column) =>
        row == column ? 1 / Design.Scales[column] : row == 0 ? -Design.Centres[column] / Design.Scales[column] : 0);

    /// <summary>λ at any place; NaN where a covariate has no value.</summary>
    public double At(Point place)
    {
        double log = 0;
        for (int term = 0; term < Coefficients.Count; term++) log += Coefficients[term] * (Design.Terms[term].At(place) - Design.Centres[term]) / Design.Scales[term];
        return Math.Exp(log);
    }

    /// <summary>The same intensity on a mesh that also has the edges of other terms.</summary>
    public Fit Refined(Sample sample, Work work, params Term[] finer)
    {
        var design = new Design(sample, Design.Terms, work, finer);
        Vector<double> user = ToUserUnits() * Coefficients;
        return new(design, Vector<double>.Build.Dense(user.Count, term => term > 0 ? user[term] * design.Scales[term] : Coefficients[0] + Vectors.Dot([.. user], [.. design.Centres.Select((centre, i) => centre - Design.Centres[i])])));
    }

    private static PointVarException Diverges(Design design, Vector<double> direction) => Errors.CannotFit("FitDidNotConverge",
        $"it does not converge, because the coefficient of '{design.Terms[direction.Count == 1 ? 0 : 1 + direction.SubVector(1, direction.Count - 1).AbsoluteMaximumIndex()].Name}' grows without limit. The events may all lie at one extreme of that term. Leave it out, or use more events.");

    /// <summary>A slope sampled in n steps differs from the trend by 1/n² of its variance, which is no information.</summary>
    private static double StairShare(Design design, int term, Vector<double> weights) => Enumerable.Range(1, term - 1).Where(other => design.Terms[other].IsLinear).Select((other, axis) =>
    {
        double[] bounds = design.Mesh.Edges[axis];
        int steps = design.Terms[term].Edges[axis].Count(edge => edge > bounds[0] && edge < bounds[^1]) + 1;
        double rise = design.Terms[other].At(default(Point).With(axis, (bounds[^1] - bounds[0]) / steps));
        return steps < 16 ? 0 : (rise * weights[other] / design.Scales[other]).Squared() / 8;
    }).Sum();

    private static void RequireIndependent(Design design)
    {
        Matrix<double> gram = Moments(design.Values, design.Volumes);
        for (int term = 2; term < gram.RowCount; term++)
        {
            Vector<double> shared = gram.Column(term, 0, term), weights = gram.SubMatrix(0, term, 0, term).Solve(shared);
            if (gram[term, term] - weights * shared > (1e-9 + StairShare(design, term, weights)) * gram[term, term]) continue;
            string others = string.Join(", ", Enumerable.Range(1, term - 1).Where(other => Math.Abs(weights[other]) > 0.01 * weights.InfinityNorm()).Select(other => $"'{design.Terms[other].Name}'"));
            throw Errors.CannotFit("CollinearCovariates", $"'{design.Terms[term].Name}' is collinear with {others} in the window, so their effects cannot be told apart. Leave one out.");
        }
    }
}
