using System.Text.RegularExpressions;

namespace PointVar.IO;

/// <summary>What -GroupBy or -CountProperty names: a group of -Match, or else a column.</summary>
/// <param name="Index">The number of the group or of the column.</param>
internal readonly record struct NamedField(int Index, bool IsMatchGroup)
{
    public static NamedField Find(string name, RecordFilter? filter, ColumnChooser chooser) =>
        filter is not null && filter.HasGroup(name)
            ? new NamedField(filter.GroupNumber(name), IsMatchGroup: true)
            : new NamedField(chooser.Named(name), IsMatchGroup: false);

    public ReadOnlySpan<char> In(Record record, Match? match) =>
        IsMatchGroup ? match!.Groups[Index].Value.AsSpan() : record.Field(Index);
}
