using System.ComponentModel;

namespace PointVar.Cmdlets;

/// <summary>Runs when the module is imported. Public only so that PowerShell finds it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ModuleStart : IModuleAssemblyInitializer
{
    private static readonly object Gate = new();
    private static bool _hasRun;

    /// <summary>Once a process, however many runspaces import the module.</summary>
    public void OnImport()
    {
        lock (Gate)
        {
            if (_hasRun)
            {
                return;
            }

            _hasRun = true;
            Dependencies.Register();
            WarmUp.Start();
        }
    }
}
