using System.Reflection;
#if NET
using System.Runtime.Loader;
#endif

namespace PointVar.Cmdlets;

/// <summary>
/// Loads third-party libraries from the deps folder on first use, where no other module sees them, so that another
/// version of the same library can be loaded before or after.
/// </summary>
internal static class Dependencies
{
    private static readonly string Folder = Path.GetDirectoryName(typeof(Dependencies).Assembly.Location) ?? "";

#if NET
    private static readonly AssemblyLoadContext Private = new("PointVar");

    private static Assembly Load(string path) => Private.LoadFromAssemblyPath(path);
#else
    private static Assembly Load(string path) => Assembly.LoadFile(path);
#endif

    public static void Register() => AppDomain.CurrentDomain.AssemblyResolve += Resolve;

    /// <summary>.NET Framework does not always say who is asking.</summary>
    private static Assembly? Resolve(object? sender, ResolveEventArgs request)
    {
        bool isOurs = request.RequestingAssembly is { } asking
            ? !asking.IsDynamic && asking.Location.StartsWith(Folder, StringComparison.OrdinalIgnoreCase)
            : Environment.Version.Major == 4;
        string path = Path.Combine(Folder, "deps", new AssemblyName(request.Name).Name + ".dll");
        return isOurs && File.Exists(path) ? Load(path) : null;
    }
}
