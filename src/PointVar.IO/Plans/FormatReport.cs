using PointVar.Diagnostics;
using PointVar.Patterns.Collecting;

namespace PointVar.IO;

/// <summary>A record of a sample: its time if that is known, and its fields by name.</summary>
internal sealed record SampleRecord(DateTime? Time, (string Name, string Value)[] Fields);

/// <summary>Shows a source's plan, and what it makes of the first records.</summary>
/// <param name="present">Turns a record into what the user is given.</param>
internal sealed class FormatReport(ReadOptions options, Notices notices, Func<SampleRecord, object> present)
{
    private const int SampleSize = 3;

    public EventFormat Describe(Content content)
    {
        var warnings = new WarningLog(notices.Warn);
        string? packing = content.Layers.Length == 0 ? null : string.Join(", ", content.Layers.Select(Packings.Name));
        if (OpenContent.Of(content, options, wanted: null, notices with { Warn = warnings.Add }) is not { } open)
        {
            return new EventFormat(content.Path) { Packing = packing };
        }

        ReadPlan plan = open.Plan;
        Selection? selection = plan.Refusal is null ? plan.Selection : null;
        foreach (
            CodedWarning hint in plan.Refusal is { } refusal
                ? [AsWarning(refusal)]
                : Hints.For(content.Name, plan, options)
        )
        {
            warnings.Add(hint);
        }

        var sample = new Sampling(new Source(content.Name, content.Written, open.Noun), open, selection, options);
        try
        {
            sample.Take(warnings.Add);
        }
        catch (PointVarException fault) when (fault.Fault == Fault.InvalidData)
        {
            warnings.Add(AsWarning(fault));
        }

        return new EventFormat(content.Path)
        {
            Format = plan.Format,
            Packing = packing,
            Encoding = open.Encoding?.WebName,
            Delimiter = plan.Layout is TableLayout { Delimiter: { } mark and not TableSniffer.NoDelimiter }
                ? $"{mark}"
                : null,
            Kind = selection?.Kind.ToString(),
            TimeProperty = selection is { IsTime: true } ? string.Join(", ", plan.SelectedNames) : null,
            TimeZone = selection is { IsTime: true } ? ZoneName(plan, sample.FirstStamp) : null,
            DateOrder = sample.Order == DateOrders.None ? null : sample.Order.ToString(),
            Properties = [.. RecordFields.NamesIn(plan)],
            Sample = [.. sample.Records.Select(present)],
            Warning = warnings.All?.Message,
            WarningCode = warnings.All?.Code,
        };
    }

    /// <summary>What would stop an import does not stop the report on it.</summary>
    private static CodedWarning AsWarning(PointVarException fault) => new(fault.Id, fault.Message);

    private string ZoneName(ReadPlan plan, Stamp first)
    {
        TimeZoneInfo? given = options.Collect.Zone;
        return (
            first.HasZone ? ZoneCodes.Zone(first.Offset, given) : plan.Rules.Zone ?? given ?? TimeZoneInfo.Local
        ).Id;
    }

    /// <summary>
    /// The first readable records. Their year or day order may need the rest of the source to be read.
    /// </summary>
    private sealed class Sampling(Source source, OpenContent open, Selection? selection, ReadOptions options)
    {
        public List<SampleRecord> Records { get; } = [];

        public Stamp FirstStamp { get; private set; } = new() { Offset = Stamp.NoOffset };

        public DateOrders Order { get; private set; }

        public void Take(Action<CodedWarning> warn)
        {
            IO.Records records = open.Records;
            records.Select([.. records.Table.ColumnIndices], needsExactRows: selection is { IsTime: false });
            TimeReader? times = selection is { IsTime: true } ? new TimeReader(selection, records.Table) : null;
            var resolver = new TimeResolver(source, open.Plan.Rules, options, SetTime);
            for (int tried = 0; (WantsMore(tried) || resolver.IsWaiting) && records.Next(); tried++)
            {
                Stamp stamp = default;
                if (records.IsBroken || times?.TryRead(records, out stamp) == false)
                {
                    continue;
                }

                int index = Records.Count < SampleSize ? Keep(records, stamp) : Collector.NoGroup;
                source.Readable++;
                if (times is not null)
                {
                    resolver.Add(stamp, index, count: 1, records.Line);
                }
            }

            TimeResolver.Finish([resolver], options.Year, warn);
            Order = resolver.Order;
        }

        private bool WantsMore(int tried) => Records.Count < SampleSize && tried < Limits.SampleRows;

        private static IEnumerable<(string, string)> FieldsOfLine(Record record, LogFields log) =>
            log.Names.Select(name => (name, Table.Cell(log.Find(name)!.In(record))));

        /// <summary>Returns the record's index, which stands in for its group while the time is settled.</summary>
        private int Keep(IO.Records record, Stamp stamp)
        {
            Table table = record.Table;
            IEnumerable<(string, string)> fields = open.Plan.Layout is LogLayout log
                ? FieldsOfLine(record, new LogFields(log))
                : table.ColumnIndices.Select(column =>
                    (table.Columns[column], Table.Cell(record.Field(column).Trim()))
                );
            FirstStamp = Records.Count == 0 ? stamp : FirstStamp;
            Records.Add(new SampleRecord(Time: null, [.. fields]));
            return Records.Count - 1;
        }

        private void SetTime(long ticks, int index, double count)
        {
            if (index != Collector.NoGroup)
            {
                Records[index] = Records[index] with { Time = new DateTime(ticks, DateTimeKind.Utc) };
            }
        }
    }
}
