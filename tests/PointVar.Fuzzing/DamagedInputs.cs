using System.Text;
using PointVar.Numerics;

namespace PointVar.Fuzzing;

/// <summary>Small inputs of every format and packing, damaged at random.</summary>
internal static class DamagedInputs
{
    private const int Seed = 15;

    private static readonly TimeSpan Allowed = TimeSpan.FromSeconds(10);

    /// <summary>Kinds that the writers of events do not make.</summary>
    private static readonly string[] OtherTexts =
    [
        "lat,lon,count\n35.1,-97.2,1\n36.5,-98.1,\"1,000\"\nTotal,1,2\n",
        "Id   Time              Note\n--   ----              ----\n"
            + " 1   Mar 14 09:30:00   a b\n22   Mar 15 09:30:00   c\n",
        "Year,Month,Day,Hour,tz\n2026,3,14,9.5,+02:00\n2026,Mar,15,10,Europe/Berlin\n",
        "Date;Time (CET)\n260314;093000\n260315;100000\n",
        "\"(PDH-CSV 4.0) (Pacific Standard Time)(480)\",a\n03/14/26 9:5:7 AM,1\n20260314100507.000000+060,2\n",
        "{\"a\":{\"x\":{\"t\":\"2026-W11-6T09:30Z\"},\"y\":{\"t\":\"/Date(1773480600000)/\"}}}",
        "{\"features\":[{\"geometry\":{\"coordinates\":[1,2]},\"M\":[72,105]},\n"
            + "{\"geometry\":{\"coordinates\":[3,4]}}]}",
        "{\"time\":[1773480600,1773480700],\"v\":[[\"1773480600000\",\"a\"]]}\n{\"time\":[]}\n",
        "@4000000069b52a220000000a up\n260314  9:05:07 a\n[03.14 09:05:07] b\n<34>1 2026-03-14T09:05:07Z c\n",
        "**********************\nCommand start time: 20260314090507\n**********************\nPS> a\n",
        "a~  $$<SMS><03-14-2026 04:05:07.123+300><thread=4 (0x4)>\nb  $$<SMS><03-15-2026 04:05:07.123--60><thread=4>\n",
        "::1 - - [14/Mar/2026:09:05:07 +0000] \"GET /a/1?b=c HTTP/1.1\" 200 - \"-\" \"d\\\"\"\n",
        "<34>1 2026-03-14T09:05:07Z h p[1]: - [a b=\"c\"] ERROR [x] a.B: {\"k\":1} k='v' 2 (3 kB)\n",
        "date=2026-03-14 time=11:05:07 tz=\"+0200\"\n\u001b[32m- 2019.03.14 n0 Mar 14 09:05:07 \u001b[0ma\n",
    ];

    private static readonly ReadOptions[] Options =
    [
        Judge.Utc,
        Judge.Utc with
        {
            Match = new("(?<g>ö|a,b)"),
            GroupBy = ["g"],
        },
        Judge.Utc with
        {
            GroupBy = ["Template", "Message", "File"],
        },
        Judge.Utc with
        {
            GroupBy = ["Level", "Host", "Program", "Client", "Method", "Path", "Query", "Bytes", "UserAgent", "tz"],
            NotMatch = new("ok"),
            CountsOnsets = true,
        },
        Judge.Utc with
        {
            Property = ["time"],
        },
        Judge.Utc with
        {
            CountProperty = "count",
            Year = 9998,
        },
    ];

    public static void Try(Judge judge, int runs)
    {
        var time = new DateTime(2026, 3, 14, 9, 30, 0, DateTimeKind.Utc);
        Logged[] events = [new(time, "ok"), new(time.AddHours(1), "a,\"b\"\n\tat Größe"), new(time.AddDays(1), "c; d")];
        string[] texts = [.. EventWriters.All.Values.Select(write => write(events)), .. OtherTexts];
        byte[] log = Encoding.UTF8.GetBytes(texts[0]);
        byte[][] packed =
        [
            [.. Pack.Gzip(log), .. Pack.Gzip(log)],
            Pack.Bzip2(log),
            Pack.Zstd(log),
            Pack.Zip(("a", log), ("b", Pack.Gzip(log))),
            Pack.Tar(time, ("a", log), ("b", Pack.Zip(("c", log)))),
            Pack.Workbook(["<c><v>1</v></c><c s='1'><v>46095</v></c>", "<c><v>2</v></c><c s='1'><v>46096</v></c>"]),
            [0xFF, 0xFE, .. Encoding.Unicode.GetBytes(texts[0]), .. log],
        ];

        var draws = new Draws(Seed, 0);
        for (int run = 0; run < runs; run++)
        {
            IEnumerable<string> damaged = texts.Select(text => Mangler.Mangle(MaybeJoined(text), draws));
            foreach (
                byte[] input in damaged
                    .Select(Encoding.UTF8.GetBytes)
                    .Concat(packed.Select(bytes => Mangler.Mangle(bytes, draws)))
            )
            {
                File.WriteAllBytes(judge.Path, input);
                ReadOptions options = draws.Index(8) == 0 ? WithAnyFormat() : Options[Math.Max(0, draws.Index(6) - 2)];
                judge.Try("An import", Allowed, path => Judge.ReadEvents(path, options));
                judge.Try("A report", Allowed, path => Describe(path, options));
            }
        }

        string MaybeJoined(string text) => draws.Index(5) == 0 ? text + texts[draws.Index(texts.Length)] + text : text;

        ReadOptions WithAnyFormat() => Judge.Utc with { Format = Format.All[draws.Index(Format.All.Length)].Name };
    }

    private static string Describe(string path, ReadOptions options)
    {
        var report = new FormatReport(options, Judge.Silent, present: record => record);
        InputFile.ForEach(path, Judge.Silent.Work, content => report.Describe(content));
        return "described";
    }
}
