using System.Text.RegularExpressions;

namespace PointVar.IO;

/// <summary>-Match. Like PowerShell's operator, it ignores case unless the expression starts with (?-i).</summary>
internal sealed class RecordFilter
{
    /// <summary>Compiling takes tens of milliseconds, which only a long input repays.</summary>
    private const int RecordsBeforeCompiling = 50_000;

    private const RegexOptions Options =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.Multiline;

    private Regex _regex;
    private long _records;

    public RecordFilter(string pattern)
    {
        try
        {
            _regex = new Regex(pattern, Options, Limits.MatchTime);
        }
        catch (ArgumentException exception)
        {
            throw ReadErrors.BadMatch(exception);
        }
    }

    public bool HasGroup(string name) => GroupNumber(name) > 0;

    /// <summary>Ignores case. −1 if the expression has no such group.</summary>
    public int GroupNumber(string name)
    {
        string? found = Array.Find(_regex.GetGroupNames(), group =>
            group.Equals(name, StringComparison.OrdinalIgnoreCase)
        );
        return found is null ? -1 : _regex.GroupNumberFromName(found);
    }

    /// <param name="match">The match, if <paramref name="needsGroups"/>.</param>
    public bool Accepts(Record record, Source source, bool needsGroups, out Match? match)
    {
        _records++;
        if (_records == RecordsBeforeCompiling)
        {
            _regex = new Regex(_regex.ToString(), Options | RegexOptions.Compiled, Limits.MatchTime);
        }

        try
        {
            return IsMatch(record.Text, needsGroups, out match)
                || (record.PlainText is { IsEmpty: false } plain && IsMatch(plain, needsGroups, out match));
        }
        catch (RegexMatchTimeoutException)
        {
            throw ReadErrors.MatchTimedOut(source.Name, record.Line);
        }
    }

    private bool IsMatch(ReadOnlySpan<char> text, bool needsGroups, out Match? match)
    {
        // $ matches only before a line feed.
        if (text.IndexOf('\r') >= 0)
        {
            text = text.ToString().Replace("\r\n", "\n").Replace('\r', '\n').AsSpan();
        }

        match = needsGroups ? _regex.Match(text.ToString()) : null;
        return match?.Success ?? _regex.Matches(text);
    }
}
