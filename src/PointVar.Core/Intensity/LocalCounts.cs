using System.Runtime.CompilerServices;

namespace PointVar.Intensity;

/// <summary>The events within a bandwidth of a place, the sums of their weights and squared weights, and the weight's integral.</summary>
internal readonly record struct LocalCount(double Count, double Weight, double Square, double Exposure);

/// <summary>Counts the events around places.</summary>
internal sealed class LocalCounts
{
    private const double MostVisits = 1e12;

    /// <summary>Events within this share of a bandwidth are moved to their centre, which changes a smooth sum by about 10⁻⁷.</summary>
    private const double Lump = 1e-3;

    private readonly Sample _sample;
    private readonly SmoothingKernel _kernel;
    private readonly PointSet _weighed;
    private readonly double[]? _eventsBefore;
    private readonly Rounding? _lattice;
    private readonly bool _watchesEnd;

    /// <param name="countsSites">Whether rounded times are exposed site by site, so that a bandwidth with a site on both ends is not overfull.</param>
    public LocalCounts(PointPattern pattern, SmoothingKernel kernel, int places, bool countsSites)
    {
        (_sample, _kernel, _weighed, _watchesEnd) = (pattern.Sample, kernel, pattern.Sample.Points, pattern.Provenance.IsEndInferred || !pattern.Window.IsTime);
        double visits = (double)places * _weighed.Length * Math.Min(1, 2 * kernel.Range / _sample.Region.Side(0));
        if (_sample.Dimension > 1 && visits > MostVisits) throw Errors.TooLarge($"{places:N0} places with {visits / places:0.#e0} points near each, which would take hours", "Use a longer -Step or a shorter -Bandwidth.");
        if (_sample.Dimension > 1) return;
        double total = 0;
        if (_weighed.Counts is { } counts) _eventsBefore = [0, .. Array.ConvertAll(counts, count => total += count)];
        if (kernel.Shape != KernelShape.Uniform && visits > 2e7) _weighed = Lumped(_weighed, Lump * kernel.Bandwidth);
        if (countsSites && _sample.Rounding is { } rounding && kernel.Range < 5000 * rounding.Step.X) _lattice = rounding;
    }

    [MethodImpl(Arithmetic.Hot)]
    public LocalCount At(Point place)
    {
        double tolerance = _sample.Region.Tolerance, radius = _kernel.Bandwidth + tolerance, range = _kernel.Range + tolerance, count = 0, weight = 0, square = 0;
        double[] x = _weighed.Axis(0);
        bool isLine = _sample.Dimension == 1;
        for (int i = x.FirstAtLeast(place.X - range); i < x.Length && x[i] <= place.X + range && !(isLine && _kernel.Shape == KernelShape.Uniform); i++)
        {
            Point offset = _weighed[i] - place;
            double squared = offset.Dot(offset);
            if (squared > range * range) continue;
            double height = _kernel.At(squared), events = _weighed.EventsAt(i);
            (count, weight, square) = (count + (squared <= radius * radius ? events : 0), weight + events * height, square + events * height * height);
        }

        if (isLine) count = EventsBefore(place.X + radius + tolerance) - EventsBefore(place.X - radius);
        if (_kernel.Shape == KernelShape.Uniform) weight = square = count;
        return new(count, weight, square, OnSites(place) is > 0 and var exposure ? exposure : _sample.Region.Integrate(_kernel, place));
    }

    private static PointSet Lumped(PointSet points, double width)
    {
        var (centres, counts) = (new List<double>(), new List<double>());
        double[] x = points.Axis(0);
        for (int from = 0, i = 0; from < x.Length; from = i)
        {
            double events = 0, moment = 0;
            for (; i < x.Length && x[i] - x[from] <= width; i++) (events, moment) = (events + points.EventsAt(i), moment + points.EventsAt(i) * (x[i] - x[from]));
            centres.Add(x[from] + moment / events);
            counts.Add(events);
        }

        return PointSet.From([[.. centres]], [.. counts]);
    }

    private double EventsBefore(double limit)
    {
        int index = _sample.Points.Axis(0).FirstAtLeast(limit);
        return _eventsBefore?[index] ?? index;
    }

    /// <summary>The weight summed over the lattice's sites in the window; 0 if there is no lattice.</summary>
    private double OnSites(Point place)
    {
        if (_lattice is null) return 0;
        double step = _lattice.Step.X, origin = _lattice.Interior.Minimum.X + step / 2, sum = 0;
        double first = Math.Ceiling((Math.Max(_sample.Region.Minimum.X, place.X - _kernel.Range) - origin) / step - 1e-6);
        double last = Math.Min(Math.Floor((place.X + _kernel.Range - origin) / step + 1e-6), Math.Floor((_sample.Region.Maximum.X - origin) / step + (_watchesEnd ? 1e-6 : -1e-6)));
        if (_kernel.Shape == KernelShape.Uniform) return (last - first + 1) * step;
        for (double site = first; site <= last; site++) sum += step * _kernel.At((origin + site * step - place.X).Squared());
        return sum;
    }
}
