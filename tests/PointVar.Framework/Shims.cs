// What the tests use that .NET Framework lacks.
namespace PointVar
{
    internal static class Shims
    {
        extension(Enum)
        {
            public static T[] GetValues<T>() => (T[])Enum.GetValues(typeof(T));

            public static T Parse<T>(string name) => (T)Enum.Parse(typeof(T), name);
        }

        extension(Directory)
        {
            public static DirectoryInfo CreateTempSubdirectory(string prefix) => Directory.CreateDirectory(Path.Combine(Path.GetTempPath(), prefix + Guid.NewGuid()));
        }

        extension<T>(IEnumerable<T> items)
        {
            public IEnumerable<(T First, TOther Second)> Zip<TOther>(IEnumerable<TOther> others) => items.Zip(others, (first, second) => (first, second));

            public IEnumerable<T[]> Chunk(int size) => items.Select((item, i) => (item, i)).GroupBy(pair => pair.i / size, pair => pair.item).Select(group => group.ToArray());

            public T MinBy(Func<T, double> key) => items.OrderBy(key).First();

            public IEnumerable<T> Order() => items.OrderBy(item => item);
        }
    }
}

namespace System.Runtime.CompilerServices
{
    internal static class RuntimeHelpers
    {
        public static T[] GetSubArray<T>(T[] array, Range range) => range.GetOffsetAndLength(array.Length) is var (offset, length) ? [.. array.Skip(offset).Take(length)] : [];
    }
}
