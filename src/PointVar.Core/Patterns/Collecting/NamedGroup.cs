namespace PointVar.Patterns.Collecting;

/// <summary>What one of several patterns is made of.</summary>
/// <param name="Members">The numbers under which its events were collected.</param>
internal sealed record NamedGroup(string Name, EventGroup Values, int[] Members);
