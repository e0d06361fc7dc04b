namespace PointVar.IO;

/// <summary>What a source's format or headings say of times that leave it open themselves.</summary>
/// <param name="Zone">Comes before -TimeZone.</param>
/// <param name="Order">That of the program which wrote it. The dates themselves and -Culture come first.</param>
internal sealed record TimeRules(TimeZoneInfo? Zone = null, DateOrders Order = DateOrders.None)
{
    public static TimeRules None { get; } = new();

    /// <summary>That of the first record, if a banner gives it. -Year comes first.</summary>
    public int? FirstYear { get; init; }
}
