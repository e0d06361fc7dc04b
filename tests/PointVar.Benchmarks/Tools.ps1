# Timing, peers and table rows for Measure-Speed.ps1.

# The best of a few warm runs.
function Measure-Seconds([scriptblock] $Work, [int] $Repeats = 6) {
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

# The longest wait for a command to stop, when it is interrupted at several points of its run.
function Measure-Stop([string] $Command, [object] $Data) {
    $shell = [powershell]::Create().AddScript("param(`$data) $import; `$null = $Command").AddArgument($Data)
    $whole = (Measure-Command { $shell.Invoke() }).TotalMilliseconds
    if ($shell.HadErrors) { throw $shell.Streams.Error[0] }
    $waits = foreach ($share in 0.1, 0.3, 0.5, 0.7) {
        $null = $shell.BeginInvoke()
        Start-Sleep -Milliseconds ($share * $whole)
        (Measure-Command { $shell.Stop() }).TotalSeconds
    }
    $shell.Dispose()
    ($waits | Measure-Object -Maximum).Maximum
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

function Get-Raster([int] $Side) {
    $row = (1..$Side | ForEach-Object { $_ / 8 }) -join ' '
    Set-Content ($path = Join-Path $scratch 'raster.asc') ("ncols $Side", "nrows $Side", 'xllcorner 0', 'yllcorner 0', 'cellsize 1' + @($row) * $Side)
    $path
}

function Get-Polygon([int] $Vertices) {
    Set-Content ($path = Join-Path $scratch 'coast.wkt') ([PointVar.Benchmarks.Workloads]::Coastline($Vertices))
    $path
}
