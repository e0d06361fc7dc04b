using System.Collections.Concurrent;
using MathNet.Numerics.Integration;

namespace PointVar.Numerics;

/// <summary>Gauss–Legendre rules, kept by order because Math.NET remembers only the last that it computed.</summary>
internal static class Quadrature
{
    private static readonly ConcurrentDictionary<int, (double Node, double Weight)[]> Rules = new();

    /// <summary>Nodes and weights on [0, 1].</summary>
    public static (double Node, double Weight)[] Rule(int order) => Rules.GetOrAdd(order, ComputeRule);

    public static double Integrate(Func<double, double> function, double from, double to, int order)
    {
        double sum = 0;
        foreach ((double node, double weight) in Rule(order))
        {
            sum += weight * function(from + node * (to - from));
        }

        return sum * (to - from);
    }

    private static (double Node, double Weight)[] ComputeRule(int order)
    {
        if (order == 1)
        {
            return [(Node: 0.5, Weight: 1)];
        }

        var rule = new GaussLegendreRule(0, 1, order);
        return Arithmetic.Tabulate(order, i => (Node: rule.GetAbscissa(i), Weight: rule.GetWeight(i)));
    }
}
