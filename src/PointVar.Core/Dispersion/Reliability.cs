namespace PointVar.Dispersion;

/// <summary>How much evidence every estimate of a dispersion needs, and how readily it warns.</summary>
internal static class Reliability
{
    /// <summary>Fewer events cannot show that they are more regular than Poisson. Study: Rate, 5 events.</summary>
    public const int MinEvents = 20;

    /// <summary>With fewer independent bursts, the size of a typical one is a guess. Study: Rate, 20 bursts.</summary>
    public const double MinBursts = 5;

    /// <summary>How seldom a steady process may draw a warning of a trend or a cycle. Study: Rate, warned.</summary>
    public const double WarningLevel = 0.002;
}
