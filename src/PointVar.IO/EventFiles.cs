using PointVar.Diagnostics;

namespace PointVar.IO;

/// <summary>Reads files into patterns, and can leave out those that are bad.</summary>
internal static class EventFiles
{
    /// <param name="skipped">
    /// Null stops at a bad file. Otherwise it gains the fault of each, and those that it has are left out too.
    /// </param>
    public static List<PointPattern> Read(
        IReadOnlyList<string> paths,
        string? defaultName,
        ReadOptions options,
        Notices notices,
        List<PointVarException>? skipped
    )
    {
        while (true)
        {
            try
            {
                var reader = new EventReader(options, notices, skipped);
                foreach (string path in paths)
                {
                    reader.ReadFile(path);
                }

                return reader.Finish(defaultName);
            }
            catch (PointVarException fault) when (skipped is not null && IsNew(fault, skipped))
            {
                // Some of its events have been collected, so the others are read again without it.
                skipped.Add(fault);
            }
        }
    }

    private static bool IsNew(PointVarException fault, List<PointVarException> skipped) =>
        fault.Culprit is not null && !skipped.Exists(known => known.Culprit == fault.Culprit);
}
