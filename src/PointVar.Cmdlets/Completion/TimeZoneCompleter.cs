using System.Collections;

namespace PointVar.Cmdlets;

internal sealed class TimeZoneCompleter : Completer
{
    protected override IEnumerable<string> Choices(IDictionary bound)
    {
        IEnumerable<string> names = TimeZoneInfo.GetSystemTimeZones().Select(zone => zone.Id);
        return names.Prepend("UTC").Distinct();
    }
}
