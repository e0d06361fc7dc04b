using SharpCompress.Compressors;
using SharpCompress.Compressors.BZip2;
using SharpCompress.Compressors.Xz;
using SharpCompress.Compressors.ZStandard;

namespace PointVar.IO;

/// <summary>SharpCompress's decoders, apart from gzip's so that the library loads only when it is needed.</summary>
internal static class Decompressors
{
    /// <summary>Reads all the streams that were joined in the file.</summary>
    public static Stream Open(Packing packing, ByteSource packed) =>
        packing switch
        {
            Packing.Bzip2 => BZip2Stream.Create(packed, CompressionMode.Decompress, decompressConcatenated: true),
            Packing.Zstd => new DecompressionStream(packed),
            _ => new XzStreams(packed),
        };

    /// <summary>The library's reader stops after one stream.</summary>
    private sealed class XzStreams(ByteSource packed) : ForwardStream
    {
        private XZStream? _stream;

        public override int Read(byte[] buffer, int offset, int count)
        {
            while (_stream is not null || packed.SkipZeros())
            {
                _stream ??= new XZStream(packed);
                int bytes = _stream.Read(buffer, offset, count);
                if (bytes > 0)
                {
                    return bytes;
                }

                _stream.Dispose();
                _stream = null;
            }

            return 0;
        }

        protected override void Dispose(bool disposing)
        {
            _stream?.Dispose();
            base.Dispose(disposing);
        }
    }
}
