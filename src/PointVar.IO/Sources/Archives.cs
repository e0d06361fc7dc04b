using System.IO.Hashing;
using SharpCompress.Archives;
using SharpCompress.Archives.Zip;
using SharpCompress.Common;
using SharpCompress.IO;
using SharpCompress.Providers;
using SharpCompress.Providers.System;
using SharpCompress.Readers;
using SharpCompress.Readers.Tar;
using SharpCompress.Readers.Zip;

namespace PointVar.IO;

/// <summary>A file in an archive. It can be opened until the next one is asked for.</summary>
internal sealed record Member(string Name, DateTime? Written, Func<Stream> Open);

/// <summary>The files of zip and tar archives, in their order. Damage shows as an exception.</summary>
internal static class Archives
{
    /// <summary>The platform's inflater is several times as fast as the library's.</summary>
    private static ReaderOptions IndexedOptions =>
        new()
        {
            LeaveStreamOpen = true,
            Providers = CompressionProviderRegistry.Default.With(new SystemDeflateCompressionProvider()),
        };

    /// <summary>By the index at the end of the file.</summary>
    public static IEnumerable<Member> OfIndexedZip(Stream file)
    {
        file.Position = 0;
        using IArchive archive = ZipArchive.OpenArchive(file, IndexedOptions);
        foreach (IArchiveEntry entry in archive.Entries.ToList())
        {
            yield return MemberOf(entry, () => new Checked(entry.OpenEntryStream(), entry, mayBeCut: false));
        }
    }

    /// <summary>For a zip file within another, or one that has lost its index.</summary>
    public static IEnumerable<Member> OfStreamedZip(ByteSource bytes)
    {
        using IReader reader = ZipReader.OpenReader(bytes, ReaderOptions.ForExternalStream);
        while (reader.MoveToNextEntry())
        {
            yield return MemberOf(reader.Entry, () =>
                new Checked(reader.OpenEntryStream(), reader.Entry, mayBeCut: true)
            );
        }
    }

    public static IEnumerable<Member> OfTar(ByteSource bytes)
    {
        // The reader looks at the first header and goes back, which it can only on a stream that is recording.
        var rewindable = SharpCompressStream.Create(bytes);
        rewindable.StartRecording();
        using IReader reader = TarReader.OpenReader(rewindable, ReaderOptions.ForExternalStream);
        while (reader.MoveToNextEntry())
        {
            yield return MemberOf(reader.Entry, () =>
                new Checked(reader.OpenEntryStream(), reader.Entry, mayBeCut: true)
            );
        }
    }

    /// <summary>A folder or a link has no content.</summary>
    private static Member MemberOf(IEntry entry, Func<Stream> open)
    {
        bool isFile = !entry.IsDirectory && string.IsNullOrEmpty(entry.LinkTarget);
        return new Member(
            entry.Key ?? "",
            entry.LastModifiedTime?.ToUniversalTime(),
            isFile ? open : () => Stream.Null
        );
    }

    /// <summary>Holds a member to its size and checksum, which the library leaves to its caller.</summary>
    private sealed class Checked(Stream content, IEntry entry, bool mayBeCut) : ForwardStream
    {
        private readonly Crc32 _checksum = new();
        private long _size;

        public override int Read(byte[] buffer, int offset, int count)
        {
            int bytes = content.Read(buffer, offset, count);
            _checksum.Append(buffer.AsSpan(offset, bytes));
            _size += bytes;
            if (bytes > 0)
            {
                return bytes;
            }

            if (mayBeCut && _size < entry.Size)
            {
                throw new EndOfStreamException();
            }

            // A tar file has no checksum, and in a streamed zip file it may come after the content.
            bool isWrong = entry.Crc != 0 && (uint)entry.Crc != _checksum.GetCurrentHashAsUInt32();
            return isWrong ? throw new InvalidDataException("Its checksum is wrong.") : 0;
        }

        protected override void Dispose(bool disposing)
        {
            content.Dispose();
            base.Dispose(disposing);
        }
    }
}
