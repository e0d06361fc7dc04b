namespace PointVar.Geometry;

/// <summary>
/// Lambert's azimuthal equal-area projection of the WGS 84 ellipsoid about a centre, in kilometres. Degrees are points
/// with the longitude as x. Snyder, Map Projections: A Working Manual, chapter 24.
/// </summary>
internal sealed class Projection
{
    private const double EquatorialRadius = 6378.137, Eccentricity = 0.0818191908426215, Radian = Math.PI / 180;
    private static readonly double PolarZone = Zone(1);
    private readonly double _sinCentre, _cosCentre, _stretch;

    public Projection(Point centre)
    {
        Centre = centre;
        double latitude = centre.Y.Clamp(-89.9, 89.9) * Radian;
        _sinCentre = Zone(Math.Sin(latitude)) / PolarZone;
        _cosCentre = Math.Sqrt(1 - _sinCentre.Squared());
        _stretch = EquatorialRadius * Math.Cos(latitude) / Math.Sqrt(1 - (Eccentricity * Math.Sin(latitude)).Squared()) / (Radius * _cosCentre);
    }

    /// <summary>Of the sphere with the ellipsoid's area.</summary>
    public static double Radius { get; } = EquatorialRadius * Math.Sqrt(PolarZone / 2);

    public Point Centre { get; }

    /// <summary>Centred on the places: on the shortest arc that holds their longitudes, or on a pole that they surround.</summary>
    public static Projection Around(IEnumerable<Point> degrees)
    {
        Point[] places = [.. degrees];
        double[] longitudes = Array.ConvertAll(places, place => Wrap(place.X));
        Array.Sort(longitudes);
        double gap = longitudes[0] + 360 - longitudes[^1], west = longitudes[0], south = places.Min(place => place.Y), north = places.Max(place => place.Y);
        for (int i = 1; i < longitudes.Length; i++)
            if (longitudes[i] - longitudes[i - 1] > gap) (gap, west) = (longitudes[i] - longitudes[i - 1], longitudes[i]);
        return new(new(Wrap(west + (360 - gap) / 2), gap < 180 && south * north > 0 ? 90 * Math.Sign(north) : (south + north) / 2));
    }

    /// <summary>An angle in [−180, 180).</summary>
    public static double Wrap(double degrees) => degrees - 360 * Math.Floor(degrees / 360 + 0.5);

    /// <summary>The largest share by which a distance is wrong, this far from the centre.</summary>
    public static double Distortion(double kilometres) => 1 / Math.Sqrt(Math.Max(1e-9, 1 - (kilometres / (2 * Radius)).Squared())) - 1;

    public Point ToKilometres(Point degrees)
    {
        double sin = Zone(Math.Sin(degrees.Y * Radian)) / PolarZone, cos = Math.Sqrt(Math.Max(0, 1 - sin * sin)), east = Wrap(degrees.X - Centre.X) * Radian;
        double scale = Radius * Math.Sqrt(2 / Math.Max(1e-12, 1 + _sinCentre * sin + _cosCentre * cos * Math.Cos(east)));
        return new(scale * _stretch * cos * Math.Sin(east), scale / _stretch * (_cosCentre * sin - _sinCentre * cos * Math.Cos(east)));
    }

    public Point ToDegrees(Point kilometres)
    {
        double x = kilometres.X / _stretch, y = kilometres.Y * _stretch, distance = Math.Max(1e-12, Math.Sqrt(x * x + y * y));
        double angle = 2 * Math.Asin(Math.Min(1, distance / (2 * Radius))), sin = Math.Sin(angle), cos = Math.Cos(angle);
        double zone = PolarZone * (cos * _sinCentre + y * sin * _cosCentre / distance), sinLatitude = zone / PolarZone;
        for (int step = 0; step < 4; step++) sinLatitude -= (Zone(sinLatitude) - zone) * (1 - (Eccentricity * sinLatitude).Squared()).Squared() / (2 * (1 - Eccentricity.Squared()));
        return new(Wrap(Centre.X + Math.Atan2(x * sin, distance * _cosCentre * cos - y * _sinCentre * sin) / Radian), Math.Asin(sinLatitude.Clamp(-1, 1)) / Radian);
    }

    /// <summary>Snyder's q, proportional to the area between the equator and a latitude.</summary>
    private static double Zone(double sinLatitude)
    {
        double scaled = Eccentricity * sinLatitude;
        return (1 - Eccentricity.Squared()) * (sinLatitude / (1 - scaled * scaled) + Math.Log((1 + scaled) / (1 - scaled)) / (2 * Eccentricity));
    }
}
