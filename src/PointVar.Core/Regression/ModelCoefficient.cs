namespace PointVar;

/// <summary>A term of a model and its estimate. Measure-BlockVariance gives its standard error.</summary>
public sealed class ModelCoefficient
{
    internal ModelCoefficient(string? name, string term, double estimate)
    {
        Name = name;
        Term = term;
        Estimate = estimate;
    }

    public string? Name { get; }

    public string Term { get; }

    public double Estimate { get; }

    public override string ToString() => Invariant($"{Term} = {Estimate:G4}");
}
