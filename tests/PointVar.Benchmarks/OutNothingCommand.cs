using System.Management.Automation;

namespace PointVar.Benchmarks;

/// <summary>The cost of the pipeline itself.</summary>
[Cmdlet(VerbsData.Out, "Nothing")]
public sealed class OutNothingCommand : PSCmdlet
{
    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }
}
