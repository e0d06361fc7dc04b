# Picks the build for this PowerShell. POINTVAR_FRAMEWORK overrides the choice, so that tests can reach both builds.
if ($env:POINTVAR_FRAMEWORK) {
    $framework = $env:POINTVAR_FRAMEWORK
}
elseif ([Environment]::Version.Major -ge 8) {
    $framework = 'net8.0'
}
else {
    $framework = 'netstandard2.0'
}

$languageMode = $ExecutionContext.SessionState.LanguageMode
if ($languageMode -ne 'FullLanguage') {
    throw "PointVar needs FullLanguage mode, but this session is in $languageMode mode."
}

$assembly = [IO.Path]::Combine($PSScriptRoot, 'bin', $framework, 'PointVar.Cmdlets.dll')
if (-not [IO.File]::Exists($assembly)) {
    throw "PointVar is not built: $assembly is missing. Run: dotnet tool restore && dotnet pwsh ./build.ps1 Build"
}

Import-Module -Name $assembly

# The type data names types in the assembly, so it cannot be in the main manifest, which is read first.
Import-Module -Name ([IO.Path]::Combine($PSScriptRoot, 'PointVar.Types.psd1'))
