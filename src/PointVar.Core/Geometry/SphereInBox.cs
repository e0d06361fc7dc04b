namespace PointVar.Geometry;

/// <summary>The share of a sphere in a box, by inclusion and exclusion over the faces that cut the sphere.</summary>
internal sealed class SphereInBox : SphereShare
{
    private readonly int _dimension;
    private readonly double _tolerance;

    /// <summary>The distances from the centre to the low and the high face of each axis in turn.</summary>
    private readonly double[] _faces;

    private SphereInBox(Box box, Point centre)
    {
        _dimension = box.Dimension;
        _tolerance = box.Tolerance;
        _faces = new double[2 * box.Dimension];
        for (int axis = 0; axis < box.Dimension; axis++)
        {
            _faces[2 * axis] = centre[axis] - box.Minimum[axis];
            _faces[2 * axis + 1] = box.Maximum[axis] - centre[axis];
        }
    }

    /// <summary>Null if no face is within the range.</summary>
    public static SphereInBox? Find(Box box, Point centre, double range)
    {
        for (int axis = 0; axis < box.Dimension; axis++)
        {
            double toNearerFace = Math.Min(centre[axis] - box.Minimum[axis], box.Maximum[axis] - centre[axis]);
            if (toNearerFace < range)
            {
                return new SphereInBox(box, centre);
            }
        }

        return null;
    }

    protected override double Share(double radius)
    {
        double share = 1;
        for (int first = 0; first < _faces.Length; first++)
        {
            if (_faces[first] + _tolerance >= radius)
            {
                continue;
            }

            double a = _faces[first] / radius;
            share -= BeyondOneFace(a);
            for (int second = FirstFaceOfNextAxis(first); second < _faces.Length; second++)
            {
                double b = _faces[second] / radius;
                if (a * a + b * b >= 1)
                {
                    continue;
                }

                share += BeyondTwoFaces(a, b);
                for (int third = FirstFaceOfNextAxis(second); third < _faces.Length; third++)
                {
                    share -= BeyondThreeFaces(a, b, _faces[third] / radius);
                }
            }
        }

        return share;
    }

    private static int FirstFaceOfNextAxis(int face) => face / 2 * 2 + 2;

    /// <summary>The share of the unit sphere with x > a.</summary>
    private double BeyondOneFace(double a) =>
        _dimension switch
        {
            1 => 0.5,
            2 => Math.Acos(a) / Math.PI,
            _ => (1 - a) / 2,
        };

    /// <summary>The share of the unit sphere with x > a and y > b.</summary>
    private double BeyondTwoFaces(double a, double b) =>
        _dimension == 2 ? (Math.Acos(a) - Math.Asin(b)) / (2 * Math.PI) : 2 * BeyondThreeFaces(a, b, 0);

    /// <summary>The share of the unit sphere with x > a, y > b and z > c, by the Gauss–Bonnet theorem.</summary>
    private static double BeyondThreeFaces(double a, double b, double c)
    {
        if (a * a + b * b + c * c >= 1)
        {
            return 0;
        }

        double area = AngleLessCurvature(a, b, c) + AngleLessCurvature(b, c, a) + AngleLessCurvature(c, a, b) - Math.PI;
        return area / (4 * Math.PI);
    }

    /// <summary>
    /// The angle at the corner opposite the side on x = a, less that side's total geodesic curvature.
    /// </summary>
    private static double AngleLessCurvature(double a, double b, double c)
    {
        double cornerAngle = Math.Acos(Math.Min(1, b * c / Math.Sqrt((1 - b * b) * (1 - c * c))));
        double circleRadius = Math.Sqrt(1 - a * a);
        double sideAngle =
            Math.PI / 2 - Math.Asin(Math.Min(1, b / circleRadius)) - Math.Asin(Math.Min(1, c / circleRadius));
        return cornerAngle - a * sideAngle;
    }
}
