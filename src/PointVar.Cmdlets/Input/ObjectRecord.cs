using System.Collections;
using System.Globalization;

namespace PointVar.Cmdlets;

/// <summary>A piped object, hashtable, array or bare value, seen as a record.</summary>
internal sealed class ObjectRecord(List<string> columns) : Record
{
    private const string BareValue = "Value";
    private const int MostNesting = 2;

    private PSObject _item = new();
    private long _number;

    public override long Line => _number;

    public override ReadOnlySpan<char> Text => string.Join(" ", Names(_item).Select(name => ToText(Read(_item, name)))).AsSpan();

    /// <summary>The paths of an item's values. Only plain data is looked into, since a live object's members can be slow.</summary>
    public static IEnumerable<string> Names(object? item, int depth = 0)
    {
        IEnumerable<string> own = Bind.Unwrap(item) switch
        {
            null or string or ValueType => depth == 0 ? [BareValue] : [],
            IDictionary dictionary => dictionary.Keys.Cast<object>().Select(ToText).OrderBy(key => dictionary is Hashtable ? key : "", StringComparer.Ordinal),
            IList list => Enumerable.Range(0, Math.Min(list.Count, 4)).Select(index => ToText(index)),
            var other when depth == 0 || other is PSObject => PSObject.AsPSObject(item).Properties.Select(property => property.Name),
            _ => [],
        };
        bool isPlain = Bind.Unwrap(item) is IDictionary or PSObject;
        return own.SelectMany(name => (isPlain && depth < MostNesting ? Names(Member(item, name), depth + 1).Select(inner => $"{name}.{inner}") : []).DefaultIfEmpty(name));
    }

    public static object? Read(object? item, string path)
    {
        if (Member(item, path) is { } direct) return direct;
        int dot = path.IndexOf('.');
        return dot > 0 && Member(item, path.Substring(0, dot)) is { } inner ? Read(inner, path.Substring(dot + 1)) : null;
    }

    public static string ToText(object? value) => value switch
    {
        DateTime time => time.ToString("o", CultureInfo.InvariantCulture),
        DateTimeOffset time => time.ToString("o", CultureInfo.InvariantCulture),
        IFormattable { } dated when value.GetType().Name == "DateOnly" => dated.ToString("o", CultureInfo.InvariantCulture),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    public void MoveTo(PSObject item, long number) => (_item, _number) = (item, number);

    public override ReadOnlySpan<char> Field(int column) => ToText(Read(_item, columns[column])).AsSpan();

    public override object? Typed(int column) => Read(_item, columns[column]) switch
    {
        (DateTime or double) and var value => value,
        DateTimeOffset time => time.UtcDateTime,
        float or int or decimal => double.Parse(Field(column).ToString(), CultureInfo.InvariantCulture),
        _ => null,
    };

    private static object? Member(object? item, string name)
    {
        try
        {
            return Bind.Unwrap(Bind.Unwrap(item) switch
            {
                null => null,
                (string or ValueType) and var bare when name == BareValue => bare,
                IDictionary dictionary => dictionary[name],
                IList list when int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out int index) => index < list.Count ? list[index] : null,
                _ => PSObject.AsPSObject(item).Properties[name]?.Value,
            });
        }
        catch (Exception exception) when (exception is GetValueException or ArgumentException)
        {
            return null;
        }
    }
}
