using System.Collections.ObjectModel;
using System.Text.RegularExpressions;
using PointVar.Geometry;
using PointVar.Numerics;
using PointVar.Patterns;
using PointVar.Regression;

namespace PointVar.Cmdlets;

/// <summary>Runs a user's script block at places, on the pipeline's thread.</summary>
internal static class PlaceScript
{
    /// <summary>The block gets the place as $_, and its coordinates or its time as arguments.</summary>
    public static Func<Point, double> OfPlace(ScriptBlock script, string what, PointWindow window) =>
        place => Invoke(script, what, EventRows.RowAt(window, place), ArgumentsAt(window, place));

    /// <summary>The block gets the two places as arguments, and both with their distance as $_.</summary>
    public static Func<Point, Point, double> OfPair(ScriptBlock script, string what, PointWindow window, Units units) =>
        (first, second) =>
        {
            double distance = units.Length((first - second).Length);
            var pair = new Pair(EventRows.RowAt(window, first), EventRows.RowAt(window, second), distance);
            return Invoke(script, what, pair, [pair.First, pair.Second, pair.Distance]);
        };

    /// <summary>
    /// A covariate or a script block as a term, and its exact value at any place. A script block's term is only
    /// sampled on a grid.
    /// </summary>
    public static (Term Term, Func<Point, double> Exact) ToTerm(
        string name,
        string what,
        object? value,
        Analysis analysis,
        double? gridStep = null
    )
    {
        switch (Bind.Unwrap(value))
        {
            case Covariate covariate:
                Term term = Term.Of(name, covariate, analysis);
                return (term, term.At);

            case ScriptBlock script:
                Func<Point, double> exact = OfPlace(script, what, analysis.Pattern.Window);
                return (SampledTerm.Of(name, exact, analysis, gridStep), exact);

            default:
                throw CmdletErrors.NotScriptOrCovariate(what);
        }
    }

    private static object[] ArgumentsAt(PointWindow window, Point place) =>
        window.IsTime ? [window.TimeAt(place.X)] : [.. place.ToArray(window.Region.Dimension).Cast<object>()];

    private static double Invoke(ScriptBlock script, string what, object current, object[] arguments)
    {
        try
        {
            List<PSVariable> variables = [new PSVariable("_", current)];
            Collection<PSObject> output = script.InvokeWithContext(functionsToDefine: null, variables, arguments);
            bool isOneValue = output is [not null];
            if (!isOneValue || (output[0].BaseObject is double number && !number.IsFinite()))
            {
                throw CmdletErrors.ScriptGaveNoNumber(what, output, Describe(current));
            }

            return Bind.Number($"The result of {what}", output[0]);
        }
        catch (RuntimeException exception) when (exception is not PipelineStoppedException)
        {
            throw CmdletErrors.ScriptFailed(what, Describe(current), exception);
        }
    }

    /// <summary>A row's values, without the names of its types.</summary>
    private static string Describe(object row) => Regex.Replace($"{row}", @"\w+ \{", "{");

    private sealed record Pair(object First, object Second, double Distance);
}
