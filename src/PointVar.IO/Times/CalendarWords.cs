namespace PointVar.IO;

/// <summary>Month names and zone abbreviations, kept here so that no machine's settings can change a result.</summary>
internal static class CalendarWords
{
    /// <summary>A shorter start of a name could be any word.</summary>
    private const int MinLetters = 3;

    /// <summary>Set in an ASCII letter, this bit makes it lower case.</summary>
    private const int LowerCaseBit = 0x20;

    private static readonly string[] Weekdays = Words("monday tuesday wednesday thursday friday saturday sunday");

    private static readonly string[] EnglishMonths = Words(
        "january february march april may june july august september october november december"
    );

    /// <summary>Twelve names a row. A row may fill in the spellings that several languages add to the others.</summary>
    private static readonly string[][] OtherMonths = Array.ConvertAll(
        [
            "januar februar märz april mai juni juli august september oktober november dezember",
            "jänner feber mrz abril maj junho julho agosto setembro outubro novembro dezembro",
            "janvier février mars avril maio juin juillet août septembre octobre novembre décembre",
            "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
            "gennaio febbraio marts aprile maggio giugno luglio augusti settembre ottobre novembre dicembre",
            "januari februari maart april mei juni juli augustus september oktober november desember",
            "janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro",
            "stycznia lutego mrt kwietnia maja czerwca lipca sierpnia września października listopada grudnia",
            "января февраля марта апреля мая июня июля августа сентября октября ноября декабря",
        ],
        Words
    );

    /// <summary>The month that a word of three letters or more begins, if it is only one; otherwise 0.</summary>
    public static int Month(ReadOnlySpan<char> word)
    {
        if (word.Length < MinLetters)
        {
            return 0;
        }

        int english = IndexOfPrefix(EnglishMonths, word);
        return english >= 0 ? english + 1 : OtherMonth(word);
    }

    public static bool IsWeekday(ReadOnlySpan<char> word) =>
        word.Length >= MinLetters && IndexOfPrefix(Weekdays, word) >= 0;

    /// <summary>As in <see cref="Stamp.Offset"/>.</summary>
    public static short Offset(ReadOnlySpan<char> word) =>
        word switch
        {
            "Z" or "UTC" or "GMT" or "UT" or "WET" => 0,
            "CET" or "MEZ" or "MET" or "WEST" or "WAT" => 60,
            "CEST" or "MESZ" or "MEST" or "EET" or "SAST" or "CAT" => 120,
            "EEST" or "EAT" or "IDT" or "TRT" => 180,
            "MSD" => 240,
            "PKT" => 300,
            "NPT" => 345,
            "WIB" or "ICT" => 420,
            "HKT" or "SGT" or "AWST" or "WITA" or "PHT" or "MYT" => 480,
            "JST" or "WIT" => 540,
            "ACST" => 570,
            "AEST" or "ChST" => 600,
            "ACDT" => 630,
            "AEDT" => 660,
            "NZST" => 720,
            "NZDT" => 780,
            "BRST" => -120,
            "NDT" => -150,
            "BRT" => -180,
            "NST" => -210,
            "MDT" => -360,
            "PDT" => -420,
            "AKDT" => -480,
            "AKST" or "HDT" => -540,
            "HST" => -600,
            "CST" or "IST" or "AST" => Stamp.VagueOffset,
            [_, _, 'T' or 'K'] => ZoneCodes.OfAbbreviation(word),
            _ => Stamp.NoOffset,
        };

    private static string[] Words(string line) => line.Split(' ');

    private static int OtherMonth(ReadOnlySpan<char> word)
    {
        int found = 0;
        foreach (string[] names in OtherMonths)
        {
            for (int month = 1; month <= names.Length; month++)
            {
                if (!Begins(word, names[month - 1]))
                {
                    continue;
                }

                if (found > 0 && found != month)
                {
                    return 0;
                }

                found = month;
            }
        }

        return found;
    }

    /// <summary>For ASCII names. Two letters are compared first, since this runs on most words of a log.</summary>
    private static int IndexOfPrefix(string[] names, ReadOnlySpan<char> word)
    {
        int first = word[0] | LowerCaseBit;
        int third = word[2] | LowerCaseBit;
        for (int i = 0; i < names.Length; i++)
        {
            string name = names[i];
            if (name[0] == first && name[2] == third && Begins(word, name))
            {
                return i;
            }
        }

        return -1;
    }

    private static bool Begins(ReadOnlySpan<char> word, string name) =>
        name.AsSpan().StartsWith(word, StringComparison.OrdinalIgnoreCase);
}
