namespace PointVar.Rates;

/// <summary>The evidence on the ratio of two rates.</summary>
internal abstract record Contrast
{
    /// <summary>The variance of the ratio, over what Poisson events would give.</summary>
    public abstract double Dispersion { get; }

    /// <summary>The part of the dispersion that is due to independent bursts.</summary>
    public virtual double BurstDispersion => Dispersion;

    /// <summary>Two-sided.</summary>
    public abstract double PValue { get; }

    /// <summary>The ratios that the test would not reject. The upper is infinite if the reference is empty.</summary>
    public abstract (double Lower, double Upper) Limits(double tail);
}
