using System.Collections;

namespace PointVar.Cmdlets;

internal sealed class FormatCompleter : Completer
{
    protected override IEnumerable<string> Choices(IDictionary bound) => Format.Names;
}
