namespace PointVar.IO;

/// <summary>
/// Merges shapes that differ only in variable words, such as users' names. It errs towards keeping them apart, since
/// a message that is merged into a commoner one can no longer be seen to rise. Study: Templates.
/// </summary>
/// <param name="templateWith">The template that has a text, made anew if there is none.</param>
internal sealed class Generaliser(Func<string, Template> templateWith)
{
    /// <summary>Each round can mask one more word of a message.</summary>
    private const int Rounds = 3;

    /// <summary>Fewer fixed words than these do not show that two messages are one.</summary>
    private const int MinFixedWords = 2;

    /// <summary>So many words in one place make it variable: where a value is likely, if many are rare, anywhere.</summary>
    private const int LikelyValues = 4;
    private const int OpenVocabulary = 12;
    private const int AnyValues = 64;

    /// <summary>Names keep coming that were not seen before, and a program's own words do not.</summary>
    private const double MinShareSeenOnce = 0.25;

    /// <summary>The words that have been found as values somewhere.</summary>
    private readonly HashSet<string> _values = [];

    /// <summary>Returns those that are left, with the new ones.</summary>
    public List<Template> Merge(IEnumerable<Template> templates)
    {
        List<Template> left = Finals(templates);
        foreach (IGrouping<string, Template> alike in left.GroupBy(WithValuesMasked))
        {
            _values.UnionWith(MergeAll([.. alike]));
        }

        for (int round = 0; round < Rounds; round++)
        {
            left = Finals(left);
            MergeNeighbours(left);
        }

        return Finals(left);
    }

    /// <summary>In order of text, so that the order of the records does not matter.</summary>
    private static List<Template> Finals(IEnumerable<Template> templates) =>
        [
            .. templates
                .Select(template => template.Final)
                .Distinct()
                .OrderBy(final => final.Text, StringComparer.Ordinal),
        ];

    private static string WithValuesMasked(Template template)
    {
        string[] tokens = template.Tokens;
        return string.Concat(tokens.Select((token, i) => Vocabulary.IsValue(tokens, i) ? Shapes.Mask : token));
    }

    /// <summary>Each word that may vary, if enough others would be left to know the message by.</summary>
    private static IEnumerable<Gap> GapsIn(Template template)
    {
        string[] tokens = template.Tokens;
        int fixedWords = tokens.Count(token => token != Shapes.Mask && token.Any(char.IsLetter));
        int start = 0;
        for (int i = 0; i < tokens.Length; start += tokens[i].Length, i++)
        {
            int left = fixedWords - (tokens[i] == Shapes.Mask ? 0 : 1);
            if (left >= MinFixedWords && Vocabulary.MayVary(tokens, i))
            {
                yield return new Gap(template, i, start);
            }
        }
    }

    /// <summary>Neighbours differ in one word. The places with the most go first.</summary>
    private void MergeNeighbours(List<Template> templates)
    {
        IEnumerable<IGrouping<Gap, Gap>> places = templates.SelectMany(GapsIn).GroupBy(gap => gap, Gap.SamePlace);
        foreach (
            IGrouping<Gap, Gap> place in places.Where(gaps => gaps.Count() > 1).OrderByDescending(gaps => gaps.Count())
        )
        {
            Gap[] gaps = [.. place.Where(gap => !gap.Template.IsMerged)];

            // Among a few, a verb says what happened. Among many names, it is one more.
            int variety = gaps.Where(gap => !Vocabulary.IsVerb(gap.Word)).Sum(gap => gap.Template.Variety);
            gaps = variety >= OpenVocabulary ? gaps : Array.FindAll(gaps, gap => !Vocabulary.IsVerb(gap.Word));
            if (gaps.Length > 1 && AreValues(gaps))
            {
                MergeAll(Array.ConvertAll(gaps, gap => gap.Template));
            }
        }
    }

    private bool AreValues(Gap[] gaps)
    {
        bool hasMask = Array.Exists(gaps, gap => gap.Word == Shapes.Mask);
        bool areKnown = 2 * gaps.Count(gap => _values.Contains(gap.Word)) >= gaps.Length;
        bool manyAreRare = gaps.Count(gap => gap.Template.Records == 1) >= MinShareSeenOnce * gaps.Length;
        bool isLikely = Vocabulary.IsLikelyValue(gaps[0].Template.Tokens, gaps[0].Index);
        return hasMask
            || areKnown
            || (isLikely && gaps.Length >= LikelyValues)
            || gaps.Length >= (manyAreRare ? OpenVocabulary : AnyValues);
    }

    /// <summary>Makes one of templates with equally many tokens. Returns the words in which they differed.</summary>
    private IEnumerable<string> MergeAll(Template[] alike)
    {
        string[] first = alike[0].Tokens;
        bool[] varies = [.. first.Select((token, i) => Array.Exists(alike, other => other.Tokens[i] != token))];
        Template general = templateWith(
            string.Concat(first.Select((token, i) => varies[i] ? Shapes.Mask : token))
        ).Final;
        foreach (Template template in alike.Where(template => template != general && !template.IsMerged))
        {
            template.MergeInto(general);
        }

        return alike.SelectMany(template => template.Tokens.Where((_, i) => varies[i]));
    }

    /// <summary>A template with one token left open.</summary>
    /// <param name="Start">Where that token starts in the text.</param>
    private sealed record Gap(Template Template, int Index, int Start)
    {
        public static IEqualityComparer<Gap> SamePlace { get; } = new PlaceComparer();

        public string Word => Template.Tokens[Index];

        private ReadOnlySpan<char> Before => Template.Text.AsSpan(0, Start);

        private ReadOnlySpan<char> After => Template.Text.AsSpan(Start + Word.Length);

        private sealed class PlaceComparer : IEqualityComparer<Gap>
        {
            public bool Equals(Gap? x, Gap? y) => x!.Before.SequenceEqual(y!.Before) && x.After.SequenceEqual(y.After);

            public int GetHashCode(Gap gap) =>
                (TextIndex.HashOf(gap.Before), TextIndex.HashOf(gap.After)).GetHashCode();
        }
    }
}
