# The test suite: lint, xunit, and Pester against each build.

function Get-DownloadedPackage([string] $Name, [string] $VersionProperty) {
    $properties = (dotnet msbuild tests/PointVar.Tests "-getProperty:NuGetPackageRoot,$VersionProperty" | ConvertFrom-Json).Properties
    Join-Path $properties.NuGetPackageRoot $Name $properties.$VersionProperty
}

function Test-Lint {
    # The project for Mono is outside the solution, so that the usual build needs no .NET Framework reference assemblies.
    foreach ($target in ('PointVar.sln', '--no-restore'), ('whitespace', 'tests/PointVar.Framework', '--folder')) {
        dotnet format @target --verify-no-changes | Write-Host
        @{ Passed = [int] ($LASTEXITCODE -eq 0); Failed = [int] ($LASTEXITCODE -ne 0) }
    }
}

function Test-Units([string] $Results, [string[]] $Options = @()) {
    Remove-Item "$Results/xunit.trx" -ErrorAction Ignore
    dotnet test tests/PointVar.Tests -c Release --no-build --results-directory $Results --logger 'trx;LogFileName=xunit.trx' @Options | Write-Host
    $crashed = [int] ($LASTEXITCODE -ne 0)
    $counters = ([xml] (Get-Content "$Results/xunit.trx" -Raw)).TestRun.ResultSummary.Counters
    @{ Passed = [int] $counters.passed; Failed = [math]::Max($crashed, [int] $counters.failed) }
}

# The second build also runs in another culture and zone, so that no result can depend on either.
function Test-Pipelines([string] $Results) {
    $env:POINTVAR_PESTER = Get-DownloadedPackage pester PesterVersion
    $env:POINTVAR_RIVAL_MATHNET = Get-DownloadedPackage mathnet.numerics RivalMathNetVersion
    $jobs = foreach ($settings in ('net8.0', 'en-US', 'UTC'), ('netstandard2.0', 'de-DE', 'Pacific/Auckland')) {
        Start-ThreadJob -ArgumentList $settings {
            param([string] $Framework, [string] $Culture, [string] $Zone)
            $summary = Join-Path $using:Results "$Framework.json"
            $arguments = '-NoProfile', '-NonInteractive', '-File', './tests/Pipelines/Invoke-Suite.ps1', $Framework, $Culture, $summary
            $log = Join-Path $using:Results "$Framework.log"
            Start-Process dotnet (@(Join-Path $PSHOME 'pwsh.dll') + $arguments | ForEach-Object { "`"$_`"" }) -Environment @{ TZ = $Zone } -WorkingDirectory $using:PWD -RedirectStandardOutput $log -NoNewWindow -Wait
            Get-Content $log | Write-Host
            if (Test-Path $summary) { Get-Content $summary | ConvertFrom-Json -AsHashtable } else { @{ Passed = 0; Failed = 1 } }
        }
    }
    $jobs | Receive-Job -Wait -AutoRemoveJob
}

function Test-Packaging {
    Import-Module "$env:POINTVAR_PESTER/tools/Pester.psd1"
    $result = Invoke-Pester -Path ./tests/Packaging -PassThru
    @{ Passed = $result.PassedCount; Failed = $result.FailedCount + $result.FailedBlocksCount + $result.FailedContainersCount }
}

# Prints the totals last, and returns the exit code.
function Test-Everything {
    $results = Join-Path $PWD 'artifacts/test-results'
    if (Test-Path $results) { Remove-Item $results -Recurse -Force }
    $null = New-Item $results -ItemType Directory
    Invoke-Native dotnet build PointVar.sln -c Release -v quiet '-consoleLoggerParameters:NoSummary' | Write-Host
    $readersAbroad = '--filter', 'FormatTests|TimeTests|DamageTests|CovariateTests', '-e', 'LC_ALL=de_DE.UTF-8', '-e', 'TZ=Pacific/Auckland'
    $tallies = @(Test-Lint; Test-Units $results; Test-Units $results $readersAbroad; Test-Pipelines $results; Test-Packaging)
    $passed, $failed = 'Passed', 'Failed' | ForEach-Object { ($tallies.$_ | Measure-Object -Sum).Sum }
    Write-Host "$passed passed, $failed failed"
    [int] ($failed -gt 0)
}
