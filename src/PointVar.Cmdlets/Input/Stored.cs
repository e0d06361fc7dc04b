namespace PointVar.Cmdlets;

/// <summary>Restores patterns and windows that crossed remoting, a job or Export-Clixml.</summary>
public sealed class Stored : PSTypeConverter
{
    public override bool CanConvertFrom(PSObject sourceValue, Type destinationType) => sourceValue.TypeNames.Contains("Deserialized." + destinationType.FullName);

    public override object ConvertFrom(PSObject sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
        destinationType == typeof(PointWindow) ? StoredForm.ReadWindow(Payload(sourceValue)) : Pattern(sourceValue);

    public override bool CanConvertFrom(object sourceValue, Type destinationType) => CanConvertFrom(PSObject.AsPSObject(sourceValue), destinationType);

    public override object ConvertFrom(object sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
        ConvertFrom(PSObject.AsPSObject(sourceValue), destinationType, formatProvider, ignoreCase);

    public override bool CanConvertTo(object sourceValue, Type destinationType) => false;

    public override object ConvertTo(object sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) => throw new NotSupportedException();

    internal static bool IsPattern(PSObject input) => input.BaseObject is PSCustomObject && input.TypeNames is ["Deserialized.PointVar.PointPattern", ..];

    internal static PointPattern Pattern(PSObject input) => input.BaseObject as PointPattern ?? StoredForm.ReadPattern(Payload(input), FindZone);

    private static string Payload(PSObject input) => input.Properties["Payload"]?.Value as string ?? "";

    private static TimeZoneInfo? FindZone(string name) => name is ['+' or '-', ..] or "UTC" ? WallClock.FindZone(name) : name.Contains("..") ? null : Portable.FindZone(name);
}
