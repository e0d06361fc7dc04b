namespace PointVar.Simulation;

/// <summary>Each event triggers a Poisson number of others, of mean <paramref name="Branching"/>, after exponential delays.</summary>
internal sealed record HawkesModel(double Rate, double Branching, double MeanDelay) : ProcessModel(1)
{
    public override double Intensity => Rate;

    public override double Dispersion => 1 / (1 - Branching).Squared();

    protected override void Generate(Region region, Draws draws, Work work, Action<Point> emit)
    {
        // A cascade dies away at the rate (1 − branching)/delay, so this warm-up leaves e⁻²⁰ of the intensity out.
        double warmUp = 20 * MeanDelay / (1 - Branching);
        var pending = new Stack<double>();
        foreach (Point immigrant in Scatter(region, warmUp, Rate * (1 - Branching), 1 / (1 - Branching), draws))
        {
            for (pending.Push(immigrant.X); pending.Count > 0;)
            {
                double time = pending.Pop();
                if (time > region.Maximum.X) continue;
                emit(new(time));
                for (int child = draws.Count(Branching); child > 0; child--) pending.Push(time + draws.Exponential(MeanDelay));
            }
        }
    }
}
