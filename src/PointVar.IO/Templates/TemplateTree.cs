namespace PointVar.IO;

/// <summary>Templates by their tokens, to find the one that a new shape fits.</summary>
internal sealed class TemplateTree
{
    private readonly Dictionary<string, TemplateTree> _next = [];
    private Template? _template;

    public void Add(Template template)
    {
        TemplateTree node = this;
        foreach (string token in template.Tokens)
        {
            if (!node._next.TryGetValue(token, out TemplateTree? next))
            {
                next = new TemplateTree();
                node._next[token] = next;
            }

            node = next;
        }

        node._template = template;
    }

    /// <summary>A mask fits any word that may vary, but the word itself is tried first. Null if none fits.</summary>
    public Template? Find(string[] tokens, int index = 0)
    {
        if (index == tokens.Length)
        {
            return _template;
        }

        Template? Through(string token) =>
            _next.TryGetValue(token, out TemplateTree? next) ? next.Find(tokens, index + 1) : null;

        bool MayBeMasked() => tokens[index] != Shapes.Mask && Vocabulary.MayVary(tokens, index);
        return Through(tokens[index]) ?? (MayBeMasked() ? Through(Shapes.Mask) : null);
    }
}
