namespace PointVar;

/// <summary>What the tests use that .NET Framework lacks.</summary>
internal static class Shims
{
    extension(Enum)
    {
        public static T[] GetValues<T>() => (T[])Enum.GetValues(typeof(T));

        public static T Parse<T>(string name) => (T)Enum.Parse(typeof(T), name);
    }

    extension(DateTime)
    {
        public static DateTime UnixEpoch => new(1970, 1, 1, 0, 0, 0, DateTimeKind.Utc);
    }

    extension(Directory)
    {
        public static DirectoryInfo CreateTempSubdirectory(string prefix)
        {
            string path = Path.Combine(Path.GetTempPath(), prefix + Guid.NewGuid());
            return Directory.CreateDirectory(path);
        }
    }

    extension<T>(IEnumerable<T> items)
    {
        public IEnumerable<(T First, TOther Second)> Zip<TOther>(IEnumerable<TOther> others) =>
            items.Zip(others, (first, second) => (first, second));

        public IEnumerable<T[]> Chunk(int size)
        {
            IEnumerable<(T Item, int Index)> numbered = items.Select((item, index) => (item, index));
            return numbered.GroupBy(pair => pair.Index / size, pair => pair.Item).Select(chunk => chunk.ToArray());
        }

        public T MinBy(Func<T, double> key) => items.OrderBy(key).First();

        public IEnumerable<T> Order() => items.OrderBy(item => item);

        public IEnumerable<T> Order(IComparer<T> comparer) => items.OrderBy(item => item, comparer);

        public IEnumerable<T> SkipLast(int count) => items.Take(items.Count() - count);
    }

    extension<TKey, TValue>(IEnumerable<(TKey Key, TValue Value)> pairs)
    {
        public Dictionary<TKey, TValue> ToDictionary() => pairs.ToDictionary(pair => pair.Key, pair => pair.Value);
    }

    extension(TimeSpan)
    {
        public static double operator /(TimeSpan span, TimeSpan unit) => (double)span.Ticks / unit.Ticks;

        public static TimeSpan operator *(TimeSpan span, double factor) => new((long)Math.Round(span.Ticks * factor));
    }
}
