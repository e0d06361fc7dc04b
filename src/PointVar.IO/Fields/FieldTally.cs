namespace PointVar.IO;

/// <summary>
/// Which of the named fields some record has had. A file may lack a field that another has, but one that no record
/// has is most likely misspelt.
/// </summary>
internal sealed class FieldTally
{
    /// <summary>More than an error lists.</summary>
    private const int MaxPresent = 1000;

    private readonly List<string> _sought = [];
    private readonly HashSet<string> _seen = [];
    private readonly List<string> _present = [];
    private string? _source;

    /// <summary>Notes a field that a source's first records lack, and those that they have.</summary>
    public void Seek(string name, Source source, IEnumerable<string> present)
    {
        if (!_sought.Contains(name))
        {
            _sought.Add(name);
        }

        _present.AddRange([.. present.Except(_present).Take(MaxPresent - _present.Count)]);
        _source = _source is null || _source == source.Name ? source.Name : "The input";
    }

    public void NoteSeen(string name) => _seen.Add(name);

    public void RequireAllSeen()
    {
        if (_sought.Find(name => !_seen.Contains(name)) is { } missing)
        {
            throw ReadErrors.MissingProperty(_source!, missing, _present);
        }
    }
}
