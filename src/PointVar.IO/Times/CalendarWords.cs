namespace PointVar.IO;

/// <summary>Month names and zone abbreviations, kept here so that no machine's settings can change a result.</summary>
internal static class CalendarWords
{
    private static readonly string[] EnglishMonths = "january february march april may june july august september october november december".Split(' ');
    private static readonly string[] Weekdays = "monday tuesday wednesday thursday friday saturday sunday".Split(' ');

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
        line => line.Split(' '));

    /// <summary>The month that a word of three letters or more begins, if it is only one; otherwise 0.</summary>
    public static int Month(ReadOnlySpan<char> word)
    {
        if (word.Length < 3) return 0;
        int month = IndexOfPrefix(EnglishMonths, word) + 1;
        if (month > 0) return month;
        foreach (string[] language in OtherMonths)
        {
            for (int i = 0; i < 12; i++)
            {
                if (!language[i].AsSpan().StartsWith(word, StringComparison.OrdinalIgnoreCase)) continue;
                if (month > 0 && month != i + 1) return 0;
                month = i + 1;
            }
        }

        return month;
    }

    public static bool IsWeekday(ReadOnlySpan<char> word) => word.Length >= 3 && IndexOfPrefix(Weekdays, word) >= 0;

    /// <summary>Minutes ahead of UTC, or one of Stamp's markers.</summary>
    public static short Offset(ReadOnlySpan<char> word) => word switch
    {
        "Z" or "UTC" or "GMT" or "UT" or "WET" => 0,
        "CET" or "MEZ" or "BST" or "WEST" => 60,
        "CEST" or "MESZ" or "EET" or "SAST" => 120,
        "EEST" or "MSK" => 180,
        "HKT" or "SGT" or "AWST" => 480,
        "JST" or "KST" => 540,
        "ACST" => 570,
        "AEST" => 600,
        "ACDT" => 630,
        "AEDT" => 660,
        "NZST" => 720,
        "NZDT" => 780,
        "ADT" or "BRT" => -180,
        "EDT" => -240,
        "EST" or "CDT" => -300,
        "MDT" => -360,
        "MST" or "PDT" => -420,
        "PST" or "AKDT" => -480,
        "AKST" => -540,
        "HST" => -600,
        "CST" or "IST" or "AST" => Stamp.VagueOffset,
        _ => Stamp.NoOffset,
    };

    private static int IndexOfPrefix(string[] names, ReadOnlySpan<char> word)
    {
        int first = word[0] | 0x20, third = word[2] | 0x20;
        for (int i = 0; i < names.Length; i++)
            if (names[i][0] == first && names[i][2] == third && names[i].AsSpan().StartsWith(word, StringComparison.OrdinalIgnoreCase)) return i;
        return -1;
    }
}
