using System.Collections;

namespace PointVar.Cmdlets;

internal sealed class TimeFormatCompleter : Completer
{
    protected override IEnumerable<string> Choices(IDictionary bound) => NumericTimes.Names;
}
