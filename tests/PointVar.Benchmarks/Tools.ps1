# Timing, peers and table rows for Measure-Speed.ps1.

# The best of a few warm runs.
function Measure-Seconds([scriptblock] $Work, [int] $Repeats = 4) {
    (1..$Repeats | ForEach-Object { [GC]::Collect(); (Measure-Command $Work).TotalSeconds } | Measure-Object -Minimum).Minimum
}

# A fresh PowerShell's whole time, and its peak memory.
function Measure-Process([string] $Command, [int] $Repeats = 3) {
    $script = "`$WarningPreference = `$ProgressPreference = 'SilentlyContinue'; `$null = & { $Command }; [Diagnostics.Process]::GetCurrentProcess().PeakWorkingSet64"
    $runs = foreach ($run in 1..$Repeats) {
        $clock = [Diagnostics.Stopwatch]::StartNew()
        $peak = dotnet (Join-Path $PSHOME 'pwsh.dll') -NoProfile -NonInteractive -Command $script
        [pscustomobject] @{ Seconds = $clock.Elapsed.TotalSeconds; Megabytes = [int] ([long] $peak / 1MB) }
    }
    $runs | Sort-Object Seconds | Select-Object -First 1
}

# Null if the peer is not installed.
function Invoke-Peer([string[]] $Programs, [string] $Script, [object[]] $Arguments) {
    foreach ($program in $Programs | Where-Object { -not $NoPeers -and (Get-Command $_ -ErrorAction Ignore) }) {
        $seconds = & $program (Join-Path $PSScriptRoot $Script) @($Arguments | ForEach-Object { "$_" }) 2>$null
        if ($LASTEXITCODE -eq 0) { return [double] $seconds }
    }
}

function Invoke-R { Invoke-Peer Rscript peers.R $args }

function Invoke-SciPy { Invoke-Peer '/usr/bin/python3', 'python3' peers.py $args }

function Write-Row([string] $Task, [double] $Seconds, [string] $Peer, [Nullable[double]] $PeerSeconds, [string] $Note) {
    $ratio = if ($PeerSeconds) { '{0:G3} | {1:0.0#}' -f $PeerSeconds, ($PeerSeconds / $Seconds) } else { ' | ' }
    '| {0} | {1:G3} | {2} | {3} | {4} |' -f $Task, $Seconds, $Peer, $ratio, $Note
}

# Intensity 1, in a cube.
function New-Points([double] $Count, [int] $Dimension, [string] $Model = 'Poisson', [hashtable] $Settings = @{}) {
    $window = New-PointWindow -Minimum (@(0) * $Dimension) -Maximum (@([math]::Pow($Count, 1 / $Dimension)) * $Dimension)
    New-PointProcess $Model -Dimension $Dimension @Settings | New-PointPattern -Window $window -Seed 1
}

function Get-Log([string] $Format, [double] $Records) {
    $path = Join-Path $scratch "$Format$Records.txt"
    if (-not (Test-Path $path)) { [PointVar.Benchmarks.Workloads]::WriteLog($path, $Format, $Records) }
    $path
}

function Get-PointFile([PointVar.PointPattern] $Pattern) {
    $path = Join-Path $scratch 'points.bin'
    [PointVar.Benchmarks.Workloads]::WritePoints($path, $Pattern)
    $path
}
