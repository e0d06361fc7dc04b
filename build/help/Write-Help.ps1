# Turns the help folder and the built cmdlets into Get-Help's files and the reference pages.
param([Parameter(Mandatory)] [string] $ReferenceFolder)

$ErrorActionPreference = 'Stop'
$root = Convert-Path "$PSScriptRoot/../.."
Import-Module "$root/PointVar.psd1"
. "$PSScriptRoot/Pages.ps1"
. "$PSScriptRoot/Maml.ps1"
. "$PSScriptRoot/Markdown.ps1"

$shared = Import-PowerShellDataFile "$root/help/Shared.psd1"
$textsByCommand = @{}
foreach ($file in Get-ChildItem "$root/help/*.psd1" -Exclude Shared.psd1) {
    $textsByCommand += Import-PowerShellDataFile $file
}

$pages = foreach ($command in Get-Command -Module PointVar | Sort-Object Name) {
    if (-not $textsByCommand.ContainsKey($command.Name)) {
        throw "$($command.Name) has no help."
    }

    $texts = @{
        Command = $command.Name
        Own     = $textsByCommand[$command.Name]
        Shared  = $shared
    }
    New-Page $command $texts
}

$null = New-Item "$root/en-US", $ReferenceFolder -ItemType Directory -Force
Copy-Item "$root/help/about_PointVar.help.txt" "$root/en-US"
ConvertTo-Maml $pages | Set-Content "$root/en-US/PointVar.Cmdlets.dll-Help.xml"

foreach ($page in $pages) {
    ConvertTo-MarkdownPage $page | Set-Markdown "$ReferenceFolder/$($page.Command.Name).md"
}

ConvertTo-MarkdownIndex $pages | Set-Markdown "$ReferenceFolder/README.md"
