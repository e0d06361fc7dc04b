namespace PointVar.IO;

/// <summary>What the words around a place in a message say of it. The words are English, as most logs are.</summary>
internal static class Vocabulary
{
    /// <summary>Shorter words with a verb's ending are names as often: Ted, Fred, King.</summary>
    private const int MinVerbLength = 5;

    /// <summary>They are what the user is looking for, so they never become a mask.</summary>
    private static readonly HashSet<string> Outcomes = Words(
        "ok success successful succeeded failed failure fail error errors denied refused rejected accepted allowed "
            + "blocked timeout up down on off started stopped opened closed enabled disabled connected disconnected "
            + "not no"
    );

    /// <summary>Their values say what kind of message it is.</summary>
    private static readonly HashSet<string> KindKeys = Words(
        "event action op operation type status result res state reason level method error err msg message outcome"
    );

    /// <summary>A verb follows them, as in "failed to read".</summary>
    private static readonly HashSet<string> BeforeVerbs = Words(
        "failed unable trying attempting starting going about need"
    );

    private static readonly HashSet<string> NamesOfNames = Words("user username account host hostname");
    private static readonly HashSet<string> Literals = Words("true false null");
    private static readonly HashSet<string> Prepositions = Words("for by from to as of on in at");

    /// <summary>Whether a token is a word that may turn out to be variable.</summary>
    public static bool MayVary(string[] tokens, int index) =>
        Template.IsWord(tokens[index])
        && !Outcomes.Contains(tokens[index].TrimEnd('.', '!'))
        && !IsKind(tokens, index)
        && !IsInfinitive(tokens, index);

    /// <summary>
    /// Whether it looks like a value, or stands where one does: after an equals sign, in quotes, or after "user".
    /// </summary>
    public static bool IsValue(string[] tokens, int index)
    {
        if (!MayVary(tokens, index))
        {
            return false;
        }

        string before = At(tokens, index - 1);
        bool isQuoted = before is "\"" or "'" && At(tokens, index + 1) == before;
        bool isName = before == " " && NamesOfNames.Contains(At(tokens, index - 2)) && !IsVerb(tokens[index]);
        bool looksLikeValue = Literals.Contains(tokens[index]) || IsFileName(tokens[index]);
        return tokens[Lead(tokens, index)] == "=" || isQuoted || isName || looksLikeValue;
    }

    /// <summary>Whether it stands where a value often does: after a preposition or a colon, or in brackets.</summary>
    public static bool IsLikelyValue(string[] tokens, int index)
    {
        string lead = tokens[Lead(tokens, index)];
        return index > 0 && (lead is ":" or "(" or "[" || Prepositions.Contains(lead));
    }

    public static bool IsVerb(string word) =>
        word.Length >= MinVerbLength && word.AsSpan().TrimEnd('.') is [.., 'e', 'd'] or [.., 'i', 'n', 'g'];

    /// <summary>Its extension has three small letters.</summary>
    private static bool IsFileName(string word) =>
        word is [.., not '.', '.', >= 'a' and <= 'z', >= 'a' and <= 'z', >= 'a' and <= 'z'];

    private static bool IsInfinitive(string[] tokens, int index)
    {
        int lead = Lead(tokens, index);
        return tokens[lead] is "cannot" or "Cannot"
            || (tokens[lead] == "to" && BeforeVerbs.Contains(tokens[Lead(tokens, lead)]));
    }

    private static bool IsKind(string[] tokens, int index)
    {
        int lead = Lead(tokens, index);
        lead -= tokens[lead] is "\"" or "'" && lead > 0 ? 1 : 0;
        return tokens[lead] == "=" && KindKeys.Contains(tokens[Lead(tokens, lead)]);
    }

    /// <summary>
    /// The token before, or 0. A blank is passed over, unless it follows a key with no value, as in "user= host=a".
    /// </summary>
    private static int Lead(string[] tokens, int index)
    {
        bool followsEmptyValue = At(tokens, index - 2) == "=" && At(tokens, index - 3) != " ";
        return Math.Max(0, At(tokens, index - 1) == " " && !followsEmptyValue ? index - 2 : index - 1);
    }

    private static string At(string[] tokens, int index) => index >= 0 && index < tokens.Length ? tokens[index] : "";

    private static HashSet<string> Words(string text) => new(text.Split(' '), StringComparer.OrdinalIgnoreCase);
}
