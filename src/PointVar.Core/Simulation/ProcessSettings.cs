using PointVar.Patterns;

namespace PointVar.Simulation;

internal enum ProcessKind
{
    Poisson,
    MaternCluster,
    Thomas,
    MaternHardCore,
    Hawkes,
    LogGaussian,
}

/// <summary>A process as the user described it.</summary>
/// <param name="Intensity">For the hard-core model, that of the proposals.</param>
/// <param name="Scale">The clusters' radius or spread, the hard-core distance, the mean delay, or the field's.</param>
/// <param name="Dimension">Null leaves it to the kind, the scale and the window.</param>
/// <param name="Variance">Of the log intensity, for the log-Gaussian model.</param>
internal sealed record ProcessSettings(
    ProcessKind Kind,
    double Intensity = 1,
    double ClusterSize = 5,
    double Branching = 0.5,
    Length? Scale = null,
    int? Dimension = null,
    TimeUnit Per = TimeUnit.Hour,
    double Variance = 1
);
