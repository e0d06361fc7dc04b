# What the pipeline tests share.
$root = Convert-Path "$PSScriptRoot/../.."
$manifest = "$root/PointVar.psd1"
$samples = "$root/module/samples"
$monday = [datetime]::new(2026, 3, 2, 0, 0, 0, [DateTimeKind]::Utc)
$week = @{ Start = $monday; End = $monday.AddDays(7) }
$ErrorActionPreference = 'Stop'
$WarningPreference = 'SilentlyContinue'

function Invoke-Fresh([string] $Command) {
    $encoded = [Convert]::ToBase64String([Text.Encoding]::Unicode.GetBytes("`$ErrorActionPreference = 'Stop'; `$WarningPreference = `$ProgressPreference = 'Ignore'; $Command"))
    dotnet (Join-Path $PSHOME 'pwsh.dll') -NoProfile -NonInteractive -OutputFormat Text -EncodedCommand $encoded
}

# The code blocks of a Markdown file that are marked as PowerShell.
function Get-CodeBlock([string] $Path) {
    [regex]::Matches((Get-Content $Path -Raw), '(?s)```powershell\r?\n(.*?)```') | ForEach-Object { $_.Groups[1].Value }
}
