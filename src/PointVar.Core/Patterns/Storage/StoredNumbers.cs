using PointVar.Diagnostics;
using PointVar.Geometry;
using PointVar.Numerics;

namespace PointVar.Patterns.Storage;

/// <summary>The numbers and lists that stored records are made of.</summary>
internal static class StoredNumbers
{
    private const int BitsPerByte = 7;
    private const byte MoreFollow = 0x80;
    private const int MaxFirstCapacity = 1 << 20;

    /// <summary>Unsigned LEB128.</summary>
    public static void WriteWhole(this BinaryWriter writer, long value)
    {
        while (value >= MoreFollow)
        {
            writer.Write((byte)(value | MoreFollow));
            value >>= BitsPerByte;
        }

        writer.Write((byte)value);
    }

    public static long ReadWhole(this BinaryReader reader)
    {
        long value = 0;
        for (int shift = 0; shift < 63; shift += BitsPerByte)
        {
            byte next = reader.ReadByte();
            value |= (long)(next & ~MoreFollow) << shift;
            if (next < MoreFollow)
            {
                return value;
            }
        }

        throw Errors.DamagedPayload();
    }

    public static void WritePoint(this BinaryWriter writer, Point point, int dimension) =>
        Array.ForEach(point.ToArray(dimension), writer.Write);

    public static Point ReadPoint(this BinaryReader reader, int dimension) => Point.From(reader.ReadFinite(dimension));

    public static double[] ReadFinite(this BinaryReader reader, long length) =>
        ReadMany(length, () => reader.ReadDouble().OrNull() ?? throw Errors.DamagedPayload());

    /// <summary>Grows as it reads, so that a damaged length cannot claim memory.</summary>
    public static T[] ReadMany<T>(long length, Func<T> read)
    {
        var values = new List<T>((int)Math.Min(length, MaxFirstCapacity));
        while (values.Count < length)
        {
            values.Add(read());
        }

        return [.. values];
    }
}
