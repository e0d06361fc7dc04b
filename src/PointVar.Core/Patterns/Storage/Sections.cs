using PointVar.Diagnostics;

namespace PointVar.Patterns.Storage;

/// <summary>
/// The tagged sections of a stored record. Each has a tag, a byte that says whether it is essential, and its length.
/// A reader skips an unknown optional section, and refuses an unknown essential one.
/// </summary>
internal sealed class Sections
{
    private const int ChunkSize = 1 << 16;

    private readonly Dictionary<string, MemoryStream> _contents = [];
    private readonly HashSet<string> _essentialTags = [];

    /// <summary>Reads up to the empty tag that ends a record.</summary>
    public Sections(BinaryReader reader)
    {
        for (string tag = reader.ReadString(); tag.Length > 0; tag = reader.ReadString())
        {
            if (_contents.ContainsKey(tag))
            {
                throw Errors.DamagedPayload();
            }

            if (reader.ReadBoolean())
            {
                _essentialTags.Add(tag);
            }

            _contents[tag] = ReadContent(reader);
        }
    }

    /// <param name="isEssential">Whether a reader that ignored the section would give wrong answers.</param>
    public static void Write(BinaryWriter writer, string tag, bool isEssential, Action<BinaryWriter> write)
    {
        using var content = new MemoryStream();
        using var contentWriter = new BinaryWriter(content);
        write(contentWriter);

        writer.Write(tag);
        writer.Write(isEssential);
        writer.WriteWhole(content.Length);
        writer.Write(content.GetBuffer(), 0, (int)content.Length);
    }

    public static void WriteEnd(BinaryWriter writer) => writer.Write("");

    public bool Has(string tag) => _contents.ContainsKey(tag);

    /// <summary>Refuses a record with an essential section that is none of these.</summary>
    public void RequireOnly(params string[] knownTags)
    {
        if (_essentialTags.Except(knownTags).FirstOrDefault() is { } tag)
        {
            throw Errors.NewerSection(tag);
        }
    }

    /// <summary>Reads a section that must be there, to its last byte.</summary>
    public T Read<T>(string tag, Func<BinaryReader, T> read)
    {
        if (!_contents.TryGetValue(tag, out MemoryStream? content))
        {
            throw Errors.DamagedPayload();
        }

        using var reader = new BinaryReader(content);
        T value = read(reader);
        return content.Position == content.Length ? value : throw Errors.DamagedPayload();
    }

    /// <summary>Grows as it reads, so that a damaged length cannot claim memory.</summary>
    private static MemoryStream ReadContent(BinaryReader reader)
    {
        long length = reader.ReadWhole();
        var content = new MemoryStream();
        while (content.Length < length)
        {
            byte[] chunk = reader.ReadBytes((int)Math.Min(ChunkSize, length - content.Length));
            if (chunk.Length == 0)
            {
                throw Errors.DamagedPayload();
            }

            content.Write(chunk, 0, chunk.Length);
        }

        content.Position = 0;
        return content;
    }
}
