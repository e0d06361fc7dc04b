using PointVar.Diagnostics;
using PointVar.Geometry;

namespace PointVar.Patterns.Storage;

/// <summary>A window's binary record, without its gaps.</summary>
internal static class StoredWindow
{
    private enum Shape : byte
    {
        Period = 0,
        Box = 1,
        Polygon = 2,
        Projected = 3,
    }

    public static void Write(BinaryWriter writer, PointWindow window)
    {
        if (window.IsTime)
        {
            writer.Write((byte)Shape.Period);
            writer.Write(window.StartTicks);
            writer.Write(window.EndTicks);
            return;
        }

        if (window.Projection is { } projection)
        {
            writer.Write((byte)Shape.Projected);
            writer.WritePoint(projection.Centre, 2);
            writer.Write(window.Degrees is not null);
            if (window.Degrees is { } degrees)
            {
                WriteRegion(writer, degrees.Region);
            }
        }

        WriteRegion(writer, window.Region);
    }

    public static PointWindow Read(BinaryReader reader)
    {
        var shape = (Shape)reader.ReadByte();
        if (shape == Shape.Period)
        {
            var start = new DateTime(reader.ReadInt64());
            var end = new DateTime(reader.ReadInt64());
            return PointWindow.OfTimes(start.Ticks, end.Ticks);
        }

        if (shape != Shape.Projected)
        {
            return ReadRegion(reader, shape);
        }

        var projection = new Projection(reader.ReadPoint(2));
        PointWindow? degrees = reader.ReadBoolean() ? ReadRegion(reader, (Shape)reader.ReadByte()) : null;
        PointWindow kilometres = ReadRegion(reader, (Shape)reader.ReadByte());
        return PointWindow.OfProjected(kilometres.Region, projection, degrees);
    }

    private static void WriteRegion(BinaryWriter writer, Region region)
    {
        switch (region)
        {
            case Box box:
                writer.Write((byte)Shape.Box);
                writer.WriteWhole(box.Dimension);
                writer.WritePoint(box.Minimum, box.Dimension);
                writer.WritePoint(box.Maximum, box.Dimension);
                break;
            case Polygon polygon:
                writer.Write((byte)Shape.Polygon);
                writer.WriteWhole(polygon.Rings.Length);
                Array.ForEach(polygon.Rings, ring => WriteRing(writer, ring));
                break;
            default:
                throw new NotSupportedException($"A {region.GetType().Name} has no stored form.");
        }
    }

    private static PointWindow ReadRegion(BinaryReader reader, Shape shape)
    {
        // A box's dimension, or a polygon's number of rings.
        long size = reader.ReadWhole();
        return shape switch
        {
            Shape.Box when size is >= 1 and <= 3 => PointWindow.OfBox(reader.ReadFinite(size), reader.ReadFinite(size)),
            Shape.Polygon => PointWindow.Of(new Polygon(StoredNumbers.ReadMany(size, () => ReadRing(reader)))),
            _ => throw Errors.DamagedPayload(),
        };
    }

    private static void WriteRing(BinaryWriter writer, Point[] ring)
    {
        writer.WriteWhole(ring.Length);
        foreach (Point corner in ring)
        {
            writer.WritePoint(corner, 2);
        }
    }

    private static Point[] ReadRing(BinaryReader reader) =>
        StoredNumbers.ReadMany(reader.ReadWhole(), () => reader.ReadPoint(2));
}
