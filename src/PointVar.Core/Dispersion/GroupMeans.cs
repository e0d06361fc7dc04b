using PointVar.Numerics;

namespace PointVar.Dispersion;

/// <summary>A one-way analysis of variance of weighted values.</summary>
internal sealed class GroupMeans
{
    public GroupMeans(double[] values, double[] weights, int[] groupOf, int groups)
    {
        Weights = Vectors.SumsByGroup(weights, groupOf, groups);
        double[] sums = Vectors.SumsByGroup(Vectors.Product(values, weights), groupOf, groups);
        Means = Arithmetic.Tabulate(groups, group => Weights[group] > 0 ? sums[group] / Weights[group] : 0);
        Residuals = Arithmetic.Tabulate(values.Length, i => values[i] - Means[groupOf[i]]);
        Explained = Vectors.Dot(sums, Means);
        Unexplained = Vectors.Dot(Vectors.Product(Residuals, Residuals), weights);
    }

    /// <summary>0 for a group with no values.</summary>
    public double[] Means { get; }

    /// <summary>The total weight of each group.</summary>
    public double[] Weights { get; }

    /// <summary>Each value less its group's mean.</summary>
    public double[] Residuals { get; }

    /// <summary>The sum of squares of the means, about 0.</summary>
    public double Explained { get; }

    /// <summary>The sum of squares of the residuals.</summary>
    public double Unexplained { get; }

    /// <summary>The groups that have values.</summary>
    public int Occupied => Weights.Count(weight => weight > 0);
}
