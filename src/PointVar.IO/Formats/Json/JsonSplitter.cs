using System.Runtime.CompilerServices;

namespace PointVar.IO;

/// <summary>Finds the records in JSON text by its brackets alone, so that a document of any size streams, and a damaged record costs only itself.</summary>
/// <param name="array">The array whose items are the records; null if they are the top-level values.</param>
internal sealed class JsonSplitter(LineReader text, JsonSplitter.ArrayPlace? array)
{
    private int _depth, _length;
    private string _key = "";
    private bool _isInRecords = array is null;

    public ReadOnlySpan<char> Current => text.Buffered(0)[.._length];

    /// <summary>The array that holds a document's records: its features, or else the longest that starts with an object.</summary>
    public static ArrayPlace? FindArray(string head)
    {
        ReadOnlySpan<char> text = head.AsSpan().Trim();
        if (text[0] == '[') return new(0, "");
        if (ValueLength(text) is > 0 and var whole && text[whole..].TrimStart(", \r\n\t".AsSpan()).Length > 0 && head.IndexOf("\"features\"", StringComparison.Ordinal) < 0) return null;
        (ArrayPlace? Place, int Length) best = (null, text.Length / 2);
        string key = "";
        for (int at = 0, depth = 0, length; at < text.Length; at += length)
        {
            length = text[at] is '"' or '[' ? ValueLength(text[at..]) : 1;
            if (length <= 0) length = text.Length - at;
            if (text[at] == '"') key = text.Slice(at, length).Trim('"').ToString();
            depth += text[at] == '{' ? 1 : text[at] == '}' ? -1 : 0;
            if (text[at] != '[') continue;
            if (key == "features") return new(depth, key);
            if (length > best.Length && text[(at + 1)..].TrimStart().At(0) is '{' or '"' or '[') best = (new(depth, key), length);
        }

        return best.Place;
    }

    /// <summary>The length of the value that starts the text: 0 if it is unfinished, and −1 if it nests past the limit.</summary>
    [MethodImpl(Arithmetic.Hot)]
    public static int ValueLength(ReadOnlySpan<char> text)
    {
        if (text[0] is not ('{' or '[' or '"')) return text[1..].IndexOfAny(",]} \r\n\t".AsSpan()) + 1;
        for (int at = 0, depth = 0; at < text.Length; at++)
        {
            char letter = text[at];
            if (letter == '"')
            {
                // A string cannot span lines, so a missing quote spoils one line only.
                for (at++; at < text.Length && text[at] is not ('"' or '\n'); at++)
                    if (text[at] == '\\') at++;
                if (at >= text.Length) return 0;
            }

            depth += letter is '{' or '[' ? 1 : letter is '}' or ']' ? -1 : 0;
            if (depth > Limits.MaxNesting) return -1;
            if (depth == 0) return at + 1;
        }

        return 0;
    }

    public static PointVarException TooDeep(LineReader text) => ReadErrors.PastLimit(text.Source, $"the JSON on line {text.Line} nests more than {Limits.MaxNesting} deep");

    public bool Next()
    {
        for (text.Discard(_length); text.Buffered(1) is [var letter, ..]; text.Discard(_length))
        {
            _length = 1;
            if (letter is ',' or ':' or <= ' ' or '\uFEFF') continue;
            if (letter is '}' or ']')
            {
                (_depth, _isInRecords) = (_depth - 1, array is null);
            }
            else if (_isInRecords || (_depth == 0 && letter is not ('{' or '[')) || (_depth == 0 && letter == '{' && array?.Depth == 0))
            {
                _length = Measure();
                return true;
            }
            else if (letter is '{' or '[')
            {
                _isInRecords = letter == '[' && _depth == array?.Depth && (_depth == 0 || _key == array.Value.Key);
                if (++_depth > Limits.MaxNesting) throw TooDeep(text);
            }
            else
            {
                _length = Measure();
                _key = Current.Trim('"').ToString();
            }
        }

        _length = 0;
        return false;
    }

    private int Measure()
    {
        for (int least = 1; ;)
        {
            ReadOnlySpan<char> buffered = text.Buffered(least);
            int length = ValueLength(buffered);
            if (length < 0) throw TooDeep(text);
            if (length > 0 || buffered.Length < least) return length > 0 ? length : buffered.Length;
            least = 2 * buffered.Length;
        }
    }

    internal readonly record struct ArrayPlace(int Depth, string Key);
}
