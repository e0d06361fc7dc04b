namespace PointVar.IO;

/// <summary>
/// Finds a JSON text's records: the outermost objects that are events, rather than envelopes of events.
/// </summary>
internal sealed class JsonRecordFinder(ReadOptions options)
{
    /// <summary>GeoJSON's key for its records.</summary>
    private const string Features = "features";

    /// <summary>Under these keys, an array holds the events even if the object around it has a time too.</summary>
    private static readonly string[] RecordKeys =
    [
        "records",
        "logrecords",
        "logevents",
        "logs",
        "events",
        "entries",
        "items",
        "hits",
        "rows",
        "results",
        "data",
        "value",
        "values",
    ];

    public JsonPlace Find(JsonOutline root)
    {
        if (NamedPlace(root) is { } named)
        {
            return named;
        }

        var keys = new List<string?>();
        JsonOutline node = root;
        while (node.Kind == JsonKind.Object)
        {
            if (IsMap(node))
            {
                return PlaceOf([.. keys, null], node.Children.Values.First());
            }

            if (InnerRecords(node) is not { } inner)
            {
                break;
            }

            keys.AddRange(inner.Keys);
            node = inner.Node;
        }

        return PlaceOf([.. keys], node);
    }

    private static JsonPlace PlaceOf(string?[] keys, JsonOutline node) =>
        new(keys, node.Kind)
        {
            FirstKeys = [.. node.FirstKeys],
            IsExclusive = keys is [.., { } last] && NamesRecords(last),
        };

    /// <summary>
    /// The last array that -Property leads through, as in incidents.created_at. Null if there is none.
    /// </summary>
    private JsonPlace? NamedPlace(JsonOutline root)
    {
        if (options.Property is not [var name, ..] || NamesItem(root, name))
        {
            return null;
        }

        string[] keys = name.Split('.');
        JsonPlace? place = null;
        JsonOutline? node = root;
        for (int depth = 1; depth < keys.Length && node.Children.TryGetValue(keys[depth - 1], out node); depth++)
        {
            place = node is { IsList: true, Kind: JsonKind.Object } ? PlaceOf([.. keys.Take(depth)], node) : place;
        }

        return place is null ? null : place with { IsExclusive = true };
    }

    /// <summary>The array or map within an object that holds the records; null if the object is one itself.</summary>
    private Branch? InnerRecords(JsonOutline node)
    {
        Branch[] lists = [.. Branches(node).Where(IsCollection).OrderByDescending(list => list.Node.Length)];
        if (Array.Find(lists, list => list.Keys[^1] == Features && list.Node.Objects > 0) is { } features)
        {
            return features;
        }

        if (options.Property is [var name, ..] && NamesItem(node, name))
        {
            return null;
        }

        bool isEvent = IsEvent(node);
        if (Array.Find(lists, HoldsEvents) is { } events)
        {
            return !isEvent || IsEnvelope(node, events) ? events : null;
        }

        if (node.Objects == 1 && Array.Find(lists, IsEmpty) is { } empty)
        {
            return empty;
        }

        // Coordinates with no names, or times that only -TimeFormat can show.
        bool mayHoldRecords = !isEvent && node.Objects == 1;
        return Array.Find(lists, list => mayHoldRecords && IsMostOf(node, list) && !HoldsBareNumbers(list.Node));
    }

    private static bool NamesRecords(string name) => RecordKeys.Append(Features).Contains(ColumnNames.Key(name));

    private static bool IsEmpty(Branch list) =>
        list.Node is { Kind: JsonKind.Value, Values.Count: 0 } && NamesRecords(list.Name);

    private static bool HoldsBareNumbers(JsonOutline list) =>
        list.Kind == JsonKind.Value && list.Values.TrueForAll(Numbers.IsNumber);

    private static bool IsMostOf(JsonOutline node, Branch list) => 2 * list.Node.Length > node.Length;

    /// <summary>As in -Property records.0.time, which takes one item of each array.</summary>
    private static bool NamesItem(JsonOutline node, string name) =>
        name.Split('.', '[', ']').Any(part => part is [>= '0' and <= '9'])
        && node.Children.ContainsKey(name.Split('.', '[')[0]);

    /// <summary>What an object has under paths that lead through no array.</summary>
    private IEnumerable<Branch> Branches(JsonOutline node)
    {
        foreach (KeyValuePair<string, JsonOutline> child in node.Children)
        {
            var branch = new Branch([child.Key], child.Value);
            IEnumerable<Branch> inner = IsCollection(branch) ? [] : Branches(child.Value);
            foreach (
                Branch found in inner
                    .Select(deeper => deeper with { Keys = [child.Key, .. deeper.Keys] })
                    .Prepend(branch)
            )
            {
                yield return found;
            }
        }
    }

    private bool IsCollection(Branch branch) => branch.Node.IsList || IsMap(branch.Node);

    /// <summary>An object whose keys are ids, each with an event that starts as the others do.</summary>
    private bool IsMap(JsonOutline node) =>
        node.Children.Count > 1
        && node.Children.Values.All(child => child is { Objects: 1, IsList: false })
        && node.Children.Values.SelectMany(child => child.FirstKeys).Distinct().Count() == 1
        && !node.Children.Keys.Any(ColumnNames.IsKnown)
        && node.Children.Values.First().Children.Any(field => IsPlace(new Branch([field.Key], field.Value)));

    private bool IsEvent(JsonOutline node) => Branches(node).Any(branch => !branch.Node.IsList && IsPlace(branch));

    private bool HoldsEvents(Branch list) =>
        list.Node.Kind switch
        {
            JsonKind.Value => IsPlace(list) && !(HoldsBareNumbers(list.Node) && !ColumnNames.SaysTime(list.Name)),
            JsonKind.Row => list.Node.Values.Exists(value => IsTime(value) || RecentNumbers.Instance.IsStamp(value)),
            _ => IsMap(list.Node) || IsEvent(list.Node) || Branches(list.Node).Where(IsCollection).Any(HoldsEvents),
        };

    /// <summary>
    /// A single document has the time at which it was made. Among many, the array's name must say more.
    /// </summary>
    private static bool IsEnvelope(JsonOutline node, Branch events)
    {
        bool isNamedAsRecords = RecordKeys.Contains(ColumnNames.Key(events.Name));
        return node.Objects == 1
            ? isNamedAsRecords || IsMostOf(node, events)
            : isNamedAsRecords && IsMostOf(node, events) && events.Node.Objects > node.Objects;
    }

    /// <summary>
    /// Whether a field holds times or coordinates; with -Property, whether it is the one that is named.
    /// </summary>
    private bool IsPlace(Branch field)
    {
        if (options.Property is [var name, ..])
        {
            return field.Node.Values.Count > 0 && ColumnNames.Find([field.Name], name) == 0
                || field.Node is { IsList: true, Kind: JsonKind.Value } && field.Node.Values.Exists(IsTime);
        }

        bool isCoordinate = ColumnNames.SaysCoordinate(field.Name);
        bool IsPlaceValue(string value) =>
            IsTime(value)
            || (isCoordinate && Numbers.IsNumber(value))
            || (ColumnNames.SaysTime(field.Name) && RecentNumbers.Instance.IsStamp(value));

        return field.Node.Values.Exists(IsPlaceValue);
    }

    private bool IsTime(string value) =>
        options.Stamps.Scan(value.AsSpan(), out _) == value.Length && value.Length > 0
        || (options.Stamps.IsUsual && options.Stamps.IsStamp(value));

    private sealed record Branch(string[] Keys, JsonOutline Node)
    {
        public string Name => string.Join(".", Keys);
    }
}
