# Fitting a model and estimating its variance, beside spatstat and as the points grow.

function Measure-TrendFit([double] $Count) {
    $points = New-Points -Count $Count -Dimension 2
    Measure-Seconds { $points | Get-IntensityModel -Trend | Measure-BlockVariance }
}

# R also writes out the forest plot, so without it there is no such row.
$spatstat = Invoke-R kppm $scratch
if ($spatstat) {
    $plot = New-PointWindow -Minimum 0, 0 -Maximum 1000, 500
    $trees = Import-PointPattern "$scratch/trees.csv" -Window $plot
    $covariates = @{
        elev = Import-Covariate "$scratch/elev.csv"
        grad = Import-Covariate "$scratch/grad.csv"
    }
    $seconds = Measure-Seconds { $trees | Get-IntensityModel -Covariate $covariates | Measure-BlockVariance }
    Write-Row 'Forest plot: fit and variance' $seconds -Peer 'spatstat kppm, vcov' -PeerSeconds $spatstat
}

$small = Measure-TrendFit -Count 1e5
$large = Measure-TrendFit -Count 1e6
Write-Row 'Fit and variance, 10⁶ points' $large -Peer 'Ten times 10⁵ points' -PeerSeconds (10 * $small)
