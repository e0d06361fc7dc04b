namespace PointVar.IO;

/// <summary>What a column's name says about its content.</summary>
internal static class ColumnNames
{
    private static readonly string[] OwnTimes =
    [
        "timestamp", "time", "timecreated", "timegenerated", "eventtime", "eventtimestamp", "datetime", "dateandtime", "realtimetimestamp", "ts", "t", "date", "eventdate",
        "origintime", "logtime", "timeutc", "utc", "occurredat", "occurred", "when", "zeit", "zeitstempel", "datum", "datumunduhrzeit", "fecha", "epoch", "timemillis",
    ];

    private static readonly string[] LaterTimes = ["updat", "modif", "chang", "ingest", "receiv", "index", "expir", "export", "process", "written", "last", "end", "clos", "resolv", "due", "build", "boot", "birth"];
    private static readonly string[] TimeWords = ["time", "date", "epoch", "unix", "ticks", "created", "serial"];
    private static readonly string[] DurationWords = ["taken", "elapsed", "duration", "response", "uptime", "cpu", "monotonic", "timeout", "latency", "runtime", "total", "number", "zone"];

    public static string[] Longitudes { get; } = ["longitude", "lon", "lng", "long", "decimallongitude", "londd", "longitudedeg"];

    public static string[] Latitudes { get; } = ["latitude", "lat", "decimallatitude", "latdd", "latitudedeg"];

    public static string[][] Axes { get; } = [["x", "easting", "xcoord", "xm", "utmx", "gx", "posx"], ["y", "northing", "ycoord", "ym", "utmy", "gy", "posy"], ["z", "zcoord", "zm", "posz"]];

    /// <summary>The last part of a dotted path, in lower case, with letters and digits only.</summary>
    public static string Key(string name) => name switch
    {
        "geometry.coordinates.0" => "longitude",
        "geometry.coordinates.1" => "latitude",
        _ when name.EndsWith(".value", StringComparison.OrdinalIgnoreCase) || name.EndsWith(".$date", StringComparison.Ordinal) => Key(name.Substring(0, name.Length - 6)),
        _ => new([.. name.Substring(name.TrimEnd('.').LastIndexOf('.') + 1).ToLowerInvariant().Where(char.IsLetterOrDigit)]),
    };

    /// <summary>Lowest for the event's own time, and highest for a time at which something later happened to the record.</summary>
    public static int TimeRank(string name)
    {
        string key = Key(name);
        return OwnTimes.Contains(key) ? (key is "date" or "datum" ? 1 : 0) : LaterTimes.Any(key.Contains) ? 3 : 2;
    }

    /// <summary>Whether numbers under this name may be times.</summary>
    public static bool SaysTime(string name)
    {
        string key = Key(name);
        bool endsInAt = name.EndsWith("_at", StringComparison.OrdinalIgnoreCase) || name.EndsWith("At", StringComparison.Ordinal) || name.EndsWith("_ts", StringComparison.OrdinalIgnoreCase);
        return (OwnTimes.Contains(key) || endsInAt || TimeWords.Any(word => key.Contains(word) && (word != "serial" || key.Contains("excel")))) && !DurationWords.Any(key.Contains);
    }

    public static bool SaysUtc(string name) => Key(name) is var key && (key.EndsWith("utc", StringComparison.Ordinal) || key.StartsWith("utc", StringComparison.Ordinal) || key.EndsWith("gmt", StringComparison.Ordinal));

    public static bool IsKnown(string name) => SaysTime(name) || Axes.Append(Longitudes).Append(Latitudes).Any(names => names.Contains(Key(name)));

    /// <summary>By exact name, then ignoring case, then as the end of one dotted path; −1 if there is none.</summary>
    public static int Find(List<string> columns, string name)
    {
        int found = columns.IndexOf(name);
        if (found < 0) found = columns.FindIndex(column => column.Equals(name.Replace('[', '.').Replace("]", ""), StringComparison.OrdinalIgnoreCase) || column.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (found < 0) found = columns.FindIndex(column => column.Equals("properties." + name, StringComparison.OrdinalIgnoreCase));
        if (found < 0 && name.ToUpperInvariant() is "LONGITUDE" or "LATITUDE") found = columns.FindIndex(column => Key(column).Equals(name, StringComparison.OrdinalIgnoreCase));
        Predicate<string> endsSo = column => column.EndsWith("." + name, StringComparison.OrdinalIgnoreCase);
        return found >= 0 || columns.FindIndex(endsSo) != columns.FindLastIndex(endsSo) ? found : columns.FindIndex(endsSo);
    }
}
