namespace PointVar.Numerics;

/// <summary>
/// The least value of a function that may dip more than once, or be least at an end. Math.NET's searches need a
/// bracket with a single dip inside.
/// </summary>
internal static class Minimum
{
    private const int FirstSpaces = 8;

    /// <summary>Each halves the spacing, which ends near 10⁻⁴ of the range.</summary>
    private const int Halvings = 10;

    public static double Between(Func<double, double> function, double low, double high)
    {
        double spacing = (high - low) / FirstSpaces;
        (double Place, double Value) best = (low, function(low));
        void Try(double place)
        {
            double value = place >= low && place <= high ? function(place) : double.PositiveInfinity;
            if (value < best.Value)
            {
                best = (place, value);
            }
        }

        for (int i = 1; i <= FirstSpaces; i++)
        {
            Try(Math.Min(high, low + i * spacing));
        }

        for (int halving = 0; halving < Halvings; halving++)
        {
            double centre = best.Place;
            spacing /= 2;
            Try(centre - spacing);
            Try(centre + spacing);
        }

        return best.Value;
    }
}
