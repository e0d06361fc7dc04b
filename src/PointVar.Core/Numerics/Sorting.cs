using System.Runtime.CompilerServices;

namespace PointVar.Numerics;

/// <summary>
/// A large array is first distributed into buckets by value, which fit the cache and can be sorted on all cores, and
/// which spares the library's sort its worst case: a few sorted runs.
/// </summary>
internal static class Sorting
{
    /// <summary>A shorter array fits the cache as it is.</summary>
    private const int MinLengthForBuckets = 1 << 18;

    private const int Buckets = 4096;

    /// <summary>Sorts finite keys, and moves the items with them.</summary>
    [MethodImpl(Arithmetic.Hot)]
    public static void Sort(double[] keys, int[]? items)
    {
        double low = double.MaxValue;
        double high = double.MinValue;
        foreach (double key in keys)
        {
            low = key < low ? key : low;
            high = key > high ? key : high;
        }

        double bucketsPerUnit = (Buckets - 1) / (high - low);
        bool hasUsableRange = bucketsPerUnit.IsFinite() && bucketsPerUnit != 0;
        if (keys.Length < MinLengthForBuckets || !hasUsableRange)
        {
            Array.Sort(keys, items);
            return;
        }

        int[] starts = BucketStarts(keys, low, bucketsPerUnit);
        Distribute(keys, items, starts, low, bucketsPerUnit);
        Work.AllCores.For(Buckets, bucket =>
            Array.Sort(keys, items, starts[bucket], starts[bucket + 1] - starts[bucket])
        );
    }

    /// <summary>Where each bucket will start, and last the number of keys.</summary>
    [MethodImpl(Arithmetic.Hot)]
    private static int[] BucketStarts(double[] keys, double low, double bucketsPerUnit)
    {
        var starts = new int[Buckets + 1];
        foreach (double key in keys)
        {
            int bucket = (int)((key - low) * bucketsPerUnit);
            starts[bucket + 1]++;
        }

        for (int bucket = 0; bucket < Buckets; bucket++)
        {
            starts[bucket + 1] += starts[bucket];
        }

        return starts;
    }

    [MethodImpl(Arithmetic.Hot)]
    private static void Distribute(double[] keys, int[]? items, int[] starts, double low, double bucketsPerUnit)
    {
        var next = (int[])starts.Clone();
        var oldKeys = (double[])keys.Clone();
        var oldItems = (int[]?)items?.Clone();
        for (int i = 0; i < keys.Length; i++)
        {
            int bucket = (int)((oldKeys[i] - low) * bucketsPerUnit);
            int place = next[bucket];
            next[bucket] = place + 1;

            keys[place] = oldKeys[i];
            if (items is not null && oldItems is not null)
            {
                items[place] = oldItems[i];
            }
        }
    }
}
