namespace PointVar.IO;

/// <summary>Records that name their own fields, each as it likes.</summary>
internal abstract class NamedRecords(Table table) : Records(table)
{
    /// <summary>Where names are ids, every record would add columns.</summary>
    private const int MaxColumns = 2000;

    private readonly Dictionary<string, string> _values = [];
    private readonly HashSet<string> _seen = [];

    /// <summary>Null while the sample is taken, when every name becomes a column.</summary>
    private HashSet<string>? _wanted;

    public override bool WasSeen(int column) => column < Table.SampledWidth || _seen.Contains(Table.Columns[column]);

    public override bool Has(int column) => _values.ContainsKey(Table.Columns[column]);

    public override ReadOnlySpan<char> Field(int column) =>
        _values.TryGetValue(Table.Columns[column], out string? value) ? value.AsSpan() : default;

    public override void Select(int[] columns, bool needsExactRows) =>
        _wanted = [.. columns.Select(column => Table.Columns[column])];

    protected void ClearFields() => _values.Clear();

    /// <summary>Of a repeated name, the first value counts.</summary>
    protected void SetField(string name, ReadOnlySpan<char> value)
    {
        bool isWanted = _wanted?.Contains(name) ?? (_seen.Count < MaxColumns || _seen.Contains(name));
        if (!isWanted || _values.ContainsKey(name))
        {
            return;
        }

        _values[name] = value.Trim().ToString();
        if (_seen.Add(name) && _wanted is null && !Table.Columns.Contains(name))
        {
            Table.Columns.Add(name);
        }
    }
}
