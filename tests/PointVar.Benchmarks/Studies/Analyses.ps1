# The defaults on large and awkward patterns, beside the cost of reading them or of one given bandwidth.

function Write-TimeRows {
    $path = Get-Log Csv 1e7
    $reading = @{
        Peer        = 'Reading them'
        PeerSeconds = Measure-Seconds { Import-PointPattern $path } -Repeats 2
    }
    $times = Import-PointPattern $path

    $band = Measure-Seconds { $times | Get-IntensityConfidence -Step 864s }
    Write-Row 'Band of 1,000 rows, 10⁷ times' $band @reading

    $comparison = Measure-Seconds { $times | Compare-EventRate -Recent 1h }
    Write-Row 'Compare-EventRate, 10⁷ times' $comparison @reading

    $changes = Measure-Seconds { $times | Find-RateChange }
    Write-Row 'Find-RateChange, 10⁷ times' $changes @reading

    $auto = Measure-Seconds { $times | Get-AsymptoticVariance }
    $fixed = Measure-Seconds { $times | Get-AsymptoticVariance -Estimator Kernel -Bandwidth 2h }
    Write-Row 'Auto, 10⁷ times' $auto -Peer 'One bandwidth' -PeerSeconds $fixed
}

function Write-PlanarRows {
    $radiusOf100Neighbours = 5.64
    $points = New-Points -Count 1e6 -Dimension 2
    $fixed = Measure-Seconds { $points | Get-AsymptoticVariance -Estimator Kernel -Bandwidth $radiusOf100Neighbours }
    $auto = Measure-Seconds { $points | Get-AsymptoticVariance }
    Write-Row 'Auto, 10⁶ planar points' $auto -Peer 'One bandwidth' -PeerSeconds $fixed

    $clumps = New-Points -Count 1e6 -Dimension 2 -Model Thomas -Settings @{ ClusterSize = 20000; Scale = 0.5 }
    $auto = Measure-Seconds { $clumps | Get-AsymptoticVariance }
    Write-Row 'Auto, 10⁶ points in 50 clumps' $auto -Peer 'One bandwidth, uniform' -PeerSeconds $fixed

    # The two last points give the window its size.
    $copies = New-PointPattern -X (@(1) * 300000 + 0, 9) -Y (@(2) * 300000 + 0, 9)
    $auto = Measure-Seconds { $copies | Get-AsymptoticVariance }
    Write-Row 'Auto, 300,000 duplicates' $auto
}

# Every run reads the polygon afresh, so that nothing it caches is left out of the time.
function Write-PolygonRows {
    $coast = [PointVar.Benchmarks.Workloads]::Coastline(50000)
    $simulate = {
        $window = New-PointWindow -Polygon $coast
        New-PointProcess Thomas -Intensity 0.25 | New-PointPattern -Window $window -Seed 1
    }

    $seconds = Measure-Seconds -Repeats 2 {
        $pattern = & $simulate
        $pattern | Measure-EventRate
        $pattern | Get-AsymptoticVariance
    }
    Write-Row 'Polygon of 50,000 vertices, 8,000 points: read, rate and Auto' $seconds

    foreach ($correction in 'Translation', 'Isotropic') {
        $seconds = Measure-Seconds { & $simulate | Get-KFunction -Correction $correction -Distance 5, 10 } -Repeats 2
        Write-Row "The same: read and K, $correction" $seconds
    }
}

Write-TimeRows
Write-PlanarRows
Write-PolygonRows
