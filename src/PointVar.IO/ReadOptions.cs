using System.Text;

namespace PointVar.IO;

/// <summary>What the user said about how to read events.</summary>
internal sealed record ReadOptions
{
    public CollectOptions Collect { get; init; } = new();

    public string[] Property { get; init; } = [];

    public string[] GroupBy { get; init; } = [];

    public string? CountProperty { get; init; }

    public bool IsGeographic { get; init; }

    public RecordFilter? Filter { get; init; }

    public char? Delimiter { get; init; }

    public Encoding? Encoding { get; init; }

    /// <summary>The year of the first record, for times that have none.</summary>
    public int? Year { get; init; }

    public CultureInfo? Culture { get; init; }

    public StampReader Stamps { get; init; } = StampReader.For(null, null);

    /// <summary>Whether columns are wanted, which a plain log does not have.</summary>
    public bool NeedsTable
    {
        get => field || Property.Length > 0 || IsGeographic || Collect.Kind is not (null or PatternKind.Time) || GroupBy.Append(CountProperty).Any(name => name is not null && Filter?.HasGroup(name) != true);
        init;
    }
}

/// <summary>Where a reader sends what the user should know.</summary>
internal sealed record Notices(Action<CodedWarning> Warn, Action<string> Explain, Work Work);
