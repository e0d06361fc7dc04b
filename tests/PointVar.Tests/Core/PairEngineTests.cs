namespace PointVar.Tests;

public class PairEngineTests
{
    private static readonly RadialFunction[] Functions = [new StepFunction(2.5), new ConeFunction(1.7), new ParabolaFunction(2, 0.6), new VarianceRequest(Estimator.ProductDensity).Weight(1, 2)];

    [Theory]
    [InlineData(1, 300, false)]
    [InlineData(1, 2000, false)]
    [InlineData(2, 500, false)]
    [InlineData(2, 500, true)]
    [InlineData(3, 500, false)]
    [InlineData(3, 500, true)]
    public void AgreesWithBruteForce(int dimension, int events, bool isPortable)
    {
        PointPattern pattern = Make.Clustered(Make.Box(dimension), events, hasTies: true);
        (PointSet points, Region box) = pattern.Sample;
        static double Mark(Point point) => 2 + Math.Sin(point.X);
        var request = new PairRequest(pattern.Sample, Functions, EdgeCorrection.Translation) { UsePortableVectors = isPortable };
        double[][] totals = PairSums.ByGroup(request, Work.AllCores);
        double[][] halves = PairSums.ByGroup(request with { Marks = Arithmetic.Tabulate(points.Length, i => Mark(points[i])), Groups = Arithmetic.Tabulate(points.Length, i => points[i].X < 5 ? 0 : 1), GroupCount = 2 }, Work.AllCores);
        for (int i = 0; i < Functions.Length; i++)
        {
            double Term(Point x, Point y) => (y - x).Length <= Functions[i].Range ? Functions[i].At((y - x).Length) / box.Overlap(y - x) : 0;
            Make.Close(pattern.Events().OverPairs(Term), totals[i][0]);
            Make.Close(pattern.Events().OverPairs((x, y) => x.X < 5 ? Mark(x) * Mark(y) * Term(x, y) : 0), halves[i][0]);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void TheThreadCountChangesNoBit(int dimension)
    {
        Sample sample = Make.Clustered(Make.Box(dimension), dimension == 1 ? 80_000 : 9000).Sample;
        double[] Sums(int threads) => PairSums.Totals(sample, Functions[..3], EdgeCorrection.Isotropic, new(threads, null, CancellationToken.None));
        Assert.Equal(Sums(1), Sums(5));
    }

    [Fact]
    public void APairAtExactlyTheRangeCounts()
    {
        var lattice = new Sample(PointSet.From(2, [.. Enumerable.Range(0, 100).Select(i => new Point(i % 10 * 0.1, i / 10 * 0.1))]), new Box(2, default, new(1, 1)));
        Make.Close(360, PairSums.Totals(lattice, [new StepFunction(0.1)], EdgeCorrection.None, Make.Serial)[0]);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(0)]
    public void SphereSharesAgreeWithSampling(int dimension)
    {
        Region region = (dimension == 0 ? Make.Holed : Make.Box(dimension)).Region;
        Point[] events = Make.Clustered(dimension == 0 ? Make.Holed : Make.Box(dimension), 60).Events();
        const int Samples = 20_000;
        Point Direction(int i) => region.Dimension == 2
            ? new(Math.Cos(2 * Math.PI * i / Samples), Math.Sin(2 * Math.PI * i / Samples))
            : (Math.Sqrt(1 - (2 * (i + 0.5) / Samples - 1).Squared()) * new Point(Math.Cos(2.399963 * i), Math.Sin(2.399963 * i))) with { Z = 2 * (i + 0.5) / Samples - 1 };
        foreach (Point centre in events.Append(region.Minimum))
            Assert.Equal(Enumerable.Range(0, Samples).Count(i => region.Contains(centre + 5 * Direction(i))) / (double)Samples, region.SphereShareAbout(centre, 5)?.At(5) ?? 1, 0.002);
    }

    [Fact]
    public void HoursOfWorkAreRefusedAndCancellationIsHeard()
    {
        Sample sample = Make.Clustered(Make.Box(2), 100_000).Sample;
        Make.Fails("RequestTooLarge", () => PairSums.ForEachPair(sample, 10, 1e5, Make.Serial, (_, _) => { }));
        Assert.Throws<OperationCanceledException>(() => PairSums.Totals(sample, Functions, EdgeCorrection.None, new(2, null, new(true))));
    }
}
