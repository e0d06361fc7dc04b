namespace PointVar.Patterns;

internal enum PatternKind
{
    Time,
    Line,
    Plane,
    Space,
    Geographic,
}

internal static class PatternKinds
{
    public static int Dimension(this PatternKind kind) =>
        kind switch
        {
            PatternKind.Time or PatternKind.Line => 1,
            PatternKind.Space => 3,
            _ => 2,
        };

    public static PatternKind OfDimension(int dimension) =>
        dimension switch
        {
            1 => PatternKind.Line,
            2 => PatternKind.Plane,
            _ => PatternKind.Space,
        };
}
