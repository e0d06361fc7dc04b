<#
.SYNOPSIS
Builds, tests, measures and packages PointVar. It needs only the .NET SDK.
.PARAMETER Task
What to do. docs/architecture.md describes each task.
.PARAMETER Only
For Calibrate and Benchmark: the names of the studies to run, separated by commas. By default, all.
.PARAMETER Runs
For Calibrate: the runs a row. Slower studies use half as many.
.PARAMETER Repository
For Publish: the name of a registered repository.
.PARAMETER ApiKey
For Publish: the repository's key.
.PARAMETER Destination
For Install: the folder of modules. By default, the user's.
.EXAMPLE
dotnet pwsh ./build.ps1 Calibrate -Only Rate,Guan
#>
param(
    [ValidateSet('Build', 'Test', 'Demo', 'Calibrate', 'Benchmark', 'Package', 'Install', 'Publish', 'Docs', 'TestSsh', 'TestBrowser', 'TestMono')]
    [string] $Task = 'Build',
    [string[]] $Only = @(),
    [int] $Runs = 2000,
    [string] $Repository,
    [string] $ApiKey,
    [string] $Destination
)
$ErrorActionPreference = 'Stop'
$env:DOTNET_NOLOGO = $env:DOTNET_CLI_TELEMETRY_OPTOUT = $env:POWERSHELL_TELEMETRY_OPTOUT = '1'
$Only = @($Only -split ',' | Where-Object { $_ })
foreach ($part in Get-ChildItem "$PSScriptRoot/build/*.ps1") { . $part.FullName }

Push-Location $PSScriptRoot
try {
    if ($Task -ne 'Calibrate') { Build-Module }
    switch ($Task) {
        'Test' { exit (Test-Everything) }
        'Demo' { Invoke-FreshShell ./module/samples/demo.ps1 }
        'Calibrate' { Invoke-Native dotnet run --project tests/PointVar.Calibration -c Release '--' $Runs @Only }
        'Benchmark' {
            Invoke-Native dotnet build tests/PointVar.Benchmarks -c Release -v quiet '-consoleLoggerParameters:NoSummary'
            Invoke-FreshShell ./tests/PointVar.Benchmarks/Measure-Speed.ps1 "-Only:$($Only -join ',')"
        }
        'Package' { New-Package }
        'Install' { Install-PointVar $Destination }
        'Publish' { Publish-PointVar $Repository $ApiKey }
        'Docs' {
            Copy-Item artifacts/reference docs -Recurse -Force
            Invoke-FreshShell ./build/help/Write-Chart.ps1 docs/rate.svg
        }
        'TestSsh' { Invoke-FreshShell ./tests/Tasks/Test-Ssh.ps1 }
        'TestBrowser' { Invoke-FreshShell ./tests/Tasks/Test-Browser.ps1 }
        'TestMono' { Invoke-FreshShell ./tests/Tasks/Test-Mono.ps1 }
    }
}
finally {
    Pop-Location
}
