# Runs the unit tests against the netstandard2.0 build under Mono, the nearest thing to .NET Framework outside Windows.
$ErrorActionPreference = 'Stop'
$null = Get-Command mono
Set-Location "$PSScriptRoot/../.."

dotnet build tests/PointVar.Framework -c Release -v quiet '-consoleLoggerParameters:NoSummary'
if ($LASTEXITCODE -ne 0) {
    exit $LASTEXITCODE
}

$runner = dotnet msbuild tests/PointVar.Framework -getProperty:XunitConsole472Path
mono $runner.Replace('\', '/') artifacts/bin/PointVar.Framework/release/PointVar.Tests.dll -nologo -noappdomain
exit $LASTEXITCODE
