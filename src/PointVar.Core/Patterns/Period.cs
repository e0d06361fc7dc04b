namespace PointVar.Patterns;

/// <summary>The instants from a start up to an end, which is excluded, in UTC ticks.</summary>
internal readonly record struct Period(long Start, long End)
{
    public long Length => End - Start;

    public override string ToString() => $"{Units.Instant(Start)} to {Units.Instant(End)}";
}
