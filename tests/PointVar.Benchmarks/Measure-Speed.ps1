# Prints the table of docs/performance.md: PointVar's cmdlets, and their peers in the same run.
[CmdletBinding()]
param([string] $Only = '', [switch] $NoPeers)
$ErrorActionPreference = 'Stop'
$WarningPreference = $ProgressPreference = 'SilentlyContinue'
[cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture
$manifest = Convert-Path "$PSScriptRoot/../../PointVar.psd1"
$import = "Import-Module '$manifest'"
Import-Module $manifest, "$PSScriptRoot/../../artifacts/bin/PointVar.Benchmarks/release/PointVar.Benchmarks.dll"
. "$PSScriptRoot/Tools.ps1"
$studies = [ordered] @{}

$studies.Pairs = {
    foreach ($dimension in 2, 3) {
        foreach ($model in 'Poisson', 'Thomas') {
            $points = New-Points 1e6 $dimension $model $(if ($model -eq 'Thomas') { @{ ClusterSize = 50 } } else { @{} })
            $file = Get-PointFile $points
            foreach ($neighbours in 100, 1000, 10000) {
                $radius = [math]::Pow($neighbours / [math]::PI / $(if ($dimension -eq 2) { 1 } else { 4 / 3 }), 1 / $dimension)
                $before, $repeats = [GC]::GetTotalAllocatedBytes(), 6
                $seconds = Measure-Seconds { $points | Get-AsymptoticVariance -Estimator Kernel -Bandwidth $radius } $repeats
                $task = "Pair sum, 10⁶ $model points, $dimension-D, $neighbours neighbours"
                Write-Row $task $seconds 'SciPy count' (Invoke-SciPy $file $dimension $radius) "$([int] (([GC]::GetTotalAllocatedBytes() - $before) / $repeats / 1e6)) bytes a point"
                if ($dimension -eq 2 -and $neighbours -eq 100) { Write-Row $task $seconds 'spatstat Kest' ($script:kest = Invoke-R Kest $file 1000 $radius) }
                if ($dimension -eq 2 -and $neighbours -eq 100 -and $model -eq 'Poisson') {
                    Write-Row 'K with errors, 32 distances, 10⁶ points' (Measure-Seconds { $points | Get-KFunction -Distance (1..32 | ForEach-Object { $_ * $radius / 32 }) }) 'spatstat Kest' $script:kest
                }
            }
        }
    }
    $points = New-Points 1e5 2
    $reach = [math]::Sqrt(100 / [math]::PI)
    $seconds = Measure-Seconds { $points | Get-PairCorrelation -Distance (1..32 | ForEach-Object { $_ * $reach / 32 }) }
    Write-Row 'Pair correlation with errors, 32 distances, 10⁵ points, 100 neighbours' $seconds 'spatstat pcf' (Invoke-R pcf (Get-PointFile $points) ([math]::Sqrt(1e5)) $reach)
}

$studies.Reading = {
    $csv = Get-Log Csv 1e6
    $warm = Measure-Seconds { Import-PointPattern $csv | Measure-EventRate }
    Write-Row 'CSV to rate, 10⁶ rows, 70 MB, warm' $warm 'data.table fread' (Invoke-R fread $csv)
    Write-Row 'The same' $warm 'fread of the times alone' (Invoke-R fread $csv time)
    $whole = Measure-Process "$import; Import-PointPattern '$csv' | Measure-EventRate"
    $peer = if (-not $NoPeers) { Measure-Process "Import-Csv '$csv' | Group-Object host" 1 }
    Write-Row 'The same, as a whole process' $whole.Seconds 'Import-Csv, Group-Object' $peer.Seconds "$($whole.Megabytes) MB against $($peer.Megabytes) MB"
    foreach ($other in ('Log', 1e6, 'Plain log'), ('Json', 1e6, 'JSON Lines'), ('Csv', 1e7, 'CSV, ten times the size')) {
        $path = Get-Log $other[0] $other[1]
        Write-Row "$($other[2]), warm" (Measure-Seconds { Import-PointPattern $path | Measure-EventRate }) 'As many bytes of CSV' ($warm * (Get-Item $path).Length / (Get-Item $csv).Length)
    }
    $objects = 1..300000 | ForEach-Object { [pscustomobject] @{ Host = 'web'; Time = [datetime]::UnixEpoch.AddSeconds($_) } }
    Write-Row 'Piping 300,000 objects to New-PointPattern' (Measure-Seconds { $objects | New-PointPattern } 8) 'A cmdlet that does nothing' (Measure-Seconds { $objects | Out-Nothing } 8)
}

$studies.Start = {
    $first = Measure-Process "$import; Import-PointPattern '$(Get-Log Log 1000)' | Measure-EventRate" 9
    Write-Row 'Fresh process, import and one rate' $first.Seconds 'Bare pwsh' (Measure-Process '' 9).Seconds
}

$studies.Analyses = {
    $path = Get-Log Csv 1e7
    $reading = Measure-Seconds { Import-PointPattern $path } 2
    $times = Import-PointPattern $path
    Write-Row 'Band of 1,000 rows, 10⁷ times' (Measure-Seconds { $times | Get-IntensityConfidence -Step 864s }) 'Reading them' $reading
    Write-Row 'Compare-EventRate, 10⁷ times' (Measure-Seconds { $times | Compare-EventRate -At $times.End.AddHours(-1) -Cycle Day }) 'Reading them' $reading
    Write-Row 'Find-RateChange, 10⁷ times' (Measure-Seconds { $times | Find-RateChange }) 'Reading them' $reading
    Write-Row 'Auto, 10⁷ times' (Measure-Seconds { $times | Get-AsymptoticVariance }) 'One bandwidth' (Measure-Seconds { $times | Get-AsymptoticVariance -Estimator Kernel -Bandwidth 2h })
    $points = New-Points 1e6 2
    $fixed = Measure-Seconds { $points | Get-AsymptoticVariance -Estimator Kernel -Bandwidth 5.64 }
    Write-Row 'Auto, 10⁶ planar points' (Measure-Seconds { $points | Get-AsymptoticVariance }) 'One bandwidth' $fixed
    $clumps = New-Points 1e6 2 Thomas @{ ClusterSize = 20000; Scale = 0.5 }
    Write-Row 'Auto, 10⁶ points in 50 clumps' (Measure-Seconds { $clumps | Get-AsymptoticVariance }) 'One bandwidth, uniform' $fixed
    $copies = New-PointPattern -X (@(1) * 300000 + 0, 9) -Y (@(2) * 300000 + 0, 9)
    Write-Row 'Auto, 300,000 duplicates' (Measure-Seconds { $copies | Get-AsymptoticVariance })
    $coast = [PointVar.Benchmarks.Workloads]::Coastline(50000)
    $inside = { New-PointProcess Thomas -Intensity 0.25 | New-PointPattern -Window (New-PointWindow -Polygon $coast) -Seed 1 }
    Write-Row 'Polygon of 50,000 vertices, 8,000 points: read, rate and Auto' (Measure-Seconds { $p = & $inside; $p | Measure-EventRate; $p | Get-AsymptoticVariance } 2)
    foreach ($correction in 'Translation', 'Isotropic') { Write-Row "The same: read and K, $correction" (Measure-Seconds { & $inside | Get-KFunction -Correction $correction -Distance 5, 10 } 2) }
}

$studies.Models = {
    if ($peer = Invoke-R kppm $scratch) {
        $trees = Import-PointPattern "$scratch/trees.csv" -Window (New-PointWindow -Minimum 0, 0 -Maximum 1000, 500)
        $covariates = @{ elev = Import-Covariate "$scratch/elev.csv"; grad = Import-Covariate "$scratch/grad.csv" }
        Write-Row 'Forest plot: fit and variance' (Measure-Seconds { $trees | Get-IntensityModel -Covariate $covariates | Measure-BlockVariance }) 'spatstat kppm, vcov' $peer
    }
    $seconds = foreach ($points in (New-Points 1e5 2), (New-Points 1e6 2)) { Measure-Seconds { $points | Get-IntensityModel -Trend | Measure-BlockVariance } }
    Write-Row 'Fit and variance, 10⁶ points' $seconds[1] 'Ten times 10⁵ points' (10 * $seconds[0])
}

$studies.Large = {
    $plane = "`$w = New-PointWindow -Minimum 0,0 -Maximum 3162,3162; New-PointProcess Thomas | New-PointPattern -Window `$w -Seed 1"
    $log = "Import-PointPattern '$(Get-Log Csv 1e7)'"
    $commands = [ordered] @{
        '10⁷ times, read' = $log, 'Measure-EventRate', 'Get-AsymptoticVariance', 'Get-IntensityConfidence', 'Find-RateChange', 'Compare-EventRate -At 2026-03-11', 'Merge-PointPattern',
        'Get-IntensityModel -Trend -Cycle Day | Measure-BlockVariance', "Export-PointReport '$scratch/large.html' -Force"
        '10⁷ planar points, simulated' = $plane, 'Get-AsymptoticVariance', 'Get-KFunction -Distance 1,2,4', 'Get-PairCorrelation -Distance 1,2,4', 'Measure-BootstrapVariance',
        'Get-IntensityConfidence', 'Get-IntensityModel -Trend | Measure-BlockVariance'
        'a raster of 4·10⁶ cells' = "Get-Item '$(Get-Raster 2000)'", 'Import-Covariate'
        'a polygon of 500,000 vertices' = "Get-Content '$(Get-Polygon 500000)' -Raw", 'ForEach-Object { New-PointWindow -Polygon $_ }'
        '3·10⁶ numbers' = '1..3000000', 'New-PointPattern'
        '1,000 runs of 1,600 points' = 'New-PointProcess Thomas', 'Measure-EstimatorError -Window (New-PointWindow -Minimum 0,0 -Maximum 40,40) -Replicates 1000'
    }
    foreach ($source in $commands.Keys) {
        foreach ($command in $commands[$source] | Select-Object -Skip 1) {
            $run = Measure-Process "$import; $($commands[$source][0]) | $command" 1
            $names = [regex]::Matches($command, '(?<!\(|\w)(?!ForEach)[A-Z][a-z]+-\w+').Value -join ', '
            Write-Row "Whole process, ${source}: $names" $run.Seconds -Note "$($run.Megabytes) MB"
        }
    }
    $huge = Get-Log Times 1e8
    $run = Measure-Process "$import; Import-PointPattern '$huge' -Resolution 1s | Measure-EventRate" 1
    Write-Row '10⁸ events at -Resolution 1s, to a rate' $run.Seconds -Note "$($run.Megabytes) MB"
    foreach ($sent in ('10⁸', $huge), ('10⁶', (Get-Log Csv 1e6)), ('1,000', (Get-Log Log 1000))) {
        $pattern = Import-PointPattern $sent[1] -Resolution 1s
        $seconds = Measure-Seconds { $script:xml = [Management.Automation.PSSerializer]::Serialize($pattern) } 2
        Write-Row "Serialising $($sent[0]) events over ten days at 1s" $seconds -Note ('{0:N0} bytes sent' -f $script:xml.Length)
    }
}

$studies.Stopping = {
    $data = @{ Points = New-Points 1e7 2 Thomas; Path = Get-Log Csv 1e7; Page = "$scratch/stopped.html" }
    $data.Times = Import-PointPattern $data.Path
    $waits = 'Import-PointPattern $data.Path', '$data.Times, $data.Times | Merge-PointPattern', '$data.Times | Export-PointReport $data.Page -Force',
    'New-PointProcess Thomas | New-PointPattern -Window $data.Points.Window', '$data.Points | Get-AsymptoticVariance', '$data.Points | Get-KFunction -Distance 8',
    '$data.Points | Measure-BootstrapVariance', '$data.Points | Get-IntensityConfidence', '$data.Points | Get-IntensityModel -Trend | Measure-BlockVariance -Method Overlapping' |
        ForEach-Object { @{ Command = [regex]::Matches($_, '[A-Z][a-z]+-\w+')[-1].Value; Seconds = Measure-Stop $_ $data } }
    $waits | ForEach-Object { Write-Verbose "$($_.Command): $($_.Seconds)" }
    $worst = $waits | Sort-Object { $_.Seconds } | Select-Object -Last 1
    Write-Row "Longest wait after Ctrl+C, of $($waits.Count) commands on 10⁷ events" $worst.Seconds -Note $worst.Command
}

$chosen = if ($Only) { $Only -split ',' } else { $studies.Keys }
$scratch = (New-Item (Join-Path ([IO.Path]::GetTempPath()) "pointvar-$PID") -ItemType Directory).FullName
try {
    '| Task | Seconds | Beside | Its seconds | Times as fast | Note |', '|---|--:|---|--:|--:|---|'
    foreach ($name in $chosen) { & ($studies[$name] ?? { throw "There is no study '$name'. Choose from: $($studies.Keys -join ', ')." }) }
}
finally {
    Remove-Item $scratch -Recurse -Force
}
