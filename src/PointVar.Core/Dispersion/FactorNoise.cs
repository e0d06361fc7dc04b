using PointVar.Numerics;

namespace PointVar.Dispersion;

/// <summary>One tail of the factor by which a level wanders. Its log is Student's t.</summary>
/// <param name="Scale">0 if the level does not wander.</param>
/// <param name="Centre">Below 0, since the usual stretch has less than the mean count.</param>
internal readonly record struct FactorNoise(double Scale, double Freedom, double Centre)
{
    public static readonly FactorNoise None = new(Scale: 0, Freedom: double.PositiveInfinity, Centre: 0);

    /// <summary>The normal score of a log factor so far from the centre.</summary>
    public double Score(double distance) => Tails.ScoreOfStudent(distance / Scale, Freedom);
}
