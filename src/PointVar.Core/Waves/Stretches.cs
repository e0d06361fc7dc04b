using System.Runtime.CompilerServices;
using PointVar.Numerics;
using PointVar.Patterns;

namespace PointVar.Waves;

/// <summary>A rate for each stretch times a weight for each phase, fitted to the counts, and the noise left.</summary>
internal sealed class Stretches
{
    /// <summary>Iterative proportional fitting of a two-way table has settled by then.</summary>
    private const int FittingRounds = 20;

    private readonly IReadOnlyList<Stretch> _stretches;
    private readonly double[] _phaseEvents;

    public Stretches(IReadOnlyList<Stretch> stretches, int phases)
    {
        _stretches = stretches;
        _phaseEvents = new double[phases];
        double[][] lengths = Arithmetic.Tabulate(stretches.Count, _ => new double[phases]);
        for (int i = 0; i < stretches.Count; i++)
        {
            Timeline line = stretches[i].Line;
            for (int piece = stretches[i].From; piece < stretches[i].To; piece++)
            {
                lengths[i][line.Phases[piece]] += line.Lengths[piece];
                _phaseEvents[line.Phases[piece]] += line.Counts[piece];
            }
        }

        PhaseWeights = Arithmetic.Tabulate(phases, _ => 1.0);
        for (int round = 0; round < FittingRounds && phases > 1; round++)
        {
            PhaseWeights = Refit(lengths, PhaseWeights);
        }
    }

    public double[] PhaseWeights { get; }

    public double PhaseLogLikelihood =>
        _phaseEvents.Select((events, phase) => events > 0 ? events * Math.Log(PhaseWeights[phase]) : 0).Sum();

    /// <summary>A stretch's residuals against its longest cosines, in a time that runs at the cycle's pace.</summary>
    [MethodImpl(Arithmetic.Hot)]
    public WavePower[] Waves(int index, int count)
    {
        Stretch stretch = _stretches[index];
        Timeline line = stretch.Line;
        count = Math.Min(count, (stretch.To - stretch.From) / 2);
        if (stretch.Events == 0 || count == 0)
        {
            return [];
        }

        double exposure = stretch.Pieces.Sum(piece => line.Lengths[piece] * PhaseWeights[line.Phases[piece]]);
        var axis = new WaveAxis(0, stretch.Events, count + 1, false);
        var cosines = new double[count + 1];
        var scores = new double[count + 1];
        var squares = new double[count + 1];
        double[][] sumsByPhase = Arithmetic.Tabulate(PhaseWeights.Length, _ => new double[count + 1]);
        double expectedSoFar = 0;
        for (int piece = stretch.From; piece < stretch.To; piece++)
        {
            double expected = stretch.Events * line.Lengths[piece] * PhaseWeights[line.Phases[piece]] / exposure;
            double residual = line.Counts[piece] - expected;
            double[] phaseSums = sumsByPhase[line.Phases[piece]];
            expectedSoFar += expected;
            axis.Evaluate(expectedSoFar - expected / 2, cosines);
            for (int wave = 1; wave <= count; wave++)
            {
                scores[wave] += residual * cosines[wave];
                squares[wave] += expected * cosines[wave] * cosines[wave];
                phaseSums[wave] += expected * cosines[wave];
            }
        }

        WavePower PowerOf(int wave)
        {
            double poisson = Math.Max(0, squares[wave] - Absorbed(sumsByPhase, wave));
            return new WavePower(wave / stretch.Length, scores[wave].Squared(), poisson);
        }

        return [.. Enumerable.Range(1, count).Select(PowerOf)];
    }

    /// <summary>
    /// The waves of all the stretches, each with its share by length, so the long speak for the short.
    /// </summary>
    /// <param name="heedsEvents">
    /// Gives a stretch its share by events if that is more, so that a short, busy one does not leave too few waves.
    /// </param>
    public IEnumerable<WavePower> Waves(int count, bool heedsEvents)
    {
        double length = _stretches.Sum(stretch => stretch.Length);
        double events = Math.Max(1, _stretches.Sum(stretch => stretch.Events));
        for (int i = 0; i < _stretches.Count; i++)
        {
            Stretch stretch = _stretches[i];
            double share = Math.Max(stretch.Length / length, heedsEvents ? stretch.Events / events : 0);
            foreach (WavePower wave in Waves(i, (int)(count * share)))
            {
                yield return wave with
                {
                    Frequency = wave.Frequency * stretch.Length / (share * length),
                };
            }
        }
    }

    /// <summary>One round: the stretches' rates given the weights, then the weights given those rates.</summary>
    private double[] Refit(double[][] lengths, double[] weights)
    {
        double RateOf(Stretch stretch, int i) =>
            stretch.Events > 0 ? stretch.Events / Vectors.Dot(lengths[i], weights) : 0;
        double[] expected = Vectors.Combine(lengths, [.. _stretches.Select(RateOf)]);
        return Arithmetic.Tabulate(weights.Length, phase =>
            expected[phase] > 0 ? _phaseEvents[phase] / expected[phase] : 0
        );
    }

    /// <summary>The part of a wave's Poisson power that fitting the phases' weights took up.</summary>
    private double Absorbed(double[][] sumsByPhase, int wave)
    {
        double absorbed = 0;
        for (int phase = 0; phase < _phaseEvents.Length; phase++)
        {
            if (_phaseEvents[phase] > 0)
            {
                absorbed += sumsByPhase[phase][wave].Squared() / _phaseEvents[phase];
            }
        }

        return absorbed;
    }
}
