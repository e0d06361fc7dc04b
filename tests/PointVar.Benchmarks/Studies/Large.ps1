# The time and peak memory of a whole process on the largest inputs, and the size of a pattern that is sent.

# A row for each command, with the source piped into it.
function Write-ProcessRows([string] $Name, [string] $Source, [string[]] $Commands) {
    # Leaves out ForEach-Object, and a cmdlet that only makes an argument.
    $cmdletName = '(?<!\(|\w)(?!ForEach)[A-Z][a-z]+-\w+'
    foreach ($command in $Commands) {
        $run = Measure-Process "$import; $Source | $command" -Repeats 1
        $cmdlets = [regex]::Matches($command, $cmdletName).Value -join ', '
        Write-Row "Whole process, ${Name}: $cmdlets" $run.Seconds -Note "$($run.Megabytes) MB"
    }
}

function Write-SerialisingRow([string] $Events, [string] $Path) {
    $pattern = Import-PointPattern $Path -Resolution 1s
    $serialise = { [Management.Automation.PSSerializer]::Serialize($pattern) }
    $seconds = Measure-Seconds $serialise -Repeats 2
    $note = '{0:N0} bytes sent' -f (& $serialise).Length
    Write-Row "Serialising $Events events over ten days at 1s" $seconds -Note $note
}

Write-ProcessRows '10⁷ times, read' -Source "Import-PointPattern '$(Get-Log Csv 1e7)'" -Commands @(
    'Measure-EventRate'
    'Get-AsymptoticVariance'
    'Get-IntensityConfidence'
    'Find-RateChange'
    'Compare-EventRate -At 2026-03-11'
    'Merge-PointPattern'
    'Get-IntensityModel -Trend -Cycle Day | Measure-BlockVariance'
    "Export-PointReport '$scratch/large.html' -Force"
)

$setWindow = '$w = New-PointWindow -Minimum 0,0 -Maximum 3162,3162'
$simulate = 'New-PointProcess Thomas | New-PointPattern -Window $w -Seed 1'
Write-ProcessRows '10⁷ planar points, simulated' -Source "$setWindow; $simulate" -Commands @(
    'Get-AsymptoticVariance'
    'Get-KFunction -Distance 1,2,4'
    'Get-PairCorrelation -Distance 1,2,4'
    'Measure-BootstrapVariance'
    'Get-IntensityConfidence'
    'Get-IntensityModel -Trend | Measure-BlockVariance'
)

Write-ProcessRows 'a raster of 4·10⁶ cells' -Source "Get-Item '$(Get-Raster 2000)'" -Commands 'Import-Covariate'

Write-ProcessRows 'a polygon of 500,000 vertices' -Source "Get-Content '$(Get-Polygon 500000)' -Raw" -Commands @(
    'ForEach-Object { New-PointWindow -Polygon $_ }'
)

Write-ProcessRows '3·10⁶ numbers' -Source '1..3000000' -Commands 'New-PointPattern'

Write-ProcessRows '1,000 runs of 1,600 points' -Source 'New-PointProcess Thomas' -Commands @(
    'Measure-EstimatorError -Window (New-PointWindow -Minimum 0,0 -Maximum 40,40) -Replicates 1000'
)

$hugeLog = Get-Log Times 1e8
$run = Measure-Process "$import; Import-PointPattern '$hugeLog' -Resolution 1s | Measure-EventRate" -Repeats 1
Write-Row '10⁸ events at -Resolution 1s, to a rate' $run.Seconds -Note "$($run.Megabytes) MB"

Write-SerialisingRow -Events '10⁸' -Path $hugeLog
Write-SerialisingRow -Events '10⁶' -Path (Get-Log Csv 1e6)
Write-SerialisingRow -Events '1,000' -Path (Get-Log Log 1000)
