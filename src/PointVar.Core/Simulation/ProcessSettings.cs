using PointVar.Patterns;

namespace PointVar.Simulation;

internal enum ProcessKind
{
    Poisson,
    MaternCluster,
    Thomas,
    MaternHardCore,
    Hawkes,
}

/// <summary>A process as the user described it.</summary>
/// <param name="Intensity">For the hard-core model, that of the proposals.</param>
/// <param name="Scale">The clusters' radius or spread, the hard-core distance, or the mean delay.</param>
/// <param name="Dimension">Null leaves it to the kind, the scale and the window.</param>
internal sealed record ProcessSettings(
    ProcessKind Kind,
    double Intensity = 1,
    double ClusterSize = 5,
    double Branching = 0.5,
    Length? Scale = null,
    int? Dimension = null,
    TimeUnit Per = TimeUnit.Hour
);
