# Draws the README's chart from the sample log.
param([Parameter(Mandatory)] [string] $Path)

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../../PointVar.psd1"

$errors = Import-PointPattern "$PSScriptRoot/../../module/samples/app.log" -Match ERROR -TimeZone UTC
$errors | Export-PointReport $Path -Per Day -Force
