namespace PointVar.Numerics;

/// <summary>The largest of Student's t statistics along a path, on which each is correlated with the next.</summary>
internal static class StudentPath
{
    /// <summary>
    /// The value that any of them passes with at most a given chance. That is the chance that the first does, plus the
    /// expected crossings on the way (the tube formula for a t process). No step adds more than a statistic of its own.
    /// </summary>
    /// <param name="directions">For each statistic, a vector. The angles between them give the correlations.</param>
    public static double Quantile(double tail, double freedom, IReadOnlyList<double[]> directions)
    {
        double[] angles = Arithmetic.Tabulate(directions.Count - 1, i => Angle(directions[i], directions[i + 1]));
        double ChanceAbove(double t)
        {
            double ofOne = Tails.Student(t, freedom);
            double perRadian = Math.Pow(1 + t * t / freedom, -(freedom - 1) / 2) / (2 * Math.PI);
            return ofOne + angles.Sum(angle => Math.Min(ofOne, angle * perRadian));
        }

        return Quantiles.SolveRising(t => tail - ChanceAbove(t), Quantiles.Student(tail, freedom), firstStep: 1);
    }

    /// <summary>A right angle if either vector is 0, since nothing is then known.</summary>
    private static double Angle(double[] a, double[] b)
    {
        double lengths = Math.Sqrt(Vectors.Dot(a, a)) * Math.Sqrt(Vectors.Dot(b, b));
        return lengths > 0 ? Math.Acos((Vectors.Dot(a, b) / lengths).Clamp(-1, 1)) : Math.PI / 2;
    }
}
