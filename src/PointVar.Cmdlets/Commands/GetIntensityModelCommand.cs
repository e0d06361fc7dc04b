using System.Collections;
using System.Collections.Specialized;

namespace PointVar.Cmdlets;

[Cmdlet(VerbsCommon.Get, "IntensityModel")]
[OutputType(typeof(IntensityModel))]
public sealed class GetIntensityModelCommand : EventCmdlet
{
    [Parameter]
    [ValidateNotNull]
    public IDictionary? Covariate { get; set; }

    [Parameter]
    public SwitchParameter Trend { get; set; }

    [Parameter]
    [ValidateSet("Day", "Week")]
    public string[]? Cycle { get; set; }

    [Parameter]
    [ValidateRange(1, 6)]
    public int? Harmonics { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? GridStep { get; set; }

    [Parameter]
    [ValidateSet("Second", "Minute", "Hour", "Day", "Week")]
    public string Per { get; set; } = "Hour";

    private protected override void Begin()
    {
        base.Begin();
        RefuseUnless(Cycle is not null, "with -Cycle", nameof(Harmonics));
        RefuseUnless(Covariate?.Values.Cast<object?>().Any(value => Bind.Unwrap(value) is ScriptBlock) == true, "with a script block in -Covariate", nameof(GridStep));
    }

    private protected override void Accept(PointPattern pattern)
    {
        var analysis = new Analysis(pattern, Bind.Choice<TimeUnit>(Per), 0.95, Work);
        object[] keys = [.. Covariate?.Keys.Cast<object>() ?? []];
        double? step = Bind.Length(nameof(GridStep), GridStep)?.For(pattern.Window.IsTime);
        var model = new IntensityModel(analysis,
        [
            .. Trend ? Term.Trend(analysis) : [],
            .. Bind.Choices<TimeUnit>(Cycle).OrderBy(cycle => cycle).SelectMany(cycle => Term.Cycle(analysis, cycle, Harmonics ?? (cycle == TimeUnit.Day ? 2 : 3))),
            .. keys.OrderBy(key => Covariate is IOrderedDictionary ? "" : $"{key}", StringComparer.OrdinalIgnoreCase).Select(key => PlaceScript.ToTerm($"{key}", $"The covariate '{key}'", Covariate?[key], analysis, step).Term),
        ]);
        WarnOnce(model.Warning);
        WriteObject(model);
    }
}
