<#
.SYNOPSIS
Shows that the unit tests notice faults in the statistics.
.DESCRIPTION
Makes each fault of faults.psd1, alone, in a temporary copy of the source, and expects one of the tests named with it
to fail. The pinned tests never count, since they fail at any change. The checkout is not touched.
.PARAMETER Only
The names of the faults to make, separated by commas. Wildcards are allowed. By default, all.
.PARAMETER CheckOnly
Checks that each fault's text is still in the source, and builds nothing.
.EXAMPLE
dotnet pwsh ./tests/Tasks/Test-Faults.ps1 -Only 'Band*,HolmNotMonotone'
#>
param(
    [string[]] $Only = @(),
    [switch] $CheckOnly
)
$ErrorActionPreference = 'Stop'
$root = (Resolve-Path -LiteralPath "$PSScriptRoot/../..").Path

function Select-Fault([string[]] $Patterns) {
    $all = (Import-PowerShellDataFile -LiteralPath "$PSScriptRoot/faults.psd1" -SkipLimitCheck).Faults
    if ($Patterns.Count -eq 0) {
        return $all
    }

    foreach ($pattern in $Patterns) {
        if (-not (@($all.Name) -like $pattern)) {
            throw "No fault is named '$pattern'. The names are: $($all.Name -join ', ')."
        }
    }

    foreach ($fault in $all) {
        if ($Patterns | Where-Object { $fault.Name -like $_ }) {
            $fault
        }
    }
}

# Describes why the fault cannot be made, or gives nothing if it can.
function Get-Mismatch([hashtable] $Fault) {
    $path = Join-Path $root $Fault.File
    if (-not (Test-Path -LiteralPath $path -PathType Leaf)) {
        return "$($Fault.Name): there is no file $($Fault.File)."
    }

    $count = [regex]::Matches([IO.File]::ReadAllText($path), [regex]::Escape($Fault.Text)).Count
    if ($count -ne 1) {
        "$($Fault.Name): '$($Fault.Text)' occurs $count times in $($Fault.File), and must occur once."
    }
}

function Copy-Source([string] $Destination) {
    $null = New-Item -ItemType Directory -Path $Destination
    Get-ChildItem -LiteralPath $root -File -Force |
        Where-Object Name -NE '.git' |
        Copy-Item -Destination $Destination
    Copy-Item -LiteralPath "$root/src", "$root/tests" -Destination $Destination -Recurse
}

# A fault may leave code unused, so warnings must not stop the build. One that does not compile proves nothing.
function Build-Copy([string] $Copy, [string] $Subject) {
    $options = '-p:RunAnalyzers=false', '-p:NuGetAudit=false', '-p:TreatWarningsAsErrors=false', '-nodeReuse:false'
    $log = dotnet build "$Copy/tests/PointVar.Tests" -c Release -v quiet @options 2>&1
    if ($LASTEXITCODE -ne 0) {
        throw "$Subject does not build:`n$($log -join "`n")"
    }
}

# Runs the tests whose names contain any of the filters, and gives the names of those that fail.
function Get-FailedTest([string] $Copy, [string[]] $Filters) {
    $named = ($Filters | ForEach-Object { "FullyQualifiedName~$_" }) -join '|'
    $report = Join-Path $Copy "$([guid]::NewGuid()).trx"
    $options = '--filter', "($named)&FullyQualifiedName!~PinnedTests", '--logger', "trx;LogFileName=$report"
    $log = dotnet test "$Copy/artifacts/bin/PointVar.Tests/release/PointVar.Tests.dll" @options 2>&1
    if (-not (Test-Path -LiteralPath $report)) {
        throw "The tests did not run:`n$($log -join "`n")"
    }

    $results = ([xml] [IO.File]::ReadAllText($report)).TestRun.Results.UnitTestResult
    foreach ($filter in $Filters) {
        if (-not ($results | Where-Object testName -Like "*$filter*")) {
            throw "No test whose name contains '$filter' ran. Correct the name in faults.psd1."
        }
    }

    ($results | Where-Object outcome -EQ 'Failed').testName
}

function Get-FailedTestWithFault([string] $Copy, [hashtable] $Fault) {
    $path = Join-Path $Copy $Fault.File
    $original = [IO.File]::ReadAllText($path)
    try {
        [IO.File]::WriteAllText($path, $original.Replace($Fault.Text, $Fault.Replacement))
        Build-Copy $Copy "The source with the fault $($Fault.Name)"
        Get-FailedTest $Copy $Fault.Test
    }
    finally {
        [IO.File]::WriteAllText($path, $original)
    }
}

$faults = @(Select-Fault @($Only -split ',' | Where-Object { $_ }))
$mismatches = @($faults | ForEach-Object { Get-Mismatch $_ })
if ($mismatches) {
    $mismatches | Write-Host
    throw "The source no longer matches $($mismatches.Count) of the faults, listed above. Update faults.psd1."
}

if ($CheckOnly) {
    "All $($faults.Count) faults match the source."
    exit 0
}

$copy = Join-Path ([IO.Path]::GetTempPath()) "pointvar-faults-$([guid]::NewGuid())"
$survivors = 0
try {
    Copy-Source $copy
    Build-Copy $copy 'The source'
    $alreadyFailing = Get-FailedTest $copy @($faults.Test | Select-Object -Unique)
    if ($alreadyFailing) {
        throw "These tests fail without any fault: $($alreadyFailing -join ', ')."
    }

    foreach ($fault in $faults) {
        $failed = Get-FailedTestWithFault $copy $fault
        if ($failed) {
            "caught    $($fault.Name), by $(@($failed)[0])"
        }
        else {
            "SURVIVED  $($fault.Name): $($fault.Test) still passes"
            $survivors++
        }
    }
}
finally {
    Remove-Item -LiteralPath $copy -Recurse -Force -ErrorAction Continue
}

"$($faults.Count - $survivors) passed, $survivors failed"
exit [int] ($survivors -gt 0)
