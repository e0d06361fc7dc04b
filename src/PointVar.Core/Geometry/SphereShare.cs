using System.Numerics;

namespace PointVar.Geometry;

/// <summary>The share of each sphere about one place that lies in the window. The sphere must pass through the window.</summary>
internal abstract class SphereShare
{
    /// <summary>A sphere that only touches the window has no share, and its pair is left uncorrected.</summary>
    private const double Touching = 1e-9;

    public double At(double radius) => Share(radius) is > Touching and var share ? share : 1;

    protected abstract double Share(double radius);

    /// <summary>Inclusion and exclusion over the faces that cut the sphere.</summary>
    public sealed class InBox(Box box, Point centre) : SphereShare
    {
        public static InBox? Find(Box box, Point centre, double range)
        {
            for (int axis = 0; axis < box.Dimension; axis++)
                if (Math.Min(centre[axis] - box.Minimum[axis], box.Maximum[axis] - centre[axis]) < range) return new InBox(box, centre);
            return null;
        }

        private readonly double[] _faces = Arithmetic.Tabulate(2 * box.Dimension, face => face % 2 == 0 ? centre[face / 2] - box.Minimum[face / 2] : box.Maximum[face / 2] - centre[face / 2]);

        protected override double Share(double radius)
        {
            double share = 1;
            for (int i = 0; i < _faces.Length; i++)
            {
                if (_faces[i] + box.Tolerance >= radius) continue;
                double a = _faces[i] / radius;
                share -= box.Dimension == 1 ? 0.5 : box.Dimension == 2 ? Math.Acos(a) / Math.PI : (1 - a) / 2;
                for (int j = i / 2 * 2 + 2; j < _faces.Length; j++)
                {
                    double b = _faces[j] / radius;
                    if (a * a + b * b >= 1) continue;
                    share += box.Dimension == 2 ? (Math.Acos(a) - Math.Asin(b)) / (2 * Math.PI) : 2 * Corner(a, b, 0);
                    for (int k = j / 2 * 2 + 2; k < _faces.Length; k++) share -= Corner(a, b, _faces[k] / radius);
                }
            }

            return share;
        }

        /// <summary>The share of the unit sphere with x > a, y > b and z > c, by the Gauss–Bonnet theorem.</summary>
        private static double Corner(double a, double b, double c)
        {
            static double Part(double a, double b, double c)
            {
                double circle = Math.Sqrt(1 - a * a), angle = Math.Acos(Math.Min(1, b * c / Math.Sqrt((1 - b * b) * (1 - c * c))));
                return angle - a * (Math.PI / 2 - Math.Asin(Math.Min(1, b / circle)) - Math.Asin(Math.Min(1, c / circle)));
            }

            return a * a + b * b + c * c >= 1 ? 0 : (Part(a, b, c) + Part(b, c, a) + Part(c, a, b) - Math.PI) / (4 * Math.PI);
        }
    }

    /// <summary>An arc inside the window starts where the boundary leaves the disc, and ends where it enters.</summary>
    public sealed class InPolygon(double range, int rings) : SphereShare
    {
        /// <summary>For each ring of distances, the edges that reach into it.</summary>
        private readonly List<Edge>?[] _edges = new List<Edge>?[rings];

        public static InPolygon? Find(Polygon polygon, Point centre, double range)
        {
            Edge[] near = [.. polygon.EdgesNear(centre, range)];
            if (near.Length == 0) return null;
            var share = new InPolygon(range, Math.Min(256, 4 + near.Length / 4));
            foreach (Edge edge in near)
            {
                double nearest = edge.Distance * (1 - Touching), farthest = Math.Max(edge.From.Length, edge.To.Length) * (1 + Touching);
                for (int ring = share.RingOf(nearest); nearest <= range && ring <= share.RingOf(farthest); ring++) (share._edges[ring] ??= []).Add(edge);
            }

            return share;
        }

        protected override double Share(double radius)
        {
            if (_edges[RingOf(radius)] is not { } edges) return 1;
            double square = radius * radius;
            Complex turn = Complex.One;
            foreach (Edge edge in edges)
            {
                bool startsInside = edge.From.Dot(edge.From) < square, endsInside = edge.To.Dot(edge.To) < square;
                if (startsInside && endsInside) continue;
                (double enters, double leaves) = edge.Chord(square);
                if (!startsInside && !endsInside && (enters == leaves || enters + leaves is <= 0 or >= 2)) continue;
                if (!startsInside) turn *= new Complex(edge.At(enters).X / radius, edge.At(enters).Y / radius);
                if (!endsInside) turn *= new Complex(edge.At(leaves).X / radius, -edge.At(leaves).Y / radius);
            }

            // Rounding can leave a whole circle just past a full turn.
            double share = turn.Phase / (2 * Math.PI);
            return share > 1e-7 ? share : Math.Min(1, share + 1);
        }

        private int RingOf(double distance) => (int)Math.Min(rings - 1, distance / range * rings);
    }
}
