# The test suite: lint, xunit, and Pester against each build.

function Get-ProjectProperty([string] $Project, [string] $Name) {
    Invoke-Native dotnet msbuild $Project '-property:Configuration=Release' "-getProperty:$Name"
}

# Tells the Pester tests where the packages are that the unit tests' project downloads for them.
function Set-PackageVariables {
    $names = 'NuGetPackageRoot,PesterVersion,RivalMathNetVersion'
    $properties = (Get-ProjectProperty tests/PointVar.Tests $names | ConvertFrom-Json).Properties
    $packages = $properties.NuGetPackageRoot
    $env:POINTVAR_PESTER = Join-Path $packages pester $properties.PesterVersion
    $env:POINTVAR_RIVAL_MATHNET = Join-Path $packages mathnet.numerics $properties.RivalMathNetVersion
}

function Test-Units([string] $ResultFolder, [string[]] $Options = @()) {
    $report = Join-Path $ResultFolder xunit.trx
    Remove-Item $report -ErrorAction Ignore
    $reportOptions = '--results-directory', $ResultFolder, '--logger', 'trx;LogFileName=xunit.trx'
    dotnet test tests/PointVar.Tests -c Release --no-build @reportOptions @Options | Write-Host

    # A run that crashes may report no failed test.
    $minFailures = [int] ($LASTEXITCODE -ne 0)
    $counters = ([xml] (Get-Content $report -Raw)).TestRun.ResultSummary.Counters
    @{
        Passed = [int] $counters.passed
        Failed = [math]::Max($minFailures, [int] $counters.failed)
    }
}

# The readers' tests again, in a culture and zone that no result may depend on.
function Test-ReadersAbroad([string] $ResultFolder) {
    $classes = (Get-ChildItem tests/PointVar.Tests/Reading -Filter *Tests.cs -Recurse).BaseName
    $options = '--filter', ($classes -join '|'), '-e', 'LC_ALL=de_DE.UTF-8', '-e', 'TZ=Pacific/Auckland'
    Test-Units $ResultFolder $options
}

# Starts a job that runs the Pester pipelines in a process of their own, and leaves <Framework>.log and .json.
function Start-PipelineRun([string[]] $Shell, [hashtable] $Run, [string] $ResultFolder) {
    $stem = Join-Path $ResultFolder $Run.Framework
    $suite = './tests/Pipelines/Invoke-Suite.ps1', $Run.Framework, $Run.Culture, "$stem.json"
    $program, $arguments = $Shell + '-NoProfile', '-NonInteractive', '-File' + $suite
    $process = @{
        FilePath               = $program
        ArgumentList           = $arguments | ForEach-Object { "`"$_`"" }
        WorkingDirectory       = $PWD.Path
        RedirectStandardOutput = "$stem.log"
        NoNewWindow            = $true
        Wait                   = $true

        # Another version of PowerShell must not find this one's built-in modules.
        Environment            = @{ TZ = $Run.Zone; PSModulePath = $null }
    }
    Start-ThreadJob { Start-Process @using:process }
}

# The second build also runs in another culture and zone, so that no result can depend on either.
function Test-Pipelines([string[]] $Shell, [string] $ResultFolder) {
    $runs = @(
        @{ Framework = 'net8.0'; Culture = 'en-US'; Zone = 'UTC' }
        @{ Framework = 'netstandard2.0'; Culture = 'de-DE'; Zone = 'Pacific/Auckland' }
    )
    $jobs = $runs | ForEach-Object { Start-PipelineRun $Shell $_ $ResultFolder }
    $jobs | Receive-Job -Wait -AutoRemoveJob

    foreach ($run in $runs) {
        $stem = Join-Path $ResultFolder $run.Framework
        Get-Content "$stem.log" | Write-Host
        if (Test-Path "$stem.json") {
            Get-Content "$stem.json" | ConvertFrom-Json -AsHashtable
        }
        else {
            New-Tally -IsPassed $false
        }
    }
}

function Test-Packaging {
    Import-Module "$env:POINTVAR_PESTER/tools/Pester.psd1"
    ConvertFrom-PesterResult (Invoke-Pester -Path ./tests/Packaging -PassThru)
}

# Prints the totals last, and returns the exit code.
function Test-Everything {
    $resultFolder = Reset-Folder artifacts/test-results
    Build-Project PointVar.sln
    Set-PackageVariables

    $tallies = @(
        Test-Lint
        Test-Units $resultFolder
        Test-ReadersAbroad $resultFolder
        Test-Pipelines (Get-ShellCommand) $resultFolder
        Test-Packaging
    )
    Write-Total $tallies
}

# Runs the pipelines on the oldest PowerShell 7 that is supported, and returns the exit code.
function Test-PowerShell74 {
    $resultFolder = Reset-Folder artifacts/test-results
    Invoke-Native dotnet restore tests/PointVar.Tests -v quiet | Write-Host
    Set-PackageVariables

    Build-Project tests/PointVar.Host74
    $shell = Get-ProjectProperty tests/PointVar.Host74 RunCommand
    Write-Total (Test-Pipelines $shell $resultFolder)
}
