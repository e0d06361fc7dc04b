using System.Text.Json;

namespace PointVar.Tests;

public class GroupTests : Scratch
{
    /// <summary>Values made of the pieces that names are made of.</summary>
    private static readonly string[] AwkwardValues =
    [
        "",
        "x",
        "y",
        "x, y",
        "x,",
        ",",
        ", y",
        "x,y",
        "\"",
        "\"x",
        "y\"",
        "\"x\"",
        "\"x, y\"",
        "x\", \"y",
        "(none)",
        "\"(none)\"",
        "\"\"\"(none)\"\"\"",
        "(none), x",
    ];

    [Theory]
    [InlineData("web,500", "web, 500")]
    [InlineData("web,", "web, (none)")]
    [InlineData("\"1,5\",5\" disk", "1,5, 5\" disk")]
    [InlineData("\"x, y\",z", "\"x, y\", z")]
    [InlineData("x,\"y, z\"", "x, \"y, z\"")]
    [InlineData("(none),", "\"(none)\", (none)")]
    public void ANameIsQuotedOnlyWhereItCouldBeAnother(string values, string name) =>
        Assert.Equal(name, OnlyName(values, "a", "b"));

    [Theory]
    [InlineData("\"Smith, John\",1", "Smith, John")]
    [InlineData("\"\"\"Bob\"\"\",1", "\"Bob\"")]
    [InlineData(",1", "(none)")]
    [InlineData("(none),1", "\"(none)\"")]
    public void OneValueIsItsOwnName(string values, string name) => Assert.Equal(name, OnlyName(values, "a"));

    [Theory]
    [InlineData("a")]
    [InlineData("a", "b")]
    [InlineData("a", "b", "c")]
    public void DistinctValuesAreDistinctGroupsFromAnySource(params string[] columns)
    {
        string[][] tuples = AllTuples(columns.Length);
        ReadOptions options = GroupedBy(columns) with { Property = ["x"] };
        object?[][] items = [.. tuples.Select((tuple, i) => (object?[])[(double)i, .. tuple])];
        string[] header = ["x", .. columns];
        string csv = string.Concat(items.Prepend(header).Select(CsvRow));
        string json = string.Concat(items.Select(item => JsonRow(header, item)));

        List<PointPattern> fromObjects = ObjectRow.ReadAll(options, Notices, [.. header], items);

        string?[] names = [.. fromObjects.Select(pattern => pattern.Name)];
        Assert.Equal(tuples.Length, names.Distinct().Count());
        Assert.All(fromObjects, pattern => Assert.Equal(1, pattern.Count));
        Assert.Equal(names, ReadFiles(options, Save(csv)).Select(pattern => pattern.Name));
        Assert.Equal(names, ReadFiles(options, Save(json)).Select(pattern => pattern.Name));
    }

    [Fact]
    public void GroupsOfAMatchStayApartAndJoinAcrossFiles()
    {
        const string Log =
            "2026-03-14 09:28:00 starting\n2026-03-14 09:29:00 started\n2026-03-14 09:29:30 ready\n"
            + "2026-03-14 09:30:00 [x, y] [z]\n2026-03-14 09:31:00 [x] [y, z]\n";
        ReadOptions options = GroupedBy("a", "b") with { Match = new RecordFilter(@"\[(?<a>.*)\] \[(?<b>.*)\]") };

        List<PointPattern> patterns = ReadFiles(options, Save(Log), Save(Log));

        Assert.Equal(
            [("\"x, y\", z", 2), ("x, \"y, z\"", 2)],
            patterns.Select(pattern => (pattern.Name, pattern.Count))
        );
    }

    private static ReadOptions GroupedBy(params string[] columns) => Utc with { GroupBy = columns };

    private static string[][] AllTuples(int length)
    {
        if (length == 0)
        {
            return
            [
                [],
            ];
        }

        return
        [
            .. AllTuples(length - 1).SelectMany(_ => AwkwardValues, (tuple, value) => tuple.Append(value).ToArray()),
        ];
    }

    private static string CsvRow(object?[] values)
    {
        IEnumerable<string> escaped = values.Select(value => Invariant($"{value}").Replace("\"", "\"\""));
        return "\"" + string.Join("\",\"", escaped) + "\"\n";
    }

    private static string JsonRow(string[] names, object?[] values) =>
        JsonSerializer.Serialize(names.Zip(values).ToDictionary()) + "\n";

    private string? OnlyName(string values, params string[] columns)
    {
        string text = $"time,a,b\n2026-03-14T09:30:00Z,{values}\n2026-03-14T09:31:00Z,{values}\n";
        return Assert.Single(ReadFiles(GroupedBy(columns), Save(text))).Name;
    }
}
