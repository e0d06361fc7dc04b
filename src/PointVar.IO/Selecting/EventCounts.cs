using System.Runtime.CompilerServices;
using PointVar.Numerics;

namespace PointVar.IO;

/// <summary>Reads the field of -CountProperty.</summary>
internal sealed class EventCounts(Field field, NumberColumn numbers)
{
    /// <summary>False unless the record has a whole number there that is not negative.</summary>
    [MethodImpl(Arithmetic.Hot)]
    public bool TryRead(Record record, out double count)
    {
        // Asking an object for its typed value is slow, and matters only if the text has a mark.
        ReadOnlySpan<char> text = field.In(record);
        bool textSuffices = field is not ColumnField || !Numbers.HasMark(text);
        bool isNumber = textSuffices ? numbers.TryRead(text, out count) : numbers.TryRead(record, out count);
        return isNumber && Numbers.IsCount(count);
    }
}
