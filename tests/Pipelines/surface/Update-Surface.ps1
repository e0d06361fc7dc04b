# Rewrites surface.txt from the built module. The task Pin runs it.
$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../../../PointVar.psd1"
. "$PSScriptRoot/Surface.ps1"

$text = (Get-Surface) -join "`n"
Set-Content "$PSScriptRoot/surface.txt" "$text`n" -NoNewline
