using System.Text;

namespace PointVar.IO;

internal static class Encodings
{
    /// <summary>A name such as utf8 or windows-1251, or a code page number.</summary>
    public static Encoding Named(string name)
    {
        RegisterCodePages();
        try
        {
            return name.ToUpperInvariant() switch
            {
                "UTF8" or "UTF8BOM" or "UTF8NOBOM" => Encoding.UTF8,
                "UTF16" or "UNICODE" => Encoding.Unicode,
                "BIGENDIANUNICODE" => Encoding.BigEndianUnicode,
                "UTF32" => Encoding.UTF32,
                "ANSI" => Encoding.GetEncoding(CultureInfo.CurrentCulture.TextInfo.ANSICodePage),
                "OEM" => Encoding.GetEncoding(CultureInfo.CurrentCulture.TextInfo.OEMCodePage),
                _ => int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out int page) ? Encoding.GetEncoding(page) : Encoding.GetEncoding(name),
            };
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            throw Errors.InvalidParameter($"-Encoding '{name}' is not known. Use a name such as utf8, unicode or windows-1251, or a code page number.");
        }
    }

    public static void RegisterCodePages() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>By byte-order mark, then as given, then by where the zero bytes are; otherwise UTF-8, with stray bytes as Windows-1252.</summary>
    public static Encoding Detect(ReadOnlySpan<byte> head, Encoding? given)
    {
        Encoding? marked = head switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(true, false),
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            [0xEF, 0xBB, 0xBF, ..] => null,
            _ => given,
        };
        if (marked is not null) return marked;
        int pairs = Math.Min(head.Length / 2, 2048), little = 0, big = 0;
        for (int i = 0; i < pairs; i++)
        {
            if (head[2 * i] != 0 && head[2 * i + 1] == 0) little++;
            if (head[2 * i] == 0 && head[2 * i + 1] != 0) big++;
        }

        bool startsNarrow = head.Length >= 8 && head[..8].IndexOf((byte)0) < 0 && head[0] is >= 0x20 and < 0x7F && head[1] is >= 0x20 and < 0x7F && head[3] is >= 0x20 and < 0x7F;
        if (Math.Max(little, big) > pairs / 4 + 1 && !startsNarrow) return little > big ? Encoding.Unicode : Encoding.BigEndianUnicode;
        return Encoding.GetEncoding("utf-8", EncoderFallback.ReplacementFallback, new WesternFallback());
    }

    private sealed class WesternFallback : DecoderFallback
    {
        public override int MaxCharCount => 1;

        public override DecoderFallbackBuffer CreateFallbackBuffer() => new Buffer();

        private sealed class Buffer : DecoderFallbackBuffer
        {
            private static readonly Encoding Western = CodePagesEncodingProvider.Instance.GetEncoding(1252) ?? Encoding.GetEncoding(1252);
            private string _text = "";
            private int _next;

            public override int Remaining => _text.Length - _next;

            public override bool Fallback(byte[] bytesUnknown, int index)
            {
                (_text, _next) = (Western.GetString(bytesUnknown), 0);
                return true;
            }

            public override char GetNextChar() => Remaining > 0 ? _text[_next++] : '\0';

            public override bool MovePrevious() => _next > 0 && --_next >= 0;
        }
    }
}
