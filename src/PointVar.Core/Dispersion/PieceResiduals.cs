using PointVar.Numerics;
using PointVar.Patterns;

namespace PointVar.Dispersion;

/// <summary>
/// How far the counts in pieces of a series are from what its mean rate and its cycle lead one to expect.
/// </summary>
internal sealed class PieceResiduals
{
    /// <summary>More pieces would add time and no precision, so so many are taken, evenly spread.</summary>
    private const int MaxPieces = 2048;

    /// <summary>Pieces overlap, so that the variance does not depend on where their edges happen to fall.</summary>
    private const int StartsPerPiece = 4;
    private const int StartsPerNeighbour = 2;

    private readonly EventSeries _series;
    private readonly Exposure _exposure;

    public PieceResiduals(EventSeries series, Exposure exposure)
    {
        _series = series;
        _exposure = exposure;
        Scale = new CountScale(Silences.BurstSize(series, exposure));
    }

    public CountScale Scale { get; }

    /// <summary>
    /// The residuals of so many equal pieces in a row. Those of quiet pieces are large, and are scaled down.
    /// </summary>
    public double[] InRow(int pieces)
    {
        double length = _series.Length / pieces;
        double Weighted(int index) =>
            PieceAt(index * length, length) is { } piece
                ? piece.Residual * Math.Min(1, piece.Expected * pieces / _series.Count)
                : 0;

        return Arithmetic.Tabulate(pieces, Weighted);
    }

    /// <summary>The spread of pieces of a length about their mean; null unless the series holds two.</summary>
    public PieceSpread? AboutMean(double length)
    {
        double pieces = _series.Length / length;
        Piece[] all =
            pieces < 2
                ? []
                : [.. Starts(length, length / StartsPerPiece).Select(start => PieceAt(start, length)).OfType<Piece>()];
        if (all.Length < 2)
        {
            return null;
        }

        double[] weights = Array.ConvertAll(all, piece => Scale.Weight(piece.Expected));
        double Mean(Func<Piece, double> value) =>
            Vectors.Dot(weights, Array.ConvertAll(all, piece => value(piece))) / weights.Sum();

        double mean = Mean(piece => piece.Residual);
        double square = Mean(piece => (piece.Residual - mean).Squared());
        double Kurtosis(int side) =>
            2 * Mean(piece => Math.Pow(Math.Max(0, side * (piece.Residual - mean)), 4)) / square.Squared();

        double freedom = Math.Min(MaxPieces, pieces - 1);
        var rung = new Rung(
            Scale: 1,
            square * pieces / (pieces - 1),
            Mean(piece => 1 / piece.Expected),
            freedom,
            pieces
        );
        return square > 0 ? new PieceSpread(rung, mean, Kurtosis(1), Kurtosis(-1)) : new PieceSpread(rung, mean, 0, 0);
    }

    /// <summary>Allan's variance of pieces that are a share of a length; null if no two neighbours fit.</summary>
    public Rung? BetweenNeighbours(double length, double share)
    {
        double pieceLength = share * length;
        double weights = 0;
        double squares = 0;
        double poisson = 0;
        foreach (double start in Starts(2 * pieceLength, pieceLength / StartsPerNeighbour))
        {
            if (
                PieceAt(start, pieceLength) is not { } first
                || PieceAt(start + pieceLength, pieceLength) is not { } second
            )
            {
                continue;
            }

            double expected = 2 / (1 / first.Expected + 1 / second.Expected);
            double weight = Scale.Weight(expected);
            weights += weight;
            squares += weight * (second.Residual - first.Residual).Squared() / 2;
            poisson += weight / expected;
        }

        double pairs = _series.Length / pieceLength / 2;
        return weights > 0 ? new Rung(share, squares / weights, poisson / weights, pairs) : null;
    }

    /// <summary>Evenly spaced starts, from the first to the last at which a length fits.</summary>
    private double[] Starts(double length, double spacing)
    {
        double room = _series.Length - length;
        if (room < -Cuts.Slack([0, length]))
        {
            return [];
        }

        int spaces = (int)Math.Min(MaxPieces, Math.Round(room / Math.Max(spacing, _series.StepLength)));
        return Arithmetic.Tabulate(spaces + 1, i => i == 0 ? 0 : room * i / spaces);
    }

    /// <summary>Null if it holds no whole step.</summary>
    private Piece? PieceAt(double start, double length)
    {
        double from = _series.EdgeNear(start);
        double to = _series.EdgeNear(start + length);
        double exposure = _exposure.Before(_series.WatchedBefore(to)) - _exposure.Before(_series.WatchedBefore(from));
        if (!(exposure > 0))
        {
            return null;
        }

        double expected = _series.Count * exposure / _exposure.Total;
        return new Piece(expected, Scale.Residual(_series.EventsBefore(to) - _series.EventsBefore(from), expected));
    }

    private readonly record struct Piece(double Expected, double Residual);
}
