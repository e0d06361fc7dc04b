using PointVar.Geometry;
using PointVar.Numerics;

namespace PointVar.Simulation;

/// <summary>Each event triggers a Poisson number of others, after exponential delays.</summary>
/// <param name="Branching">The mean number that one event triggers directly; below 1.</param>
internal sealed record HawkesModel(double Rate, double Branching, double MeanDelay) : ProcessModel(1)
{
    /// <summary>
    /// A cascade dies away at the rate (1 − branching)/delay, so this warm-up leaves e⁻²⁰ of the intensity out.
    /// </summary>
    private const double WarmUpDecayTimes = 20;

    public override double Intensity => Rate;

    public override double Dispersion => 1 / (1 - Branching).Squared();

    protected override void Generate(Region region, Draws draws, Work work, Action<Point> emit)
    {
        double warmUp = WarmUpDecayTimes * MeanDelay / (1 - Branching);
        double immigrantRate = Rate * (1 - Branching);
        double cascadeSize = 1 / (1 - Branching);
        var pending = new Stack<double>();

        foreach (Point immigrant in Scatter(region, warmUp, immigrantRate, cascadeSize, draws))
        {
            pending.Push(immigrant.X);
            EmitCascade(pending, region.Maximum.X, draws, emit);
        }
    }

    /// <summary>Emits the pending events and all their descendants up to the end, depth first.</summary>
    private void EmitCascade(Stack<double> pending, double end, Draws draws, Action<Point> emit)
    {
        while (pending.Count > 0)
        {
            double time = pending.Pop();
            if (time > end)
            {
                continue;
            }

            emit(new Point(time));
            int children = draws.Count(Branching);
            for (int child = 0; child < children; child++)
            {
                pending.Push(time + draws.Exponential(MeanDelay));
            }
        }
    }
}
