namespace PointVar.Cmdlets;

internal static class Files
{
    /// <summary>The files that a path names. A wildcard passes over folders, and a name that exists as written is not a wildcard.</summary>
    public static string[] Resolve(PSCmdlet cmdlet, string path, bool isLiteral)
    {
        string literal = Target(cmdlet, path);
        bool hasWildcard = !isLiteral && WildcardPattern.ContainsWildcardCharacters(path) && !File.Exists(literal);
        string[] found = hasWildcard ? Expand(cmdlet, path) : File.Exists(literal) ? [literal] : [];
        return found.Length > 0 ? found : throw new PointVarException("PathNotFound", Fault.ObjectNotFound, !hasWildcard && Directory.Exists(literal)
            ? (FormattableString)$"'{path}' is a folder. Name a file, or use a wildcard such as '{Path.Combine(path, "*.log")}'."
            : $"Cannot find a file at '{path}'. Check the path.");
    }

    public static string Single(PSCmdlet cmdlet, string path, bool isLiteral) => Resolve(cmdlet, path, isLiteral) is [var only]
        ? only
        : throw Errors.InvalidParameter($"'{path}' names several files, but one is needed.");

    /// <summary>The full path of a file that need not exist, relative to PowerShell's location.</summary>
    public static string Target(PSCmdlet cmdlet, string path)
    {
        try
        {
            string full = cmdlet.SessionState.Path.GetUnresolvedProviderPathFromPSPath(path, out ProviderInfo provider, out _);
            return provider.Name == "FileSystem" ? full : throw Errors.InvalidParameter($"'{path}' is not in the file system.");
        }
        catch (Exception exception) when (exception is SessionStateException or ArgumentException or NotSupportedException)
        {
            throw new PointVarException("PathNotFound", Fault.ObjectNotFound, $"Cannot find '{path}': {exception.Message}", exception);
        }
    }

    private static string[] Expand(PSCmdlet cmdlet, string path)
    {
        try
        {
            return [.. cmdlet.GetResolvedProviderPathFromPSPath(path, out _).Where(File.Exists)];
        }
        catch (Exception exception) when (exception is ItemNotFoundException or WildcardPatternException)
        {
            return [];
        }
    }
}
