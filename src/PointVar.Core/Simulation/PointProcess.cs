namespace PointVar;

internal enum ProcessKind
{
    Poisson,
    MaternCluster,
    Thomas,
    MaternHardCore,
    Hawkes,
}

/// <summary>A stationary point process whose intensity and asymptotic variance are known exactly. Immutable.</summary>
public sealed class PointProcess
{
    private readonly ProcessSettings _settings;

    internal PointProcess(ProcessSettings settings)
    {
        _settings = settings;
        bool isTime = settings.Scale is { Ticks: not null } && settings.Dimension is null or 1;
        Dimension = settings.Dimension ?? (isTime || settings.Kind == ProcessKind.Hawkes ? 1 : 2);
        Scale = settings.Kind == ProcessKind.Poisson ? null : ScaleFor(isTime);
        ProcessModel model = ModelFor(Dimension, isTime);
        (Intensity, Dispersion) = (model.Intensity, model.Dispersion);
    }

    public string Model => _settings.Kind.ToString();

    public int Dimension { get; }

    /// <summary>In time, per <see cref="Unit"/>.</summary>
    public double Intensity { get; }

    public double AsymptoticVariance => Intensity * Dispersion;

    public double Dispersion { get; }

    public double? ClusterSize => _settings.Kind is ProcessKind.MaternCluster or ProcessKind.Thomas ? _settings.ClusterSize : null;

    public double? Scale { get; }

    public double? Branching => _settings.Kind == ProcessKind.Hawkes ? _settings.Branching : null;

    /// <summary>The unit of time when the process is simulated in a time window.</summary>
    public string Unit => _settings.Per.ToString();

    internal TimeUnit Per => _settings.Per;

    public override string ToString() => Model;

    /// <summary>A realisation. A process whose dimension was not given takes the window's, if its moments allow.</summary>
    internal PointPattern Simulate(PointWindow window, string? name, Draws draws, Work work)
    {
        int dimension = window.Region.Dimension;
        if (dimension != Dimension && (_settings.Dimension is not null || _settings.Kind is ProcessKind.Hawkes or ProcessKind.MaternHardCore))
            throw Errors.InvalidParameter($"The process has dimension {Dimension}, but the window has dimension {dimension}. Give another window, or -Dimension to New-PointProcess.");
        ProcessModel model = ModelFor(dimension, window.IsTime);
        if (!window.IsTime) return new(name, window, model.Simulate(window.Region, draws, work).Points);

        double unit = (long)Per, length = window.Region.Volume;
        PointSet points = model.Simulate(Box.Interval(0, length / unit), draws, work).Points;
        return new(name, window, PointSet.From([Array.ConvertAll(points.Axis(0), time => Math.Min(length - 1, Math.Floor(time * unit)))], points.Counts));
    }

    /// <summary>The defaults are the settings of Heinrich and Prokešová.</summary>
    private double ScaleFor(bool isTime) => _settings.Scale?.For(isTime) / (isTime ? (long)Per : 1) ?? (_settings.Kind == ProcessKind.MaternHardCore ? 0.5 : 1);

    private ProcessModel ModelFor(int dimension, bool isTime) => _settings.Kind switch
    {
        ProcessKind.Poisson => new PoissonModel(dimension, _settings.Intensity),
        ProcessKind.MaternHardCore => new HardCoreModel(dimension, _settings.Intensity, ScaleFor(isTime)),
        ProcessKind.Hawkes when dimension > 1 => throw Errors.InvalidParameter($"A Hawkes process runs in time, so its dimension is 1."),
        ProcessKind.Hawkes => new HawkesModel(_settings.Intensity, _settings.Branching, ScaleFor(isTime)),
        _ => new ClusterModel(dimension, _settings.Intensity, _settings.ClusterSize, ScaleFor(isTime), _settings.Kind == ProcessKind.Thomas),
    };
}

internal sealed record ProcessSettings(ProcessKind Kind, double Intensity = 1, double ClusterSize = 5, double Branching = 0.5, Length? Scale = null, int? Dimension = null, TimeUnit Per = TimeUnit.Hour);
