namespace PointVar.Geometry;

/// <summary>Integrates a smoothing kernel over a box.</summary>
internal sealed class KernelInBox(SmoothingKernel kernel)
{
    /// <summary>The integral of the weight about a place over the window.</summary>
    public double Integrate(Box region, Point place)
    {
        if (kernel.Shape != KernelShape.Gaussian) return InBox(region, place, region.Dimension - 1, 0);
        double Past(double distance) => Tails.Normal(Math.Min(kernel.Range, distance) / kernel.Bandwidth);
        return Enumerable.Range(0, region.Dimension)
            .Aggregate(1.0, (product, axis) => product * Math.Sqrt(2 * Math.PI) * kernel.Bandwidth * (1 - Past(place[axis] - region.Minimum[axis]) - Past(region.Maximum[axis] - place[axis])));
    }

    /// <summary>Slice by slice, split wherever the slice's ball starts to cross a face or a corner.</summary>
    private double InBox(Region box, Point place, int axis, double square)
    {
        double reach = Math.Sqrt(Math.Max(0, kernel.Range.Squared() - square));
        double from = Math.Max(-reach, box.Minimum[axis] - place[axis]), to = Math.Min(reach, box.Maximum[axis] - place[axis]);
        if (to <= from) return 0;
        if (axis == 0) return (to - from) * (kernel.Shape == KernelShape.Uniform ? 1 : 1 - (square + (from * from + from * to + to * to) / 3) / kernel.Bandwidth.Squared());

        double[] Faces(int inner) => inner < axis ? [0, place[inner] - box.Minimum[inner], box.Maximum[inner] - place[inner]] : [0];
        IEnumerable<double> kinks = Faces(0).SelectMany(a => Faces(1).Select(b => Math.Acos(Math.Min(1, Math.Sqrt(a * a + b * b) / reach))));
        double[] angles = Cuts.Between(Math.Asin(from / reach), Math.Asin(to / reach), kinks.SelectMany(angle => new[] { angle, -angle }).Where(angle => angle != 0));
        return Enumerable.Range(1, angles.Length - 1).Sum(i => Quadrature.Integrate(
            angle => reach * Math.Cos(angle) * InBox(box, place, axis - 1, square + (reach * Math.Sin(angle)).Squared()), angles[i - 1], angles[i], 16));
    }

}
