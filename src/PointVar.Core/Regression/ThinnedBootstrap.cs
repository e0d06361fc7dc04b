using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using PointVar.Diagnostics;
using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Patterns;

namespace PointVar.Regression;

/// <summary>Guan's section 2, as published: thin the events until they are stationary, and resample blocks.</summary>
internal static class ThinnedBootstrap
{
    /// <summary>What drawing a block costs, next to one addition.</summary>
    private const double OperationsPerDraw = 10;

    /// <summary>Equation (7) less A: the resampled covariance over (min λ)², less ∫yyᵀλ²/min λ.</summary>
    public static Matrix<double> ExcessOverPoisson(
        PointSet points,
        ShiftedBlocks blocks,
        BlockRequest request,
        Work work
    )
    {
        RequireAffordable(points, blocks, request);
        Fit fit = blocks.Fit;
        double minIntensity = fit.Intensities.Where((_, cell) => fit.Design.Volumes[cell] > 0).Min();

        double[] CovarianceOf(int thinning)
        {
            var draws = new Draws(request.Seed, thinning);
            double[][] bySource = Thin(points, blocks, minIntensity, draws, work);
            return ResampledCovariance(bySource, blocks, request.Resamples, draws, work);
        }

        int size = blocks.Functions.Length;
        Matrix<double> total = Matrix<double>.Build.Dense(
            size,
            size,
            work.Map(request.Thinnings, CovarianceOf).AddUp()
        );
        Matrix<double> resampled = total / (request.Thinnings * minIntensity * minIntensity);

        double[] squaredIntensities = Vectors.Product(fit.Expected, fit.Intensities);
        Matrix<double> poissonPart = Fit.Moments(blocks.Functions, squaredIntensities) / minIntensity;
        return resampled - poissonPart;
    }

    private static void RequireAffordable(PointSet points, ShiftedBlocks blocks, BlockRequest request)
    {
        double rowsPerThinning = request.Resamples * OperationsPerDraw + points.Length;
        if (request.Thinnings * rowsPerThinning * blocks.RowLength > ShiftedBlocks.MaxOperations)
        {
            throw Errors.TooLarge(
                $"so many thinnings and resamples would take hours",
                "Lower -Thinnings or -Resamples."
            );
        }
    }

    /// <summary>
    /// Equation (5): keeps each event with the chance min λ/λ(x), and sums what each source would give each target.
    /// </summary>
    private static double[][] Thin(PointSet points, ShiftedBlocks blocks, double minIntensity, Draws draws, Work work)
    {
        double[][] bySource = blocks.NewSourceRows();
        var holding = new List<(int Source, Point Offset)>();
        for (int i = 0; i < points.Length; i++)
        {
            work.ThrowIfStopped();
            double chance = Math.Min(1, minIntensity / blocks.Fit.InCellAt(points[i]));
            int events = (int)Math.Min(int.MaxValue, points.EventsAt(i));
            int kept = Binomial.Sample(draws.Source, chance, events);
            if (kept == 0)
            {
                continue;
            }

            blocks.Layout.FindSources(points[i], holding);
            foreach ((int source, Point offset) in holding)
            {
                Vectors.AddTo(bySource[source], blocks.RowOf(blocks.Pieces.IndexOf(offset)), kept);
            }
        }

        return bySource;
    }

    /// <summary>The sample covariance of the sums, when each target is filled from a source drawn at random.</summary>
    private static double[] ResampledCovariance(
        double[][] bySource,
        ShiftedBlocks blocks,
        int resamples,
        Draws draws,
        Work work
    )
    {
        int size = blocks.Functions.Length;
        int targets = blocks.Layout.Targets.Count;
        var sums = new double[size];
        var total = new double[size];
        var covariance = new double[size * size];
        for (int resample = 0; resample < resamples; resample++)
        {
            work.ThrowIfStopped();
            Array.Clear(sums, 0, size);
            for (int target = 0; target < targets; target++)
            {
                double[] source = bySource[draws.Index(bySource.Length)];
                for (int a = 0; a < size; a++)
                {
                    sums[a] += source[target * size + a];
                }
            }

            Vectors.AddTo(total, sums, 1);
            blocks.AddSquares(covariance, sums, 1.0 / (resamples - 1));
        }

        blocks.AddSquares(covariance, total, -1.0 / resamples / (resamples - 1));
        return covariance;
    }
}
