using System.Text;
using PointVar.Patterns;
using PointVar.Patterns.Collecting;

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

    /// <summary>One of <see cref="IO.Format.Names"/>; null to detect it.</summary>
    public string? Format { get; init; }

    public char? Delimiter { get; init; }

    public Encoding? Encoding { get; init; }

    /// <summary>The year of the first record, for times that have none.</summary>
    public int? Year { get; init; }

    public CultureInfo? Culture { get; init; }

    public StampReader Stamps { get; init; } = StampReader.Usual;

    /// <summary>Whether columns are wanted, which a plain log does not have.</summary>
    public bool NeedsTable
    {
        get => field || WantsPlaces || Property.Length > 0 || NamedColumns.Any();
        init;
    }

    /// <summary>The columns that -GroupBy and -CountProperty name.</summary>
    public IEnumerable<string> NamedColumns => GroupBy.Append(CountProperty).OfType<string>().Where(IsColumn);

    private bool WantsPlaces => IsGeographic || Collect.Kind is not (null or PatternKind.Time);

    /// <summary>A name is a column's unless -Match has a group of that name.</summary>
    private bool IsColumn(string name) => Filter is null || !Filter.HasGroup(name);
}
