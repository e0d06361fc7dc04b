# Runs the Pester tests in this process against one build, and saves the totals. build.ps1 starts it.
param([string] $Framework, [string] $Culture, [string] $Summary, [string] $Only = '*')
$env:POINTVAR_FRAMEWORK = $Framework
[cultureinfo]::CurrentCulture = [cultureinfo]::DefaultThreadCurrentCulture = $Culture
$ProgressPreference = 'SilentlyContinue'
Import-Module "$env:POINTVAR_PESTER/tools/Pester.psd1"
Import-Module "$PSScriptRoot/../../PointVar.psd1" -ErrorAction Stop

"Pipelines: $Framework, $Culture, $([TimeZoneInfo]::Local.Id)"
$result = Invoke-Pester -Path "$PSScriptRoot/$Only.Tests.ps1" -PassThru
@{ Passed = $result.PassedCount; Failed = $result.FailedCount + $result.FailedBlocksCount + $result.FailedContainersCount } | ConvertTo-Json | Set-Content $Summary
