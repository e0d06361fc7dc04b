namespace PointVar.IO;

/// <summary>What a JSON text's records are.</summary>
internal enum JsonKind
{
    Object,

    /// <summary>An array of values, as in [1.5, 2].</summary>
    Row,

    /// <summary>A string or a number.</summary>
    Value,
}

/// <summary>Where a JSON text keeps its records. Arrays along the way are looked through, at any depth.</summary>
/// <param name="Keys">Those that lead from a top-level object to the records. Null stands for any key.</param>
internal sealed record JsonPlace(string?[] Keys, JsonKind Kind)
{
    public static JsonPlace TopLevel { get; } = new([], JsonKind.Object);

    /// <summary>
    /// The keys with which records start. An array under another key holds records too if its items do so.
    /// </summary>
    public string[] FirstKeys { get; init; } = [];

    /// <summary>Whether the last key says that its array holds the records, so that no other does.</summary>
    public bool IsExclusive { get; init; }

    public bool IsLike(JsonPlace other) => Kind == other.Kind && Keys.SequenceEqual(other.Keys);
}
