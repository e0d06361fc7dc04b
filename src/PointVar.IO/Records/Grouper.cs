using System.Text.RegularExpressions;
using PointVar.Patterns.Collecting;

namespace PointVar.IO;

/// <summary>
/// Finds a record's group for -GroupBy. A group's name is its values joined by commas. A value that would let two
/// groups share a name is quoted as in CSV, so the name depends on nothing but the values, and is theirs alone.
/// </summary>
internal sealed class Grouper(NamedField[] fields, Collector collector)
{
    private const string MissingValue = "(none)";
    private const string Separator = ", ";
    private const char Quote = '"';

    /// <summary>Reused, so that naming a record allocates nothing until its group differs from the last.</summary>
    private char[] _name = [];
    private int _length;

    private string _lastName = "";
    private int _lastGroup = Collector.NoGroup;

    public int GroupOf(Record record, Match? match)
    {
        ReadOnlySpan<char> name = fields.Length == 1 ? NameOf(fields[0].In(record, match)) : JoinNames(record, match);
        if (!name.SequenceEqual(_lastName.AsSpan()))
        {
            _lastName = name.ToString();
            _lastGroup = collector.GroupNamed(_lastName);
        }

        return _lastGroup;
    }

    private ReadOnlySpan<char> JoinNames(Record record, Match? match)
    {
        _length = 0;
        foreach (NamedField field in fields)
        {
            if (_length > 0)
            {
                Append(Separator.AsSpan());
            }

            Append(NameOf(field.In(record, match)));
        }

        return _name.AsSpan(0, _length);
    }

    private ReadOnlySpan<char> NameOf(ReadOnlySpan<char> field)
    {
        ReadOnlySpan<char> value = field.Trim();
        if (value.IsEmpty)
        {
            return MissingValue.AsSpan();
        }

        if (!NeedsQuotes(value))
        {
            return value;
        }

        string escaped = value.ToString().Replace("\"", "\"\"");
        return $"{Quote}{escaped}{Quote}".AsSpan();
    }

    private bool NeedsQuotes(ReadOnlySpan<char> value)
    {
        // With any quotes around it too, or it could pass for the quoted form.
        bool looksMissing = value.Trim(Quote) is MissingValue;
        if (looksMissing || fields.Length == 1)
        {
            return looksMissing;
        }

        return value[0] == Quote || value.IndexOf(Separator.AsSpan()) >= 0;
    }

    private void Append(ReadOnlySpan<char> text)
    {
        int needed = _length + text.Length;
        if (needed > _name.Length)
        {
            Array.Resize(ref _name, 2 * needed);
        }

        text.CopyTo(_name.AsSpan(_length));
        _length = needed;
    }
}
