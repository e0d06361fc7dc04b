using System.Runtime.CompilerServices;
using PointVar.Numerics;

namespace PointVar.IO;

/// <summary>The words by which logs show how grave a record is.</summary>
internal static class Levels
{
    private static readonly string[] Words = (
        "INFO ERROR WARN WARNING DEBUG TRACE FATAL NOTICE CRITICAL CRIT SEVERE ALERT EMERG EMERGENCY PANIC "
        + "INFORMATION VERBOSE FINE FINER FINEST NOTE LOG INF ERR WRN DBG TRC VRB FTL ERRO EROR DEBU FATA"
    ).Split(' ');

    private static readonly string[][] ByLength = Arithmetic.Tabulate(Words.Max(word => word.Length) + 1, length =>
        Array.FindAll(Words, word => word.Length == length)
    );

    /// <summary>In any case.</summary>
    [MethodImpl(Arithmetic.Hot)]
    public static bool IsWord(ReadOnlySpan<char> word)
    {
        const int LowerCaseBit = 0x20;
        int first = word.At(0) & ~LowerCaseBit;
        foreach (string level in word.Length < ByLength.Length ? ByLength[word.Length] : [])
        {
            if (level[0] == first && word.IsLike(level))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The first letters that klog and Android write alone.</summary>
    public static bool IsLetter(char letter) => letter is 'V' or 'D' or 'I' or 'W' or 'E' or 'F';
}
