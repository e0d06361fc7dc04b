using PointVar.Patterns.Storage;

namespace PointVar.Cmdlets;

/// <summary>Restores patterns and windows that crossed remoting, a job or Export-Clixml.</summary>
public sealed class Stored : PSTypeConverter
{
    public override bool CanConvertFrom(PSObject sourceValue, Type destinationType) =>
        sourceValue.TypeNames.Contains("Deserialized." + destinationType.FullName);

    public override object ConvertFrom(
        PSObject sourceValue,
        Type destinationType,
        IFormatProvider formatProvider,
        bool ignoreCase
    ) => destinationType == typeof(PointWindow) ? StoredForm.ReadWindow(Payload(sourceValue)) : Pattern(sourceValue);

    public override bool CanConvertFrom(object sourceValue, Type destinationType) =>
        CanConvertFrom(PSObject.AsPSObject(sourceValue), destinationType);

    public override object ConvertFrom(
        object sourceValue,
        Type destinationType,
        IFormatProvider formatProvider,
        bool ignoreCase
    ) => ConvertFrom(PSObject.AsPSObject(sourceValue), destinationType, formatProvider, ignoreCase);

    public override bool CanConvertTo(object sourceValue, Type destinationType) => false;

    public override object ConvertTo(
        object sourceValue,
        Type destinationType,
        IFormatProvider formatProvider,
        bool ignoreCase
    ) => throw new NotSupportedException();

    /// <summary>Whether the input is a pattern, live or stored.</summary>
    internal static bool IsPattern(PSObject input) =>
        input.BaseObject switch
        {
            PointPattern => true,
            PSCustomObject => input.TypeNames is ["Deserialized.PointVar.PointPattern", ..],
            _ => false,
        };

    internal static PointPattern Pattern(PSObject input) =>
        input.BaseObject as PointPattern ?? StoredForm.ReadPattern(Payload(input), FindZone);

    private static string Payload(PSObject input) => input.Properties["Payload"]?.Value as string ?? "";

    /// <summary>Null for a zone that this machine lacks.</summary>
    private static TimeZoneInfo? FindZone(string name)
    {
        bool isOffset = name is ['+' or '-', ..] or "UTC";
        if (isOffset)
        {
            return WallClock.FindZone(name);
        }

        // On Unix a zone's name is a path, which must not lead out of the zones' folder.
        return name.Contains("..") ? null : Portable.FindZone(name);
    }
}
