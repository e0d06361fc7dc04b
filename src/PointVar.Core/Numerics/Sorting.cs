using System.Runtime.CompilerServices;

namespace PointVar.Numerics;

internal static class Sorting
{
    private const int LeastToDeal = 1 << 18, Buckets = 4096;

    /// <summary>
    /// Sorts finite keys, and moves the items with them. A large array is first dealt into buckets by value, which fit the
    /// cache and can be sorted on all cores, and which spares the library's sort its worst case: a few sorted runs.
    /// </summary>
    [MethodImpl(Arithmetic.Hot)]
    public static void Sort(double[] keys, int[]? items)
    {
        double low = double.MaxValue, high = double.MinValue;
        foreach (double key in keys) (low, high) = (key < low ? key : low, key > high ? key : high);
        double scale = (Buckets - 1) / (high - low);
        if (keys.Length < LeastToDeal || !scale.IsFinite() || scale == 0)
        {
            Array.Sort(keys, items);
            return;
        }

        var starts = new int[Buckets + 1];
        foreach (double key in keys) starts[(int)((key - low) * scale) + 1]++;
        for (int bucket = 0; bucket < Buckets; bucket++) starts[bucket + 1] += starts[bucket];
        (int[] next, double[] oldKeys, int[]? oldItems) = ((int[])starts.Clone(), (double[])keys.Clone(), (int[]?)items?.Clone());
        for (int i = 0; i < keys.Length; i++)
        {
            int place = next[(int)((oldKeys[i] - low) * scale)]++;
            keys[place] = oldKeys[i];
            if (items is not null && oldItems is not null) items[place] = oldItems[i];
        }

        Work.AllCores.For(Buckets, bucket => Array.Sort(keys, items, starts[bucket], starts[bucket + 1] - starts[bucket]));
    }
}
