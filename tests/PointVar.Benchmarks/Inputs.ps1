# Seeded inputs for the studies. Those that are files lie in $scratch, and the functions give their paths.

# About so many points, at intensity 1 in a cube.
function New-Points([double] $Count, [int] $Dimension, [string] $Model = 'Poisson', [hashtable] $Settings = @{}) {
    $side = [math]::Pow($Count, 1 / $Dimension)
    $window = New-PointWindow -Minimum (@(0) * $Dimension) -Maximum (@($side) * $Dimension)
    New-PointProcess $Model -Dimension $Dimension @Settings | New-PointPattern -Window $window -Seed 1
}

# Written once, and shared by the studies. The format is Csv, Log, Json or Times, or one of VariedLogs.
function Get-Log([string] $Format, [double] $Records) {
    $path = Join-Path $scratch "$Format$Records.txt"
    if (-not (Test-Path $path)) {
        $writer = $Format -like 'Varied*' ? [PointVar.Benchmarks.VariedLogs] : [PointVar.Benchmarks.Workloads]
        $writer::WriteLog($path, $Format, $Records)
    }

    $path
}

# For the peers. Each call overwrites the file of the one before.
function Get-PointFile([PointVar.PointPattern] $Pattern) {
    $path = Join-Path $scratch 'points.bin'
    [PointVar.Benchmarks.Workloads]::WritePoints($path, $Pattern)
    $path
}

# A square Esri ASCII grid.
function Get-Raster([int] $Side) {
    $header = "ncols $Side", "nrows $Side", 'xllcorner 0', 'yllcorner 0', 'cellsize 1'
    $row = (1..$Side | ForEach-Object { $_ / 8 }) -join ' '
    $path = Join-Path $scratch 'raster.asc'
    Set-Content $path ($header + @($row) * $Side)
    $path
}

function Get-Polygon([int] $Vertices) {
    $path = Join-Path $scratch 'coast.wkt'
    Set-Content $path ([PointVar.Benchmarks.Workloads]::Coastline($Vertices))
    $path
}
