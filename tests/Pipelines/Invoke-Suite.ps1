# Runs the Pester tests in this process against one build, and saves the totals. build.ps1 starts it.
param(
    [Parameter(Mandatory)] [string] $Framework,
    [Parameter(Mandatory)] [string] $Culture,
    [Parameter(Mandatory)] [string] $Summary,
    [string] $Only = '*'
)

$env:POINTVAR_FRAMEWORK = $Framework
[cultureinfo]::DefaultThreadCurrentCulture = $Culture
[cultureinfo]::CurrentCulture = $Culture
$ProgressPreference = 'SilentlyContinue'

. "$PSScriptRoot/../../build/Tally.ps1"
Import-Module "$env:POINTVAR_PESTER/tools/Pester.psd1"
Import-Module "$PSScriptRoot/../../PointVar.psd1" -ErrorAction Stop

$shell = "PowerShell $($PSVersionTable.PSVersion) on .NET $([Environment]::Version)"
"Pipelines: $Framework, $Culture, $([TimeZoneInfo]::Local.Id), $shell"
$result = Invoke-Pester -Path "$PSScriptRoot/$Only.Tests.ps1" -PassThru
ConvertFrom-PesterResult $result | ConvertTo-Json | Set-Content $Summary
