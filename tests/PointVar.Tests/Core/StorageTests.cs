using PointVar.Patterns;
using PointVar.Patterns.Collecting;
using PointVar.Patterns.Storage;

namespace PointVar.Tests;

public class StorageTests
{
    [Fact]
    public void EveryKindOfPatternSurvivesStorage()
    {
        PointWindow geographic = Geography.Project(PointWindow.OfBox([-98, 35], [-97.9, 35.1]));
        PointPattern[] patterns =
        [
            Hosts.Inferred(0, 5),
            Make.Times(1, []),
            Gaps.Collect(Gaps.Records(perHour: 5, hours: 31), Gaps.Uneven),
            Gaps.Collect(Gaps.Records(perHour: 5, hours: 31), Gaps.Window((0, 99))),
            Gaps.Collect(Gaps.Records(perHour: 5, hours: 31), new CollectOptions { MaxGap = TimeSpan.TicksPerMinute }),
            Make.Times(3, 99, _ => 99),
            Make.Clustered(Make.Box(3), 50, hasTies: true),
            Make.Clustered(Make.Holed, 50),
            Make.Clustered(geographic, 50),
        ];

        foreach (PointPattern pattern in patterns)
        {
            PointPattern back = Read(pattern.Payload);

            Assert.Equal(pattern.Events(), back.Events());
            Assert.Equal(pattern.Name, back.Name);
            Assert.Equal(pattern.Kind, back.Kind);
            Assert.Equal(pattern.Window.Size, back.Window.Size);
            Assert.Equal(pattern.Window.Watched, back.Window.Watched);
            Assert.Equal(pattern.Warning, back.Warning);
            Assert.Equal(pattern.Start, back.Start);
            Assert.Equal(pattern.IsWindowInferred, back.IsWindowInferred);
            Assert.Equal(pattern.TimeZone, back.TimeZone);
        }
    }

    [Fact]
    public void APayloadThatIsCutOrAlteredAnywhereIsRefused()
    {
        const int HeaderLength = 11;
        string payload = Hosts.Watched(0, 5).Payload;
        for (int i = HeaderLength; i < payload.Length; i++)
        {
            string cut = payload[..i];
            string altered = payload.Remove(i, 1).Insert(i, payload[i] == 'A' ? "B" : "A");

            Make.Fails("DamagedPattern", () => Read(cut));
            Make.Fails("DamagedPattern", () => Read(altered));
        }
    }

    [Fact]
    public void ANewerPayloadIsRefused()
    {
        string newer = Hosts.Watched(0, 5).Payload.Replace(":2:", ":3:");

        Make.Fails("NewerPattern", () => Read(newer));
    }

    [Fact]
    public void AnUnknownSectionIsSkippedUnlessItIsEssential()
    {
        PointPattern pattern = Hosts.Watched(0, 5);

        Assert.Equal(pattern.Events(), ReadWithSection(pattern, "groups", isEssential: false).Events());
        Assert.Contains(
            "groups",
            Make.Fails("NewerPattern", () => ReadWithSection(pattern, "groups", isEssential: true))
        );
    }

    [Theory]
    [InlineData("window")]
    [InlineData("gaps")]
    public void ARepeatedOrSenselessSectionIsDamage(string tag) =>
        Make.Fails("DamagedPattern", () => ReadWithSection(Hosts.Watched(0, 5), tag, isEssential: true));

    private static PointPattern ReadWithSection(PointPattern pattern, string tag, bool isEssential)
    {
        using var record = new MemoryStream();
        using var writer = new BinaryWriter(record);
        Sections.Write(writer, tag, isEssential, content => content.Write(new byte[] { 1, 0, 0 }));
        StoredSections.Write(writer, pattern);
        Sections.WriteEnd(writer);

        record.Position = 0;
        return StoredSections.ReadPattern(new Sections(new BinaryReader(record)), Portable.FindZone);
    }

    private static PointPattern Read(string payload) => StoredForm.ReadPattern(payload, Portable.FindZone);
}
