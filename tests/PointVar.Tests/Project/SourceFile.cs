using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace PointVar.Tests;

/// <summary>A source file of Core, for the tests of how it is laid out.</summary>
/// <param name="Name">The path within Core, with forward slashes.</param>
internal sealed record SourceFile(string Name, string Text)
{
    public static string Root { get; } = Path.GetFullPath(Path.Combine(ThisFolder(), "..", "..", ".."));

    public static SourceFile[] OfCore { get; } = ReadAll(Path.Combine(Root, "src", "PointVar.Core"));

    public string Folder => Name.Split('/')[0];

    /// <summary>The text without its comments and strings.</summary>
    public string Code => Regex.Replace(Text, "//.*|(?<!\\$)\"[^\"\n]*\"", "");

    public string[] Captures(string pattern) =>
        [.. Regex.Matches(Code, pattern).Select(match => match.Groups[1].Value)];

    private static SourceFile[] ReadAll(string folder)
    {
        SourceFile Read(string path) =>
            new(Path.GetRelativePath(folder, path).Replace('\\', '/'), File.ReadAllText(path));
        return Array.ConvertAll(Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories), Read);
    }

    private static string ThisFolder([CallerFilePath] string path = "") => Path.GetDirectoryName(path)!;
}
