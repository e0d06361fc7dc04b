namespace PointVar.Tests;

public class CovariateTests : Scratch
{
    [Theory]
    [InlineData("ncols 2\nnrows 2\nxllcorner 0\nyllcorner 10\ncellsize 2\nNODATA_value -1\n3 -1\n1 2\n")]
    [InlineData("NCOLS 2\r\nNROWS 2\r\nXLLCENTER 1\r\nYLLCENTER 11\r\nCELLSIZE 2\r\n3 -9999 1\r\n2")]
    [InlineData("x,y,height\n1,11,1\n3,11,2\n1,13,3\n3,13,NA\n")]
    [InlineData("\"\",x,y,soil\n1,1,11,1\n2,3,11,2\n3,1,13,3\n")]
    [InlineData("x;y;z\n1;13;3,0\n1;11;1,0\n3;11;2,0\n")]
    public void GridsAgree(string text)
    {
        Covariate grid = CovariateReader.Read(Save(text), Utc, Notices);
        Assert.Equal([1, 2, 3, double.NaN, 2, double.NaN], new Point[] { new(0, 10), new(2, 11.9), new(1.9, 14), new(3, 13), new(4, 10), new(4.1, 10) }.Select(grid.At));
    }

    [Fact]
    public void ASeriesHoldsEachValueUntilTheNext()
    {
        Covariate series = CovariateReader.Read(Save("time,wind,heat\n14/03/2026 01:00,9,20\n14/03/2026 00:00,9,10\n"), Utc with { Property = ["heat"] }, Notices);
        Assert.Equal([10, 20, 20], new[] { 0.99, 1, 2 }.Select(hours => series.At(new(hours * TimeSpan.TicksPerHour))));
        Assert.Equal(new DateTime(2026, 3, 14, 2, 0, 0), series.Window.End);
    }

    [Theory]
    [InlineData("ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\n1 2 3\n", "InvalidFile")]
    [InlineData("ncols 1\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 1\nhigh\n", "InvalidValue")]
    [InlineData("x,y,soil\n1,1,clay\n1,2,sand\n2,1,clay\n2,2,clay\n", "InvalidFile")]
    [InlineData("time,a,b\n2026-03-14,1,2\n2026-03-15,1,2\n", "InvalidFile")]
    [InlineData("time,a\n2026-03-14,1\n2026-03-15,2\n2026-03-14,3\n", "InvalidFile")]
    [InlineData("time,a\n2026-03-14,1\n2026-03-15,2\n2026-03-16,warm\n", "InvalidValue")]
    public void DamageIsAnError(string text, string id) => Make.Fails(id, () => CovariateReader.Read(Save(text), Utc, Notices));
}
