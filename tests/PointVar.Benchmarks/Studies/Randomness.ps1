# Test-PointPattern beside spatstat's dclf.test, on the same patterns in the unit square: time, and power at 5%.

$square = New-PointWindow -Minimum 0, 0 -Maximum 1, 1

function Format-Share([double[]] $PValues) {
    '{0:0}%' -f (100 * @($PValues | Where-Object { $_ -le 0.05 }).Count / $PValues.Count)
}

function Write-TestRow([string] $Task, [PointVar.PointProcess] $Process, [int] $Patterns, [int] $PeerSimulations) {
    $folder = (New-Item (Join-Path $scratch ([guid]::NewGuid())) -ItemType Directory).FullName
    $simulated = @($Process | New-PointPattern -Window $square -Seed 1 -Replicates $Patterns)
    for ($i = 0; $i -lt $Patterns; $i++) {
        [PointVar.Benchmarks.Workloads]::WritePoints((Join-Path $folder "$i.bin"), $simulated[$i])
    }

    $clock = [Diagnostics.Stopwatch]::StartNew()
    $tests = $simulated | Test-PointPattern
    $seconds = $clock.Elapsed.TotalSeconds / $Patterns

    $peerSeconds = Invoke-R dclf $folder $PeerSimulations
    $note = "Significant: $(Format-Share $tests.PValue)"
    if ($peerSeconds) {
        $note += ", beside $(Format-Share (Get-Content (Join-Path $folder 'p.txt')))"
    }

    $peer = "dclf.test, $PeerSimulations simulations"
    Write-Row $Task $seconds -Peer $peer -PeerSeconds $peerSeconds -Note $(if ($Patterns -gt 1) { $note })
}

$thousand = New-PointProcess Poisson -Intensity 1000
Write-TestRow 'Test-PointPattern, 1,000 points, first call' $thousand -Patterns 1 -PeerSimulations 399

# About 100 points each, and faint enough to be missed often.
$processes = [ordered] @{
    'Poisson'        = New-PointProcess Poisson -Intensity 100
    'tight clusters' = New-PointProcess Thomas -Intensity 100 -ClusterSize 0.2 -Scale 0.01
    'wide clusters'  = New-PointProcess Thomas -Intensity 100 -ClusterSize 2 -Scale 0.08
    'log-Gaussian'   = New-PointProcess LogGaussian -Intensity 100 -Variance 0.4 -Scale 0.1
    'hard core'      = New-PointProcess MaternHardCore -Intensity 107 -Scale 0.02
}
foreach ($name in $processes.Keys) {
    $task = "Test-PointPattern, 200 patterns of 100 points, $name"
    Write-TestRow $task $processes[$name] -Patterns 200 -PeerSimulations 99
}
