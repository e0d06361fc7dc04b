using PointVar.Numerics;

namespace PointVar.IO;

/// <summary>
/// Merges shapes that differ only in variable words, such as users' names. It errs towards keeping them apart, since
/// a message that is merged into a commoner one can no longer be seen to rise. Study: Templates.
/// </summary>
/// <param name="templateWith">The template that has a text, made anew if there is none.</param>
internal sealed class Generaliser(Func<string, Template> templateWith, Work work)
{
    /// <summary>Each round can mask one more word of a message.</summary>
    private const int Rounds = 3;

    /// <summary>Fewer fixed words than these do not show that two messages are one.</summary>
    private const int MinFixedWords = 2;

    /// <summary>So many words make a place variable: if a value is likely there, if many are rare, or else.</summary>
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

        left = Finals(left);
        for (int round = 0, before = 0; round < Rounds && left.Count != before; round++)
        {
            before = left.Count;
            MergeNeighbours(left);
            left = Finals(left);
        }

        return left;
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

    /// <summary>Templates that differ in one word, of which at least two may vary there.</summary>
    private IEnumerable<Gap[]> PlacesIn(Template[] equallyLong) =>
        Enumerable
            .Range(0, equallyLong[0].Tokens.Length)
            .SelectMany(index => NeighboursAt(equallyLong, index))
            .Where(gaps => gaps.Count() > 1)
            .Select(gaps => gaps.Where(gap => gap.MayVary).ToArray())
            .Where(gaps => gaps.Length > 1);

    private IEnumerable<IGrouping<Gap, Gap>> NeighboursAt(Template[] equallyLong, int index)
    {
        work.ThrowIfStopped();
        IEnumerable<Template> withWord = equallyLong.Where(template => Template.IsWord(template.Tokens[index]));
        return withWord.Select(template => new Gap(template, index)).GroupBy(gap => gap, Gap.SamePlace);
    }

    /// <summary>The places with the most neighbours go first.</summary>
    private void MergeNeighbours(List<Template> templates)
    {
        IEnumerable<Template[]> byLength = templates.GroupBy(each => each.Tokens.Length).Select(same => same.ToArray());
        foreach (Gap[] place in byLength.SelectMany(PlacesIn).OrderByDescending(gaps => gaps.Length))
        {
            Gap[] gaps = Array.FindAll(place, gap => !gap.Template.IsMerged);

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
        string text = string.Concat(first.Select((token, i) => varies[i] ? Shapes.Mask : token));
        Template general = templateWith(text).Final;
        foreach (Template template in alike.Where(template => template != general && !template.IsMerged))
        {
            template.MergeInto(general);
        }

        return alike.SelectMany(template => template.Tokens.Where((_, i) => varies[i]));
    }

    /// <summary>A template with one token left open.</summary>
    private sealed record Gap(Template Template, int Index)
    {
        public static IEqualityComparer<Gap> SamePlace { get; } = new PlaceComparer();

        public string Word => Template.Tokens[Index];

        /// <summary>Whether the word may, and enough others would be left to know the message by.</summary>
        public bool MayVary =>
            Vocabulary.MayVary(Template.Tokens, Index)
            && Template.Tokens.Where((token, i) => i != Index && token.Any(char.IsLetter)).Count() >= MinFixedWords;

        /// <summary>For gaps at one index of equally long templates.</summary>
        private sealed class PlaceComparer : IEqualityComparer<Gap>
        {
            public bool Equals(Gap? x, Gap? y)
            {
                bool IsSame(int i) => i == x!.Index || x.Template.Tokens[i] == y!.Template.Tokens[i];
                return Enumerable.Range(0, x!.Template.Tokens.Length).All(IsSame);
            }

            public int GetHashCode(Gap gap) => gap.Template.HashWithout(gap.Index);
        }
    }
}
