namespace PointVar.IO;

/// <summary>Finds the elements of an XML text that are its records.</summary>
internal static class XmlRecordFinder
{
    /// <summary>
    /// The commonest element that repeats and has a time, or else coordinates, and its siblings that have the same. One
    /// within another such counts only if its time has the better name. Empty if there is none.
    /// </summary>
    public static string[] Names(XmlOutline document)
    {
        XmlOutline[]? records = Repeated(document, rankAbove: int.MaxValue)
            .OrderBy(alike => alike[0].BestClue!.IsCoordinate)
            .ThenByDescending(alike => alike[0].BestClue!.Rank < 0)
            .ThenByDescending(alike => alike.Sum(element => element.Count))
            .FirstOrDefault();
        return [.. (records ?? Single(document)).Select(element => element.Name)];
    }

    /// <param name="rankAbove">That of the best time of the repeated elements around this one.</param>
    private static IEnumerable<XmlOutline[]> Repeated(XmlOutline parent, int rankAbove)
    {
        IEnumerable<XmlOutline[]> own = parent
            .Children.Where(child => child.BestClue?.Rank < rankAbove)
            .GroupBy(child => child.BestClue!.Name)
            .Where(alike => alike.Any(child => child.Repeats))
            .Select(LikeTheCommonest);
        int RankWithin(XmlOutline child) =>
            child is { Repeats: true, BestClue: { } clue } ? Math.Min(rankAbove, clue.Rank) : rankAbove;

        return own.Concat(parent.Children.SelectMany(child => Repeated(child, RankWithin(child))));
    }

    /// <summary>A single sibling with other content, such as GPX's metadata, is no record.</summary>
    private static XmlOutline[] LikeTheCommonest(IEnumerable<XmlOutline> siblings)
    {
        XmlOutline main = siblings.OrderByDescending(child => child.Count).First();
        bool IsLikeMain(XmlOutline child) =>
            child.Repeats || (child.OwnClue == main.OwnClue && child.Children.Count == main.Children.Count);

        return [.. siblings.Where(IsLikeMain)];
    }

    /// <summary>With one record, it is the root, or the only element in it.</summary>
    private static XmlOutline[] Single(XmlOutline document)
    {
        if (document.Children.FirstOrDefault(element => element.BestClue is not null) is not { } root)
        {
            return [];
        }

        bool isWrapper = root is { OwnClue: null, Children.Count: 1 } && root.Children.First().Children.Count > 0;
        return [isWrapper ? root.Children.First() : root];
    }
}
