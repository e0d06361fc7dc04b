# -Where beside the -Match that selects the same records, and -GroupBy Template beside a plain read.

$selections = @(
    @{
        Name   = 'an access log'
        Format = 'VariedAccess'
        Where  = { $_.Status -ge 500 -and $_.Path -like '/api/*' }
        Match  = ' /api/\S* \S+" 5\d\d '
    }
    @{ Name = 'JSON Lines'; Format = 'VariedJson'; Where = { $_.status -ge 500 }; Match = '"status":5' }
    @{ Name = "a log's level"; Format = 'VariedLog'; Where = { $_.Level -eq 'ERROR' }; Match = ' ERROR ' }
    @{ Name = "a log's pair"; Format = 'VariedLog'; Where = { $_.status -ge 500 }; Match = 'status=5' }
    @{ Name = "syslog's host"; Format = 'VariedSyslog'; Where = { $_.Host -in 'web1', 'web2' }; Match = ' web[12] ' }
)
foreach ($selection in $selections) {
    $path = Get-Log $selection.Format 1e6
    $byField = Measure-Seconds { Import-PointPattern $path -Where $selection.Where }
    $byText = Measure-Seconds { Import-PointPattern $path -Match $selection.Match }
    Write-Row "-Where on $($selection.Name), 10⁶ lines" $byField -Peer '-Match' -PeerSeconds $byText
}

$path = Get-Log VariedAccess 1e6
$asScript = Measure-Seconds { Import-PointPattern $path -Where { $_.Status % 100 -eq 3 } } -Repeats 1
Write-Row '-Where that PowerShell runs, 10⁶ lines' $asScript

foreach ($format in 'Log', 'Syslog', 'Json') {
    $path = Get-Log "Varied$format" 1e6
    $grouped = Measure-Seconds { Import-PointPattern $path -GroupBy Template }
    $plain = Measure-Seconds { Import-PointPattern $path }
    Write-Row "-GroupBy Template, $format, 10⁶ lines" $grouped -Peer 'A plain read' -PeerSeconds $plain
}

$path = Get-Log VariedLog 1e6
$seconds = Measure-Command {
    $rows = Import-PointPattern $path -GroupBy Template | Compare-EventRate -Recent 1d
}
$found = ($rows | Where-Object IsSignificant).Name -join '; '
$task = "From 10⁶ lines to the one of $($rows.Count) templates that rose"
Write-Row $task $seconds.TotalSeconds -Note "Found: ``$found``"
