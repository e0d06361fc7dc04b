using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Simulation;

namespace PointVar.Calibration;

/// <summary>A source that gives Poisson events while on, with exponential spells on and off.</summary>
/// <param name="Rate">The mean rate, over both kinds of spell.</param>
/// <param name="Cycles">The mean number of spells on in a unit of length.</param>
internal sealed record OnOffModel(double Rate, double Cycles, double ShareOn) : ProcessModel(1)
{
    public override double Intensity => Rate;

    public override double Dispersion => 1 + 2 * Rate * (1 - ShareOn).Squared() / Cycles;

    protected override void Generate(Region region, Draws draws, Work work, Action<Point> emit)
    {
        bool isOn = draws.Uniform() < ShareOn;
        double start = region.Minimum.X;
        while (start < region.Maximum.X)
        {
            double shareOfCycle = isOn ? ShareOn : 1 - ShareOn;
            double end = start + draws.Exponential(shareOfCycle / Cycles);

            int events = isOn ? draws.Count((end - start) * Rate / ShareOn) : 0;
            for (int i = 0; i < events; i++)
            {
                emit(new Point(draws.Uniform(start, end)));
            }

            start = end;
            isOn = !isOn;
        }
    }
}
