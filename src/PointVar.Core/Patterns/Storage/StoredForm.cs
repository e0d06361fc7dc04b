using System.Globalization;
using System.IO.Compression;
using PointVar.Diagnostics;

namespace PointVar.Patterns.Storage;

/// <summary>
/// Patterns and windows as text: PointVar:version:checksum:data, the data being the Base64 of a deflated record.
/// This is a stored format, set out in docs/fleet.md. Every released version must stay readable.
/// </summary>
internal static class StoredForm
{
    private const int Version = 2;
    private const string Tag = "PointVar";
    private const int BufferSize = 1 << 16;

    public static string Write(PointPattern pattern) => Pack(writer => StoredSections.Write(writer, pattern));

    public static string Write(PointWindow window) => Pack(writer => StoredSections.Write(writer, window));

    /// <param name="findZone">Null for a name that this machine does not know.</param>
    public static PointPattern ReadPattern(string payload, Func<string, TimeZoneInfo?> findZone) =>
        Unpack(
            payload,
            readVersion1: reader => StoredPattern.Read(reader, StoredWindow.Read(reader), findZone),
            sections => StoredSections.ReadPattern(sections, findZone)
        );

    public static PointWindow ReadWindow(string payload) =>
        Unpack(payload, readVersion1: StoredWindow.Read, StoredSections.ReadWindow);

    private static string Pack(Action<BinaryWriter> write)
    {
        var packed = new MemoryStream();
        var deflated = new DeflateStream(packed, CompressionLevel.Optimal);
        using (var writer = new BinaryWriter(new BufferedStream(deflated, BufferSize)))
        {
            write(writer);
            Sections.WriteEnd(writer);
        }

        string data = Convert.ToBase64String(packed.ToArray());
        return Invariant($"{Tag}:{Version}:{Checksum(data)}:{data}");
    }

    private static T Unpack<T>(string payload, Func<BinaryReader, T> readVersion1, Func<Sections, T> read)
    {
        (int version, string data) = CheckedData(payload);
        try
        {
            var packed = new MemoryStream(Convert.FromBase64String(data));
            var inflated = new DeflateStream(packed, CompressionMode.Decompress);
            using var reader = new BinaryReader(new BufferedStream(inflated, BufferSize));
            T value = version == 1 ? readVersion1(reader) : read(new Sections(reader));
            bool isAtEnd = reader.BaseStream.ReadByte() < 0;
            return isAtEnd ? value : throw Errors.DamagedPayload();
        }
        catch (Exception exception) when (IsDamage(exception))
        {
            throw Errors.DamagedPayload();
        }
    }

    /// <summary>The version is read first, since a later one may have other parts.</summary>
    private static (int Version, string Data) CheckedData(string payload)
    {
        string[] parts = payload.Split(':');
        if (
            parts is not [Tag, var written, ..]
            || !int.TryParse(written, NumberStyles.None, CultureInfo.InvariantCulture, out int version)
        )
        {
            throw Errors.DamagedPayload();
        }

        if (version > Version)
        {
            throw Errors.NewerPayload(version, Version);
        }

        if (version < 1 || parts is not [_, _, var checksum, var data] || checksum != Checksum(data))
        {
            throw Errors.DamagedPayload();
        }

        return (version, data);
    }

    private static bool IsDamage(Exception exception) =>
        exception
            is IOException
                or InvalidDataException
                or FormatException
                or ArgumentException
                or InvalidOperationException
                or OverflowException;

    /// <summary>64-bit FNV-1a, against accidents only.</summary>
    private static string Checksum(string data)
    {
        const ulong OffsetBasis = 14695981039346656037;
        const ulong Prime = 1099511628211;
        ulong hash = OffsetBasis;
        foreach (char letter in data)
        {
            hash = unchecked((hash ^ letter) * Prime);
        }

        return hash.ToString("x16", CultureInfo.InvariantCulture);
    }
}
