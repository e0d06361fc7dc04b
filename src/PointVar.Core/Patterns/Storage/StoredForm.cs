using System.Globalization;
using System.IO.Compression;

namespace PointVar.Patterns.Storage;

/// <summary>
/// Patterns and windows as text: PointVar:version:checksum:data, the data being the Base64 of a deflated record.
/// This is a stored format, set out in docs/fleet.md. Every released version must stay readable.
/// </summary>
internal static class StoredForm
{
    private const int Version = 1;
    private const string Tag = "PointVar";

    public static string Write(PointPattern pattern) => Pack(writer => StoredRecord.Write(writer, pattern));

    public static string Write(PointWindow window) => Pack(writer => StoredRecord.Write(writer, window));

    /// <param name="findZone">Null for a name that this machine does not know.</param>
    public static PointPattern ReadPattern(string payload, Func<string, TimeZoneInfo?> findZone) => Unpack(payload, reader => StoredRecord.ReadPattern(reader, findZone));

    public static PointWindow ReadWindow(string payload) => Unpack(payload, StoredRecord.ReadWindow);

    private static string Pack(Action<BinaryWriter> write)
    {
        var packed = new MemoryStream();
        using (var writer = new BinaryWriter(new BufferedStream(new DeflateStream(packed, CompressionLevel.Optimal), 1 << 16))) write(writer);
        string data = Convert.ToBase64String(packed.ToArray());
        return Invariant($"{Tag}:{Version}:{Checksum(data)}:{data}");
    }

    private static T Unpack<T>(string payload, Func<BinaryReader, T> read)
    {
        string[] parts = payload.Split(':');
        if (parts is not [Tag, _, ..] || !int.TryParse(parts[1], NumberStyles.None, CultureInfo.InvariantCulture, out int version) || version < 1) throw Errors.DamagedPayload();
        if (version > Version) throw Errors.NewerPayload(version, Version);
        if (parts.Length != 4 || parts[2] != Checksum(parts[3])) throw Errors.DamagedPayload();
        try
        {
            using var reader = new BinaryReader(new BufferedStream(new DeflateStream(new MemoryStream(Convert.FromBase64String(parts[3])), CompressionMode.Decompress), 1 << 16));
            T value = read(reader);
            return reader.BaseStream.ReadByte() < 0 ? value : throw Errors.DamagedPayload();
        }
        catch (Exception exception) when (exception is IOException or InvalidDataException or FormatException or ArgumentException or InvalidOperationException or OverflowException)
        {
            throw Errors.DamagedPayload();
        }
    }

    /// <summary>64-bit FNV-1a, against accidents only.</summary>
    private static string Checksum(string data)
    {
        ulong hash = 14695981039346656037;
        foreach (char letter in data) hash = unchecked((hash ^ letter) * 1099511628211);
        return hash.ToString("x16", CultureInfo.InvariantCulture);
    }
}
