namespace PointVar.IO;

/// <summary>Finds the column that states the zone of a table's times.</summary>
internal static class ZoneColumn
{
    /// <summary>So many of a column's values must be zones. The others may be damaged.</summary>
    private const double MinZoneShare = 0.9;

    /// <summary>
    /// One that is named so, or that follows the time and can be nothing else. Null if there is none.
    /// </summary>
    public static int? Find(Table table, Selection times)
    {
        if (times.Columns is [var only] && table.HoldsMostly(only, HasZone))
        {
            return null;
        }

        string owner = Owner(table.Columns[times.Columns[0]]);
        return table
            .ColumnIndices.Except(times.Columns)
            .Cast<int?>()
            .FirstOrDefault(column => HoldsZones(column!.Value));

        bool HasZone(string value) => times.Stamps.TryRead(value.AsSpan(), out Stamp stamp) && stamp.HasZone;

        bool HoldsZones(int column)
        {
            string name = table.Columns[column];
            var field = new ZoneField(name);

            // In JSON, user.timezone says nothing of the record's time.
            bool isNamed = field.IsNamedAsZone && (Owner(name) == owner || Owner(name) is "" or "event");
            if (!isNamed && column != times.Columns.Max() + 1)
            {
                return false;
            }

            string[] values = [.. table.Values(column)];
            int zones = values.Count(value =>
                isNamed ? field.Read(value.AsSpan()) != Stamp.NoOffset : ZoneField.IsSurelyZone(value)
            );
            return zones > 0 && zones >= MinZoneShare * values.Length;
        }
    }

    /// <summary>A dotted path without its last part.</summary>
    private static string Owner(string name) => name.Substring(0, Math.Max(0, name.LastIndexOf('.')));
}
