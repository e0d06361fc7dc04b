using System.Numerics;

namespace PointVar.Patterns.Storage;

/// <summary>The binary record inside version 1 of the stored form.</summary>
internal static class StoredRecord
{
    private const byte TimeRange = 0, BoxShape = 1, PolygonShape = 2, Projected = 3;

    public static void Write(BinaryWriter writer, PointPattern pattern)
    {
        Provenance from = pattern.Provenance;
        PointSet points = pattern.Sample.Points;
        Write(writer, pattern.Window);
        writer.Write((byte)((pattern.Name is null ? 0 : 1) | (from.IsStartInferred ? 2 : 0) | (from.IsEndInferred ? 4 : 0) | (points.Counts is null ? 0 : 8)));
        writer.Write(pattern.Name ?? "");
        writer.Write(pattern.TimeZone ?? "");
        writer.Write((short)(Zones.OffsetAt(from.Zone ?? TimeZoneInfo.Local, pattern.Window.StartTicks) / TimeSpan.TicksPerMinute));
        foreach (long number in (long[])[from.Dropped, from.Unreadable, from.Resolution, points.Length]) WriteWhole(writer, number);
        if (pattern.Window.IsTime) WriteTimes(writer, points.Axis(0));
        for (int axis = 0; axis < points.Dimension && !pattern.Window.IsTime; axis++) Array.ForEach(points.Axis(axis), writer.Write);
        foreach (double count in points.Counts ?? []) WriteWhole(writer, (long)count);
    }

    public static PointPattern ReadPattern(BinaryReader reader, Func<string, TimeZoneInfo?> findZone)
    {
        PointWindow window = ReadWindow(reader);
        byte flags = reader.ReadByte();
        (string name, string zone, short offset) = (reader.ReadString(), reader.ReadString(), reader.ReadInt16());
        var provenance = new Provenance((flags & 2) != 0, (flags & 4) != 0, ReadWhole(reader), ReadWhole(reader), ReadWhole(reader)) { Zone = zone.Length == 0 ? null : findZone(zone) ?? Zones.Fixed(offset) };
        long length = ReadWhole(reader);
        double[][] axes = window.IsTime ? [ReadTimes(reader, length)] : Arithmetic.Tabulate(window.Region.Dimension, _ => ReadMany(length, () => ReadFinite(reader)));
        double[]? counts = (flags & 8) == 0 ? null : ReadMany<double>(length, () => ReadWhole(reader));
        if (window.IsTime && length > 0 && axes[0][^1] > window.Region.Maximum.X) throw Errors.DamagedPayload();
        return new((flags & 1) == 0 ? null : name, window, PointSet.From(axes, counts), provenance);
    }

    public static void Write(BinaryWriter writer, PointWindow window)
    {
        if (window.IsTime)
        {
            writer.Write(TimeRange);
            writer.Write(window.StartTicks);
            writer.Write(window.EndTicks);
            return;
        }

        if (window.Projection is { } projection)
        {
            writer.Write(Projected);
            Write(writer, projection.Centre, 2);
            writer.Write(window.Degrees is not null);
            if (window.Degrees is { } degrees) Write(writer, degrees.Region);
        }

        Write(writer, window.Region);
    }

    public static PointWindow ReadWindow(BinaryReader reader)
    {
        byte shape = reader.ReadByte();
        if (shape == TimeRange) return PointWindow.OfTimes(new DateTime(reader.ReadInt64()).Ticks, new DateTime(reader.ReadInt64()).Ticks);
        if (shape != Projected) return ReadShape(reader, shape);
        var projection = new Projection(ReadPoint(reader, 2));
        PointWindow? degrees = reader.ReadBoolean() ? ReadShape(reader, reader.ReadByte()) : null;
        return PointWindow.OfProjected(ReadShape(reader, reader.ReadByte()).Region, projection, degrees);
    }

    private static void Write(BinaryWriter writer, Region region)
    {
        switch (region)
        {
            case Box box:
                writer.Write(BoxShape);
                WriteWhole(writer, box.Dimension);
                Write(writer, box.Minimum, box.Dimension);
                Write(writer, box.Maximum, box.Dimension);
                break;
            case Polygon polygon:
                writer.Write(PolygonShape);
                WriteWhole(writer, polygon.Rings.Length);
                foreach (Point[] ring in polygon.Rings)
                {
                    WriteWhole(writer, ring.Length);
                    foreach (Point corner in ring) Write(writer, corner, polygon.Dimension);
                }

                break;
            default:
                throw new NotSupportedException($"A {region.GetType().Name} has no stored form.");
        }
    }

    private static PointWindow ReadShape(BinaryReader reader, byte shape) => (shape, ReadWhole(reader)) switch
    {
        (BoxShape, >= 1 and <= 3 and var dimension) => PointWindow.OfBox(ReadMany(dimension, () => ReadFinite(reader)), ReadMany(dimension, () => ReadFinite(reader))),
        (PolygonShape, var rings) => PointWindow.Of(new Polygon(ReadMany(rings, () => ReadMany(ReadWhole(reader), () => ReadPoint(reader, 2))))),
        _ => throw Errors.DamagedPayload(),
    };

    /// <summary>The first two gaps in ticks, and the others in their greatest common unit, which makes rounded times a byte each.</summary>
    private static void WriteTimes(BinaryWriter writer, double[] times)
    {
        long Gap(int i) => (long)times[i] - (i == 0 ? 0 : (long)times[i - 1]);
        long unit = times.Length > 2 ? Gap(2) : 1;
        for (int i = 3; i < times.Length && unit > 1; i++)
            if (Gap(i) % unit != 0) unit = (long)BigInteger.GreatestCommonDivisor(unit, Gap(i));
        WriteWhole(writer, unit);
        for (int i = 0; i < times.Length; i++) WriteWhole(writer, i < 2 ? Gap(i) : Gap(i) / unit);
    }

    private static double[] ReadTimes(BinaryReader reader, long length)
    {
        long unit = ReadWhole(reader), time = 0, index = 0;
        return ReadMany<double>(length, () => time = checked(time + ReadWhole(reader) * (index++ < 2 ? 1 : unit)));
    }

    /// <summary>Grows as it reads, so that a damaged length cannot claim memory.</summary>
    private static T[] ReadMany<T>(long length, Func<T> read)
    {
        var values = new List<T>((int)Math.Min(length, 1 << 20));
        while (values.Count < length) values.Add(read());
        return [.. values];
    }

    private static void Write(BinaryWriter writer, Point point, int dimension) => Array.ForEach(point.ToArray(dimension), writer.Write);

    private static Point ReadPoint(BinaryReader reader, int dimension) => Point.From(ReadMany(dimension, () => ReadFinite(reader)));

    private static double ReadFinite(BinaryReader reader) => reader.ReadDouble().OrNull() ?? throw Errors.DamagedPayload();

    /// <summary>Unsigned LEB128.</summary>
    private static void WriteWhole(BinaryWriter writer, long value)
    {
        for (; value >= 0x80; value >>= 7) writer.Write((byte)(value | 0x80));
        writer.Write((byte)value);
    }

    private static long ReadWhole(BinaryReader reader)
    {
        long value = 0;
        for (int shift = 0; shift < 63; shift += 7)
        {
            byte next = reader.ReadByte();
            value |= (long)(next & 0x7F) << shift;
            if (next < 0x80) return value;
        }

        throw Errors.DamagedPayload();
    }
}
