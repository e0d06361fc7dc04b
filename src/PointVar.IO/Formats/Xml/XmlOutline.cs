using System.Xml;

namespace PointVar.IO;

/// <summary>What the start of an XML text has under one path of elements.</summary>
internal sealed class XmlOutline(string name)
{
    /// <summary>Bounds the work where names are ids.</summary>
    private const int MaxChildren = 200;

    /// <summary>Coordinates come after a time of any rank.</summary>
    private const int CoordinateRank = (int)TimeRank.Unrelated + 1;

    private readonly Dictionary<string, XmlOutline> _children = [];

    /// <summary>The count of the parent when this was last seen.</summary>
    private int _lastParent = -1;

    public string Name => name;

    public IReadOnlyCollection<XmlOutline> Children => _children.Values;

    public int Count { get; private set; }

    /// <summary>Whether one parent holds several.</summary>
    public bool Repeats { get; private set; }

    /// <summary>The likeliest of its own attributes and text to be an event's time or place.</summary>
    public Clue? OwnClue { get; private set; }

    /// <summary>The same, also from the elements that it holds once.</summary>
    public Clue? BestClue =>
        Children
            .Where(child => !child.Repeats)
            .Select(child => child.BestClue)
            .Prepend(OwnClue)
            .OfType<Clue>()
            .OrderBy(clue => clue.Rank)
            .FirstOrDefault();

    /// <summary>The outline of the document, whose children are the top-level elements.</summary>
    public static XmlOutline Of(string text, ReadOptions options)
    {
        var document = new XmlOutline("");
        var open = new Stack<XmlOutline>([document]);
        using XmlTextReader reader = XmlFragment.Open(text.AsSpan(FirstElement(text)));
        try
        {
            while (open.Count <= Limits.MaxNesting && reader.Read())
            {
                Visit(reader, open, options);
            }
        }
        catch (XmlException)
        {
            // The head ends within an element, or there is damage. What came before is enough.
        }

        return document;
    }

    /// <summary>After the declaration and the document's type, which a fragment may not have.</summary>
    private static int FirstElement(string text)
    {
        int start = text.IndexOf('<');
        while (start >= 0 && !char.IsLetter(text.AsSpan().At(start + 1)))
        {
            bool isComment = text.AsSpan(start).StartsWith("<!--".AsSpan());
            int end = isComment ? text.IndexOf("-->", start, StringComparison.Ordinal) : start;
            start = end < 0 ? -1 : text.IndexOf('<', end + 1);
        }

        return start < 0 ? text.Length : start;
    }

    private static void Visit(XmlReader reader, Stack<XmlOutline> open, ReadOptions options)
    {
        if (reader.NodeType == XmlNodeType.Element)
        {
            XmlOutline element = open.Peek().Child(XmlFragment.FieldName(reader));
            if (!reader.IsEmptyElement)
            {
                open.Push(element);
            }

            while (reader.MoveToNextAttribute())
            {
                element.Observe(reader.Name, reader.Value, options);
            }
        }
        else if (reader.NodeType == XmlNodeType.EndElement)
        {
            open.Pop();
        }
        else if (XmlFragment.IsText(reader))
        {
            open.Peek().Observe(open.Peek().Name, reader.Value, options);
        }
    }

    /// <summary>The lowest is the likeliest, and null is no time or place. What -Property names comes first.</summary>
    private static int? RankOf(string valueName, string value, ReadOptions options)
    {
        if (options.Property.Any(path => path.Split('.')[^1].Equals(valueName, StringComparison.OrdinalIgnoreCase)))
        {
            return -1;
        }

        bool isKnownNumber = Numbers.IsNumber(value) && ColumnNames.IsKnown(valueName);
        if (options.Stamps.IsStamp(value) || (isKnownNumber && ColumnNames.SaysTime(valueName)))
        {
            return (int)ColumnNames.RankAsTime(valueName);
        }

        return isKnownNumber ? CoordinateRank : null;
    }

    private XmlOutline Child(string childName)
    {
        if (!_children.TryGetValue(childName, out XmlOutline? child))
        {
            child = new XmlOutline(childName);
            if (_children.Count < MaxChildren)
            {
                _children[childName] = child;
            }
        }

        child.Repeats |= child._lastParent == Count;
        child._lastParent = Count;
        child.Count++;
        return child;
    }

    private void Observe(string valueName, string value, ReadOptions options)
    {
        if (Count <= ColumnContents.Probes && RankOf(valueName, value, options) is { } rank && !(OwnClue?.Rank <= rank))
        {
            OwnClue = new Clue(valueName, rank);
        }
    }

    /// <summary>The name of a value that is a time or a coordinate, and how surely it is an event's own.</summary>
    internal sealed record Clue(string Name, int Rank)
    {
        public bool IsCoordinate => Rank == CoordinateRank;
    }
}
