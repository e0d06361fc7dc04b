using System.Runtime.CompilerServices;

namespace PointVar.Waves;

/// <summary>Pieces [From, To) of a timeline, over which the rate is steady but for the cycle.</summary>
internal sealed record Stretch(Timeline Line, int From, int To)
{
    public double Events { get; } = Line.Counts.Mean(From, To) * (To - From);

    public double Length => Line.Edges[To] - Line.Edges[From];

    public IEnumerable<int> Pieces => Enumerable.Range(From, To - From);
}

/// <summary>A rate for each stretch times a weight for each phase, fitted to the counts, and the noise that is left.</summary>
internal sealed class Stretches
{
    private readonly IReadOnlyList<Stretch> _stretches;
    private readonly double[] _phaseEvents;

    /// <summary>Iterative proportional fitting. With one phase it is done in a round.</summary>
    public Stretches(IReadOnlyList<Stretch> stretches, int phases)
    {
        (_stretches, _phaseEvents, PhaseWeights) = (stretches, new double[phases], Arithmetic.Tabulate(phases, _ => 1.0));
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

        for (int round = 0; round < 20 && phases > 1; round++)
        {
            double[] expected = Vectors.Combine(lengths, [.. stretches.Select((stretch, i) => stretch.Events > 0 ? stretch.Events / Vectors.Dot(lengths[i], PhaseWeights) : 0)]);
            PhaseWeights = Arithmetic.Tabulate(phases, phase => expected[phase] > 0 ? _phaseEvents[phase] / expected[phase] : 0);
        }
    }

    public double[] PhaseWeights { get; }

    public double PhaseLogLikelihood => _phaseEvents.Select((events, phase) => events > 0 ? events * Math.Log(PhaseWeights[phase]) : 0).Sum();

    /// <summary>The residuals of a stretch against its longest cosines, in a time that runs at the pace of the cycle.</summary>
    [MethodImpl(Arithmetic.Hot)]
    public IEnumerable<WavePower> Waves(int index, int count)
    {
        (Timeline line, int from, int to) = _stretches[index];
        double events = _stretches[index].Events, exposure = _stretches[index].Pieces.Sum(piece => line.Lengths[piece] * PhaseWeights[line.Phases[piece]]), passed = 0;
        count = Math.Min(count, (to - from) / 2);
        if (events == 0 || count == 0) return [];
        var axis = new WaveAxis(0, events, count + 1, false);
        double[] cosines = new double[count + 1], scores = new double[count + 1], squares = new double[count + 1];
        double[][] fitted = Arithmetic.Tabulate(PhaseWeights.Length, _ => new double[count + 1]);
        for (int piece = from; piece < to; piece++)
        {
            double expected = events * line.Lengths[piece] * PhaseWeights[line.Phases[piece]] / exposure, residual = line.Counts[piece] - expected;
            double[] ofPhase = fitted[line.Phases[piece]];
            axis.Evaluate((passed += expected) - expected / 2, cosines);
            for (int wave = 1; wave <= count; wave++)
            {
                scores[wave] += residual * cosines[wave];
                squares[wave] += expected * cosines[wave] * cosines[wave];
                ofPhase[wave] += expected * cosines[wave];
            }
        }

        // What the phases' weights absorbed is no longer there to be seen.
        double Absorbed(int wave) => fitted.Select((ofPhase, phase) => _phaseEvents[phase] > 0 ? ofPhase[wave].Squared() / _phaseEvents[phase] : 0).Sum();
        return [.. Enumerable.Range(1, count).Select(wave => new WavePower(wave / _stretches[index].Length, scores[wave].Squared(), Math.Max(0, squares[wave] - Absorbed(wave))))];
    }

    /// <summary>The waves of all the stretches, each having its share by length, so that a short one borrows from the long.</summary>
    /// <param name="heedsEvents">Gives a stretch its share by events if that is more, so that a short, busy one does not leave too few waves.</param>
    public IEnumerable<WavePower> Waves(int count, bool heedsEvents)
    {
        double length = _stretches.Sum(stretch => stretch.Length), events = Math.Max(1, _stretches.Sum(stretch => stretch.Events));
        return _stretches.SelectMany((stretch, i) =>
        {
            double share = Math.Max(stretch.Length / length, heedsEvents ? stretch.Events / events : 0);
            return Waves(i, (int)(count * share)).Select(wave => wave with { Frequency = wave.Frequency * stretch.Length / (share * length) });
        });
    }
}
