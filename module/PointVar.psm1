# Picks the build for this PowerShell. POINTVAR_FRAMEWORK overrides the choice, so that tests can reach both builds.
$framework = if ($env:POINTVAR_FRAMEWORK) { $env:POINTVAR_FRAMEWORK }
elseif ([Environment]::Version.Major -ge 8) { 'net8.0' }
else { 'netstandard2.0' }

$assembly = [IO.Path]::Combine($PSScriptRoot, 'bin', $framework, 'PointVar.Cmdlets.dll')
if (-not [IO.File]::Exists($assembly)) {
    throw "PointVar is not built: $assembly is missing. Run: dotnet tool restore && dotnet pwsh ./build.ps1 Build"
}

Import-Module -Name $assembly

# Patterns and windows cross remoting as their Payload, and come back to life wherever the module is loaded.
$stored = @{ TypeConverter = [PointVar.Cmdlets.Stored]; SerializationDepth = 1; Force = $true }
$summary = 'Name', 'Kind', 'Count', 'IsWindowInferred', 'Start', 'End', 'Payload'
Update-TypeData -TypeName PointVar.PointPattern -SerializationMethod SpecificProperties -PropertySerializationSet $summary @stored
Update-TypeData -TypeName PointVar.PointWindow @stored
Update-TypeData -TypeName Deserialized.PointVar.PointPattern -TargetTypeForDeserialization ([PointVar.PointPattern]) -Force
Update-TypeData -TypeName Deserialized.PointVar.PointWindow -TargetTypeForDeserialization ([PointVar.PointWindow]) -Force
