namespace PointVar.Geometry;

internal enum KernelShape
{
    Uniform,
    Epanechnikov,
    Gaussian,
}

/// <summary>A weight that is 1 at distance 0. The bandwidth is the radius, or the Gaussian's standard deviation.</summary>
internal sealed record SmoothingKernel(KernelShape Shape, double Bandwidth)
{
    /// <summary>The Gaussian is cut where its weight is under 4·10⁻⁶.</summary>
    public double Range => Shape == KernelShape.Gaussian ? 5 * Bandwidth : Bandwidth;

    /// <summary>The radius of the uniform kernel that averages about as many events.</summary>
    public double UniformRadius => Bandwidth * (Shape == KernelShape.Uniform ? 1 : Shape == KernelShape.Gaussian ? 1.8 : 0.85);

    /// <summary>For a distance within the range.</summary>
    public double At(double squaredDistance) => Shape switch
    {
        KernelShape.Uniform => 1,
        KernelShape.Epanechnikov => Math.Max(0, 1 - squaredDistance / Bandwidth.Squared()),
        _ => Math.Exp(-squaredDistance / (2 * Bandwidth.Squared())),
    };

    /// <summary>The integral of the weight about a place over the window.</summary>
    public double Exposure(Region region, Point place)
    {
        if (region is Polygon polygon) return InPolygon(polygon, place);
        if (Shape != KernelShape.Gaussian) return InBox(region, place, region.Dimension - 1, 0);
        double Past(double distance) => Tails.Normal(Math.Min(Range, distance) / Bandwidth);
        return Enumerable.Range(0, region.Dimension)
            .Aggregate(1.0, (product, axis) => product * Math.Sqrt(2 * Math.PI) * Bandwidth * (1 - Past(place[axis] - region.Minimum[axis]) - Past(region.Maximum[axis] - place[axis])));
    }

    /// <summary>Slice by slice, split wherever the slice's ball starts to cross a face or a corner.</summary>
    private double InBox(Region box, Point place, int axis, double square)
    {
        double reach = Math.Sqrt(Math.Max(0, Range.Squared() - square));
        double from = Math.Max(-reach, box.Minimum[axis] - place[axis]), to = Math.Min(reach, box.Maximum[axis] - place[axis]);
        if (to <= from) return 0;
        if (axis == 0) return (to - from) * (Shape == KernelShape.Uniform ? 1 : 1 - (square + (from * from + from * to + to * to) / 3) / Bandwidth.Squared());

        double[] Faces(int inner) => inner < axis ? [0, place[inner] - box.Minimum[inner], box.Maximum[inner] - place[inner]] : [0];
        IEnumerable<double> kinks = Faces(0).SelectMany(a => Faces(1).Select(b => Math.Acos(Math.Min(1, Math.Sqrt(a * a + b * b) / reach))));
        double[] angles = Cuts.Between(Math.Asin(from / reach), Math.Asin(to / reach), kinks.SelectMany(angle => new[] { angle, -angle }).Where(angle => angle != 0));
        return Enumerable.Range(1, angles.Length - 1).Sum(i => Quadrature.Integrate(
            angle => reach * Math.Cos(angle) * InBox(box, place, axis - 1, square + (reach * Math.Sin(angle)).Squared()), angles[i - 1], angles[i], 16));
    }

    /// <summary>
    /// In polar coordinates the integral is ∮ M(r) dθ, with M the kernel's mass per radian out to r. Away from the boundary's
    /// nearby edges M is whole, so only they need be visited, unless the place lies on one.
    /// </summary>
    private double InPolygon(Polygon polygon, Point place)
    {
        double whole = MassWithin(Range.Squared());
        Edge[] edges = [.. polygon.EdgesNear(place, Range)];
        bool isOnEdge = edges.Any(edge => edge.Distance < 1e-9 * Range);
        double sum = isOnEdge || !polygon.Contains(place) ? 0 : 2 * Math.PI * whole;
        foreach (Edge edge in isOnEdge ? polygon.Edges.Select(edge => edge.RelativeTo(place)) : edges)
        {
            double Turn(double from, double to) => Math.Atan2(new Edge(edge.At(from), edge.At(to)).Cross, edge.At(from).Dot(edge.At(to)));
            (double enters, double leaves) = edge.Chord(Range.Squared());
            (enters, leaves) = (enters.Clamp(0, 1), leaves.Clamp(0, 1));
            sum += whole * (isOnEdge ? Turn(0, enters) + Turn(leaves, 1) : -Turn(enters, leaves));
            int order = Shape != KernelShape.Gaussian || (edge.To - edge.From).Length < Bandwidth / 10 ? 2 : 24;
            if (leaves > enters) sum += edge.Cross * Quadrature.Integrate(along => Math.Max(1e-12 * Range.Squared(), edge.At(along).Dot(edge.At(along))) is var square ? MassWithin(square) / square : 0, enters, leaves, order);
        }

        return sum;
    }

    private double MassWithin(double square) => Shape switch
    {
        KernelShape.Uniform => square / 2,
        KernelShape.Epanechnikov => square / 2 * (1 - square / (2 * Bandwidth.Squared())),
        _ => -Bandwidth.Squared() * MathNet.Numerics.SpecialFunctions.Expm1(-square / (2 * Bandwidth.Squared())),
    };
}
