namespace PointVar.Cmdlets;

/// <summary>Runs a user's script block at places, on the pipeline's thread.</summary>
internal static class PlaceScript
{
    /// <summary>The block gets the place as $_, and its coordinates or its time as arguments.</summary>
    public static Func<Point, double> OfPlace(ScriptBlock script, string what, PointWindow window) => place => Invoke(
        script,
        what,
        EventRows.RowAt(window, place),
        window.IsTime ? [window.TimeAt(place.X)] : [.. place.ToArray(window.Region.Dimension).Cast<object>()]);

    /// <summary>A covariate or a script block as a term, with its value at any place, which for a script block is not the grid's.</summary>
    public static (Term Term, Func<Point, double> Exact) ToTerm(string name, string what, object? value, Analysis analysis, double? gridStep = null) => Bind.Unwrap(value) switch
    {
        Covariate covariate when Term.Of(name, covariate, analysis) is var term => (term, term.At),
        ScriptBlock script when OfPlace(script, what, analysis.Pattern.Window) is var exact => (SampledTerm.Of(name, exact, analysis, gridStep), exact),
        _ => throw Errors.InvalidParameter($"{what} must be a script block, or a covariate from Import-Covariate."),
    };

    /// <summary>The block gets the two places as arguments, and both with their distance as $_.</summary>
    public static Func<Point, Point, double> OfPair(ScriptBlock script, string what, PointWindow window, Units units) => (a, b) =>
    {
        var pair = new Pair(EventRows.RowAt(window, a), EventRows.RowAt(window, b), units.Length((a - b).Length));
        return Invoke(script, what, pair, [pair.First, pair.Second, pair.Distance]);
    };

    private static double Invoke(ScriptBlock script, string what, object current, object[] arguments)
    {
        try
        {
            System.Collections.ObjectModel.Collection<PSObject> output = script.InvokeWithContext(null, [new("_", current)], arguments);
            if (output is [{ BaseObject: double.NegativeInfinity or double.PositiveInfinity or double.NaN } or null] or not [_])
                throw Errors.InvalidParameter($"{what} must give one finite number, but gave '{string.Join(" ", output)}' at {Describe(current)}.");
            return Bind.Number($"The result of {what}", output[0]);
        }
        catch (RuntimeException exception) when (exception is not PipelineStoppedException)
        {
            throw new PointVarException("ScriptFailed", Fault.InvalidArgument, $"{what} failed at {Describe(current)}: {exception.Message}", exception);
        }
    }

    /// <summary>A row's values, without the names of its types.</summary>
    private static string Describe(object row) => System.Text.RegularExpressions.Regex.Replace($"{row}", @"\w+ \{", "{");

    private sealed record Pair(object First, object Second, double Distance);
}
