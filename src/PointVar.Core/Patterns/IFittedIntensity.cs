using PointVar.Geometry;
using PointVar.Numerics;

namespace PointVar.Patterns;

/// <summary>An intensity that was fitted to a pattern, as the statistics that allow for one see it.</summary>
internal interface IFittedIntensity
{
    /// <summary>The pattern that it was fitted to.</summary>
    PointPattern Pattern { get; }

    /// <summary>λ at a place, in internal units; NaN where it is not defined.</summary>
    double At(Point place);

    /// <summary>Each block's part in the relative error of the fitted intensity, averaged over the window.</summary>
    double[] InfluenceOfBlocks(Sample sample, Grid blocks, Work work);

    /// <summary>The fit cell by cell, from which to draw other patterns.</summary>
    IntensityCells InCells();
}
