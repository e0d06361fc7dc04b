namespace PointVar.Numerics;

/// <summary>
/// The waves on one side of a box: cos(π m s) for m = 0, 1, 2…, with s from 0 to 1 along the side; or, if periodic,
/// 1 and then the cosine and sine for each even m. Either set is orthogonal.
/// </summary>
internal sealed record WaveAxis(double Origin, double Side, int Count, bool IsPeriodic)
{
    /// <summary>m, the number of half-waves along the side.</summary>
    public int HalfWaves(int wave) => IsPeriodic ? (wave + 1) / 2 * 2 : wave;

    public bool IsSine(int wave) => IsPeriodic && wave > 0 && wave % 2 == 0;

    public double Frequency(int wave) => Math.PI * HalfWaves(wave) / Side;

    /// <summary>Every wave at one coordinate, by turning a unit vector.</summary>
    public void Evaluate(double coordinate, double[] values)
    {
        values[0] = 1;
        if (Count == 1)
        {
            return;
        }

        int wavesPerTurn = IsPeriodic ? 2 : 1;
        double angle = wavesPerTurn * Math.PI * (coordinate - Origin) / Side;
        double turnCos = Math.Cos(angle);
        double turnSin = Math.Sin(angle);

        double cos = 1;
        double sin = 0;
        for (int wave = 1; wave < Count; wave += wavesPerTurn)
        {
            double nextCos = cos * turnCos - sin * turnSin;
            sin = sin * turnCos + cos * turnSin;
            cos = nextCos;

            values[wave] = cos;
            if (IsPeriodic)
            {
                values[wave + 1] = sin;
            }
        }
    }
}
