using PointVar.Numerics;

namespace PointVar.Geometry;

/// <summary>
/// Lambert's azimuthal equal-area projection of the WGS 84 ellipsoid about a centre, in kilometres. Degrees are points
/// with the longitude as x. Snyder, Map Projections: A Working Manual, chapter 24.
/// </summary>
internal sealed class Projection
{
    private const double EquatorialRadius = 6378.137;
    private const double Eccentricity = 0.0818191908426215;
    private const double RadiansPerDegree = Math.PI / 180;

    /// <summary>The oblique formulas are 0/0 at a pole.</summary>
    private const double MaxCentreLatitude = 89.9;

    /// <summary>Keeps the formulas finite at the centre and at its antipode.</summary>
    private const double MinDivisor = 1e-12;

    /// <summary>The authalic latitude is a close first guess, so these reach rounding error.</summary>
    private const int NewtonSteps = 4;

    private static readonly double PolarZoneArea = ZoneArea(sinLatitude: 1);

    // Of the centre's authalic latitude: its latitude on the sphere with the ellipsoid's area.
    private readonly double _sinCentre;
    private readonly double _cosCentre;

    /// <summary>Snyder's D, which makes the scale at the centre true in every direction.</summary>
    private readonly double _stretch;

    public Projection(Point centre)
    {
        Centre = centre;
        double latitude = centre.Y.Clamp(-MaxCentreLatitude, MaxCentreLatitude) * RadiansPerDegree;
        _sinCentre = ZoneArea(Math.Sin(latitude)) / PolarZoneArea;
        _cosCentre = Math.Sqrt(1 - _sinCentre.Squared());

        double parallelRadius =
            EquatorialRadius * Math.Cos(latitude) / Math.Sqrt(1 - (Eccentricity * Math.Sin(latitude)).Squared());
        _stretch = parallelRadius / (Radius * _cosCentre);
    }

    /// <summary>Of the sphere with the ellipsoid's area.</summary>
    public static double Radius { get; } = EquatorialRadius * Math.Sqrt(PolarZoneArea / 2);

    public Point Centre { get; }

    /// <summary>
    /// Centred on the places: on the shortest arc that holds their longitudes, or on a pole that they surround.
    /// </summary>
    public static Projection Around(IEnumerable<Point> degrees)
    {
        Point[] places = [.. degrees];
        (double west, double gap) = WidestGap(places);
        double longitude = Wrap(west + (360 - gap) / 2);

        double south = places.Min(place => place.Y);
        double north = places.Max(place => place.Y);
        bool isOneHemisphere = south * north > 0;
        bool surroundsPole = gap < 180 && isOneHemisphere;
        double latitude = surroundsPole ? 90 * Math.Sign(north) : (south + north) / 2;
        return new Projection(new Point(longitude, latitude));
    }

    /// <summary>An angle in [−180, 180).</summary>
    public static double Wrap(double degrees) => degrees - 360 * Math.Floor(degrees / 360 + 0.5);

    /// <summary>The largest share by which a distance is wrong, this far from the centre.</summary>
    public static double Distortion(double kilometres)
    {
        // The scale towards the centre falls to 0 at the antipode.
        const double MinSquaredScale = 1e-9;
        double squaredScale = 1 - (kilometres / (2 * Radius)).Squared();
        return 1 / Math.Sqrt(Math.Max(MinSquaredScale, squaredScale)) - 1;
    }

    public Point ToKilometres(Point degrees)
    {
        double sinAuthalic = ZoneArea(Math.Sin(degrees.Y * RadiansPerDegree)) / PolarZoneArea;
        double cosAuthalic = Math.Sqrt(Math.Max(0, 1 - sinAuthalic * sinAuthalic));
        double east = Wrap(degrees.X - Centre.X) * RadiansPerDegree;
        double cosEast = Math.Cos(east);

        double onePlusCosArc = 1 + _sinCentre * sinAuthalic + _cosCentre * cosAuthalic * cosEast;
        double scale = Radius * Math.Sqrt(2 / Math.Max(MinDivisor, onePlusCosArc));
        double x = scale * _stretch * cosAuthalic * Math.Sin(east);
        double y = scale / _stretch * (_cosCentre * sinAuthalic - _sinCentre * cosAuthalic * cosEast);
        return new Point(x, y);
    }

    public Point ToDegrees(Point kilometres)
    {
        double x = kilometres.X / _stretch;
        double y = kilometres.Y * _stretch;
        double distance = Math.Max(MinDivisor, Math.Sqrt(x * x + y * y));
        double arc = 2 * Math.Asin(Math.Min(1, distance / (2 * Radius)));
        double sinArc = Math.Sin(arc);
        double cosArc = Math.Cos(arc);

        double east = Math.Atan2(x * sinArc, distance * _cosCentre * cosArc - y * _sinCentre * sinArc);
        double zoneArea = PolarZoneArea * (cosArc * _sinCentre + y * sinArc * _cosCentre / distance);
        return new Point(Wrap(Centre.X + east / RadiansPerDegree), LatitudeOf(zoneArea) / RadiansPerDegree);
    }

    /// <summary>The widest arc of longitude without a place, and the longitude at which the places resume.</summary>
    private static (double West, double Gap) WidestGap(Point[] places)
    {
        double[] longitudes = Array.ConvertAll(places, place => Wrap(place.X));
        Array.Sort(longitudes);

        double west = longitudes[0];
        double widest = longitudes[0] + 360 - longitudes[^1];
        for (int i = 1; i < longitudes.Length; i++)
        {
            double gap = longitudes[i] - longitudes[i - 1];
            if (gap > widest)
            {
                widest = gap;
                west = longitudes[i];
            }
        }

        return (west, widest);
    }

    /// <summary>Snyder's q, proportional to the area between the equator and a latitude.</summary>
    private static double ZoneArea(double sinLatitude)
    {
        double scaled = Eccentricity * sinLatitude;
        double logTerm = Math.Log((1 + scaled) / (1 - scaled)) / (2 * Eccentricity);
        return (1 - Eccentricity.Squared()) * (sinLatitude / (1 - scaled * scaled) + logTerm);
    }

    /// <summary>Inverts <see cref="ZoneArea"/> by Newton's method. In radians.</summary>
    private static double LatitudeOf(double zoneArea)
    {
        double sinLatitude = zoneArea / PolarZoneArea;
        for (int step = 0; step < NewtonSteps; step++)
        {
            double excess = ZoneArea(sinLatitude) - zoneArea;
            double ellipsoidFactor = 1 - (Eccentricity * sinLatitude).Squared();
            sinLatitude -= excess * ellipsoidFactor.Squared() / (2 * (1 - Eccentricity.Squared()));
        }

        return Math.Asin(sinLatitude.Clamp(-1, 1));
    }
}
