using MathNet.Numerics.LinearAlgebra;
using PointVar.Diagnostics;

namespace PointVar.Regression;

/// <summary>The covariance B of the sums Σ y(x), for some functions y on a fit's mesh.</summary>
/// <param name="BlockSize">The side of a square or cube as large as a block; null if there are no blocks.</param>
/// <param name="Freedom">The degrees of freedom of a combination of the sums; null if they are infinite.</param>
internal sealed record SumCovariance(
    Matrix<double> Matrix,
    double? BlockSize,
    Func<Vector<double>, double>? Freedom = null,
    CodedWarning? Warning = null
);
