using System.Text.RegularExpressions;
using PointVar.IO;
using PointVar.Numerics;

namespace PointVar.Calibration;

/// <summary>
/// The grouping accuracy of -GroupBy Template: the share of messages whose group holds just the messages of their true
/// template. Beside it stands that of masking every word with a digit or a slash.
/// </summary>
internal static class TemplateStudy
{
    private const int Messages = 20_000;

    private static readonly string[] Forms =
    [
        "Accepted password for {name} from {address} port {number} ssh2",
        "Failed password for {name} from {address} port {number} ssh2",
        "Invalid user {name} from {address}",
        "session opened for user {name} by (uid={number})",
        "session closed for user {name}",
        "user created",
        "user deleted",
        "Connection to {host} lost after {number} {unit}",
        "Connection to {host} restored after {number} {unit}",
        "Cannot open {path}: permission denied",
        "Cannot open {path}: no such file",
        "job '{name}' finished in {number} {unit}",
        "event=login user={name} remember={flag}",
        "event=logout user={name} remember={flag}",
        "Evicted session {token} from the cache",
        "Wrote {number} bytes{size} to {path}",
        "Replicating to {addresses}",
        "Lease ends {date}",
    ];

    public static string[] LabelledFiles(string folder) =>
        [.. Directory.GetFiles(folder, "*_structured.csv").OrderBy(path => path, StringComparer.Ordinal)];

    /// <summary>Generated messages, each with the index of its form. Early forms are the commoner.</summary>
    public static (string Message, string Label)[] Generate(int count, Draws draws)
    {
        (string, string) Next(int _)
        {
            int form = Math.Min(draws.Index(Forms.Length), draws.Index(Forms.Length));
            return (
                Regex.Replace(Forms[form], @"\{(\w+)\}", slot => Value(slot.Groups[1].Value, draws)),
                Invariant($"{form}")
            );
        }

        return Arithmetic.Tabulate(count, Next);
    }

    public static string[] TemplatesOf(IEnumerable<string> messages)
    {
        var templates = new Templates(Work.AllCores);
        Template[] learnt = [.. messages.Select(message => templates.Of(message.AsSpan()))];
        templates.Settled();
        return Array.ConvertAll(learnt, template => template.Final.Text);
    }

    public static double Accuracy(string[] groups, string[] labels)
    {
        ILookup<string, string> byGroup = groups.ToLookup(group => group);
        bool IsRight(IGrouping<string, string> members) =>
            members.Distinct().Count() == 1 && byGroup[members.First()].Count() == members.Count();

        IEnumerable<IGrouping<string, string>> byLabel = Enumerable
            .Range(0, labels.Length)
            .GroupBy(i => labels[i], i => groups[i]);
        return byLabel.Where(IsRight).Sum(members => members.Count()) / (double)labels.Length;
    }

    public static void Print() => Print([("Generated", Generate(Messages, Scenario.DrawsFor("Templates", run: 0)))]);

    /// <summary>On loghub's labelled samples, which have the columns Content and EventId.</summary>
    public static void Print(string folder) =>
        Print([.. LabelledFiles(folder).Select(path => (Path.GetFileName(path).Split('_')[0], Read(path)))]);

    private static void Print((string Name, (string Message, string Label)[] Rows)[] samples)
    {
        Table.Start("Templates: grouping accuracy", "Sample", "PointVar", "Masking alone");
        double[][] scores = Array.ConvertAll(samples, sample => Scores(sample.Rows));
        for (int i = 0; i < samples.Length; i++)
        {
            Table.Row([samples[i].Name, .. scores[i].Select(value => Table.Fixed(value, 3))]);
        }

        Table.Row(["**Mean**", .. scores.AddUp().Select(sum => Table.Fixed(sum / samples.Length, 3))]);
    }

    private static double[] Scores((string Message, string Label)[] rows)
    {
        string[] labels = Array.ConvertAll(rows, row => row.Label);
        string[] masked = Array.ConvertAll(rows, row => Regex.Replace(row.Message.Trim(), @"\S*[\d/]\S*", "*"));
        return [Accuracy(TemplatesOf(rows.Select(row => row.Message)), labels), Accuracy(masked, labels)];
    }

    private static (string Message, string Label)[] Read(string path) =>
        InputFile.Whole<(string, string)[]>(path, Work.AllCores, content =>
        {
            var silent = new Notices(Warn: _ => { }, Explain: _ => { }, Work.AllCores);
            Records records = OpenContent
                .Of(content, new ReadOptions { Format = "Csv" }, wanted: null, silent)!
                .Records;
            int message = records.Table.Columns.IndexOf("Content");
            int label = records.Table.Columns.IndexOf("EventId");
            var rows = new List<(string, string)>();
            while (records.Next())
            {
                rows.Add((records.Field(message).ToString(), records.Field(label).ToString()));
            }

            return [.. rows];
        });

    private static string Value(string kind, Draws draws)
    {
        string OneOf(string words) => words.Split(',') is var all ? all[draws.Index(all.Length)] : "";
        string Many(int count, string separator, Func<string> one) =>
            string.Join(separator, Enumerable.Range(0, count).Select(_ => one()));

        return kind switch
        {
            "name" => OneOf("root,admin,alice,bob,backup,deploy,www-data,user7"),
            "number" => Invariant($"{draws.Index(100_000)}"),
            "address" => Invariant($"192.0.2.{draws.Index(256)}"),
            "addresses" => Many(1 + draws.Index(4), ", ", () => Value("address", draws)),
            "host" => OneOf("db.example.com,db2,cache.example.org:6379"),
            "unit" => OneOf("ms,s,seconds"),
            "path" => OneOf(@"/etc/passwd,/var/log/app.log,C:\Temp\a.txt"),
            "flag" => OneOf("true,false"),
            "token" => Many(8, "", () => OneOf("g,h,j,k,m,p,q,r,s,t,v,w,x,y,z")),
            "size" => OneOf(", (2.5 KB), (1 MB)"),
            _ => $"{OneOf("Mon,Tue,Sat")} {OneOf("Jan,May")} 3 04:05:06 2026",
        };
    }
}
