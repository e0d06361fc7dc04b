# Runs every help example in the PowerShell that starts it. It keeps to the syntax of Windows PowerShell 5.1.
$ErrorActionPreference = 'Stop'
$WarningPreference = 'SilentlyContinue'
Import-Module "$PSScriptRoot/../../PointVar.psd1"

$examples = @(Get-Command -Module PointVar | ForEach-Object { (Get-Help $_.Name).examples.example })
if ($examples.Count -eq 0) {
    throw 'The help has no examples. Build the module first.'
}

$folder = Join-Path ([IO.Path]::GetTempPath()) "pointvar-examples-$PID"
Copy-Item "$PSScriptRoot/../../module/samples" $folder -Recurse
Push-Location $folder
try {
    foreach ($example in $examples) {
        $printed = & ([scriptblock]::Create($example.code)) | Out-String
        if (-not $printed) {
            throw "No output from: $($example.code)"
        }
    }

    "$($examples.Count) passed, 0 failed"
}
finally {
    Pop-Location
    Remove-Item $folder -Recurse -Force
}
