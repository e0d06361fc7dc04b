using System.Xml;

namespace PointVar.IO;

/// <summary>The elements at one path of an XML text, from which the one that is a record is found.</summary>
internal sealed class XmlOutline(string name)
{
    /// <summary>Bounds the work where names are ids.</summary>
    private const int MaxChildren = 200;

    private readonly string _name = name;
    private readonly Dictionary<string, XmlOutline> _children = [];
    private int _count;

    /// <summary>Whether one parent holds several.</summary>
    private bool _repeats;

    /// <summary>The count of the parent when this was last seen.</summary>
    private int _lastParent = -1;

    /// <summary>The name of the first attribute or text of its own that is a time or a coordinate.</summary>
    private string? _placeName;

    /// <summary>The same, also from elements that it holds once.</summary>
    private string? PlaceName =>
        _placeName
        ?? _children.Values.Where(child => !child._repeats).Select(child => child.PlaceName).FirstOrDefault(IsFound);

    /// <summary>
    /// The outermost element that repeats and has a time or place, and its siblings that have the same.
    /// </summary>
    public static string[] RecordNames(string text, ReadOptions options)
    {
        XmlOutline document = Read(text, options);
        for (
            XmlOutline[] level = [document];
            level.Length > 0;
            level = [.. level.SelectMany(node => node._children.Values)]
        )
        {
            if (level.Select(node => node.Repeated()).FirstOrDefault(names => names.Length > 0) is { } repeated)
            {
                return repeated;
            }
        }

        // There is one record: the root, or the only element in it.
        XmlOutline? root = document._children.Values.FirstOrDefault(node => node.PlaceName is not null);
        bool isWrapper =
            root is { _placeName: null, _children.Count: 1 } && root._children.Values.First()._children.Count > 0;
        return root is null ? [] : [isWrapper ? root._children.Values.First()._name : root._name];
    }

    private static bool IsFound(string? name) => name is not null;

    private static XmlOutline Read(string text, ReadOptions options)
    {
        var open = new Stack<XmlOutline>([new XmlOutline("")]);
        XmlOutline document = open.Peek();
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
            open.Peek().Observe(open.Peek()._name, reader.Value, options);
        }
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

        child._repeats |= child._lastParent == _count;
        child._lastParent = _count;
        child._count++;
        return child;
    }

    private void Observe(string valueName, string value, ReadOptions options)
    {
        if (_placeName is not null || _count > ColumnContents.Probes)
        {
            return;
        }

        bool isNamed = options.Property.Any(path =>
            path.Split('.')[^1].Equals(valueName, StringComparison.OrdinalIgnoreCase)
        );
        bool isPlace = options.Stamps.IsStamp(value) || (ColumnNames.IsKnown(valueName) && Numbers.IsNumber(value));
        _placeName = isNamed || isPlace ? valueName : null;
    }

    /// <summary>
    /// Children that are records. Siblings such as error and warning count as one element that repeats.
    /// </summary>
    private string[] Repeated()
    {
        return _children
            .Values.Where(child => child.PlaceName is not null)
            .GroupBy(child => child.PlaceName)
            .Where(alike => alike.Any(child => child._repeats))
            .OrderByDescending(alike => alike.Sum(child => child._count))
            .Select(NamesOfRecords)
            .FirstOrDefault()
            ?? [];

        // A single sibling with other content, such as GPX's metadata, is none.
        static string[] NamesOfRecords(IEnumerable<XmlOutline> alike)
        {
            XmlOutline main = alike.OrderByDescending(child => child._count).First();
            bool IsLikeMain(XmlOutline child) =>
                child._repeats
                || (child._placeName == main._placeName && child._children.Count == main._children.Count);

            return [.. alike.Where(IsLikeMain).Select(child => child._name)];
        }
    }
}
