using PointVar.Geometry;
using PointVar.Patterns;

namespace PointVar;

/// <summary>A row that belongs to one time or place.</summary>
public abstract class PlacedResult : AnalysisResult
{
    private protected PlacedResult(Analysis analysis, Point place)
        : base(analysis)
    {
        Window = analysis.Pattern.Window;
        (Time, X) = Window.Locate(place.X);
    }

    public DateTime? Time { get; }

    public double? X { get; }

    internal PointWindow Window { get; }
}
