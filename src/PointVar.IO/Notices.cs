using PointVar.Diagnostics;
using PointVar.Numerics;

namespace PointVar.IO;

/// <summary>Where a reader sends what the user should know.</summary>
internal sealed record Notices(Action<CodedWarning> Warn, Action<string> Explain, Work Work);
