namespace PointVar;

/// <summary>A term of a model and its estimate. Measure-BlockVariance gives its standard error.</summary>
public sealed class ModelCoefficient
{
    internal ModelCoefficient(PointPattern pattern, string term, double estimate)
    {
        Name = pattern.Name;
        Group = pattern.Group;
        Term = term;
        Estimate = estimate;
    }

    public string? Name { get; }

    public IReadOnlyDictionary<string, object?>? Group { get; }

    public string Term { get; }

    public double Estimate { get; }

    public override string ToString() => Invariant($"{Term} = {Estimate:G4}");
}
