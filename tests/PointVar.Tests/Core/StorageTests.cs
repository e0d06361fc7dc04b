using PointVar.Patterns;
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

    private static PointPattern Read(string payload) => StoredForm.ReadPattern(payload, Portable.FindZone);
}
