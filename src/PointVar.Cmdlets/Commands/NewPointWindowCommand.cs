namespace PointVar.Cmdlets;

[Cmdlet(VerbsCommon.New, "PointWindow", DefaultParameterSetName = "Time")]
[OutputType(typeof(PointWindow))]
public sealed class NewPointWindowCommand : PointVarCmdlet
{
    [Parameter(ParameterSetName = "Time", Mandatory = true, Position = 0)]
    public object Start { get; set; } = "";

    [Parameter(ParameterSetName = "Time", Mandatory = true, Position = 1)]
    public object End { get; set; } = "";

    [Parameter(ParameterSetName = "Time")]
    [ArgumentCompleter(typeof(TimeZoneCompleter))]
    public object? TimeZone { get; set; }

    [Parameter(ParameterSetName = "Time")]
    public string? Culture { get; set; }

    [Parameter(ParameterSetName = "Box", Mandatory = true)]
    public object[] Minimum { get; set; } = [];

    [Parameter(ParameterSetName = "Box", Mandatory = true)]
    public object[] Maximum { get; set; } = [];

    [Parameter(ParameterSetName = "Polygon", Mandatory = true)]
    public string Polygon { get; set; } = "";

    [Parameter(ParameterSetName = "Path", Mandatory = true)]
    public string Path { get; set; } = "";

    [Parameter(ParameterSetName = "Box")]
    [Parameter(ParameterSetName = "Polygon")]
    [Parameter(ParameterSetName = "Path")]
    public SwitchParameter Geographic { get; set; }

    private protected override void Finish()
    {
        bool? isGeographic = IsGiven(nameof(Geographic)) ? Geographic.ToBool() : null;
        ReadOptions times = Bind.TimeOptions(TimeZone, null, Culture);
        PointWindow window = ParameterSetName switch
        {
            "Time" => PointWindow.OfTimes(Bind.Instant(nameof(Start), Start, times), Bind.Instant(nameof(End), End, times)),
            "Box" => Box(Bind.Numbers(nameof(Minimum), Minimum), Bind.Numbers(nameof(Maximum), Maximum)),
            "Polygon" => WindowReader.FromText(Polygon, isGeographic),
            _ => WindowReader.FromFile(Files.Single(this, Path, false), isGeographic, Work),
        };
        WarnOnce(window.Warning);
        WriteObject(window);
    }

    /// <summary>A box from longitude 170 to −170 crosses the date line.</summary>
    private PointWindow Box(double[] minimum, double[] maximum)
    {
        if (!Geographic) return PointWindow.OfBox(minimum, maximum);
        if (minimum.Length != 2 || maximum.Length != 2) throw Errors.InvalidParameter($"With -Geographic, -Minimum and -Maximum each need a longitude and then a latitude.");
        return Geography.Project(PointWindow.OfBox(minimum, [maximum[0] + (minimum[0] > 0 && maximum[0] < 0 ? 360 : 0), maximum[1]]));
    }
}
