namespace PointVar.IO;

/// <summary>Writes a file whole or not at all: to a neighbour first, which then takes its place.</summary>
internal static class SafeFile
{
    public static void RequireWritable(string path, bool mayReplace)
    {
        if (Directory.Exists(path)) throw Failed(path, new IOException("It is a folder."));
        if (!mayReplace && File.Exists(path)) throw new PointVarException("FileExists", Fault.ResourceExists, $"'{path}' already exists, and was kept. Add -Force to replace it.");
        if (!Directory.Exists(Path.GetDirectoryName(path))) throw Failed(path, new DirectoryNotFoundException("Its folder does not exist."));
    }

    public static void Write(string path, string text, bool mayReplace)
    {
        string draft = Path.Combine(Path.GetDirectoryName(path) ?? "", $".{Path.GetRandomFileName()}.tmp");
        try
        {
            File.WriteAllText(draft, text, new System.Text.UTF8Encoding(false, false));
            if (mayReplace && File.Exists(path)) File.Replace(draft, path, null);
            else File.Move(draft, path);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
        {
            if (File.Exists(draft)) File.Delete(draft);
            throw Failed(path, exception);
        }
    }

    private static PointVarException Failed(string path, Exception cause) => new("FileNotWritten", Fault.WriteError, $"'{path}' cannot be written, and nothing was changed: {cause.Message}", cause);
}
