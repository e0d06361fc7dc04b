# Opens each kind of report in Chromium at desktop and phone width, checks its layout, and leaves screenshots in artifacts/reports.
$ErrorActionPreference = 'Stop'
$WarningPreference = 'SilentlyContinue'
Import-Module "$PSScriptRoot/../../PointVar.psd1"
$browser = (Get-Command chromium, chromium-browser, google-chrome -ErrorAction Ignore | Select-Object -First 1).Source ?? $(throw 'Chromium was not found on the PATH.')
$folder = (New-Item "$PSScriptRoot/../../artifacts/reports" -ItemType Directory -Force).FullName

Set-Location "$PSScriptRoot/../../module/samples"
$errors = Import-PointPattern app.log -Match ERROR
$trees = Import-PointPattern trees.csv
$reports = [ordered] @{
    times   = $errors
    places  = $trees
    ranking = Import-PointPattern alarms.csv -GroupBy device -Name '<img src=x onerror=alert(1)> and a long name'
    model   = $trees | Get-IntensityModel -Trend -Covariate @{ slope = Import-Covariate slope.asc } | Measure-BlockVariance
    k       = $trees | Get-KFunction
    compare = Import-PointPattern app.log -Match 'ERROR (?<on>\w+)' -GroupBy on | Compare-EventRate -At 2026-03-12T00:00Z
    study   = New-PointProcess Thomas | Measure-EstimatorError -Window $trees.Window -Estimator Kernel, Isotropic -Kernel Cylinder, Cone -Bandwidth (1..6) -Replicates 10 -Seed 1
}

# The pages allow no script, so a frame around each does the measuring.
$inspect = @'
<script>
onload = () => document.title = [...document.querySelectorAll('iframe')].flatMap(frame => {
  const page = frame.contentDocument, faults = [], box = element => element.getBoundingClientRect();
  const charts = [...page.querySelectorAll('svg')].filter(chart => box(chart).width > 0);
  if (charts.length == 0 || page.querySelector('img, script')) faults.push('no chart, or markup from a name');
  if (page.documentElement.scrollWidth > frame.clientWidth) faults.push('scrolls sideways');
  for (const chart of charts) for (const text of chart.querySelectorAll('text')) {
    if (text.textContent.trim() && (box(text).left < box(chart).left - 1 || box(text).right > box(chart).right + 1 || box(text).top < box(chart).top - 1 || box(text).bottom > box(chart).bottom + 1)) faults.push('cut off: ' + text.textContent);
    if (text.textContent.trim() && Math.max(box(text).height, box(text).width) < 10) faults.push('too small: ' + text.textContent);
  }
  return faults.map(fault => frame.width + ' px: ' + fault);
}).join('; ') || 'fine';
</script>
'@
$failed = 0
foreach ($name in $reports.Keys) {
    $reports[$name] | Export-PointReport "$folder/$name.html" -Force
    Set-Content "$folder/frame.html" "<title>not run</title>$inspect$(1000, 375 | ForEach-Object { "<iframe src='$name.html' width=$_ height=2000></iframe>" })"
    $profileFolder = Join-Path ([IO.Path]::GetTempPath()) "pointvar-browser-$PID"
    $flags = '--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--disable-background-networking', '--disable-component-update', '--disable-sync',
    '--allow-file-access-from-files', "--user-data-dir=$profileFolder", '--window-size=1440,2100', "--screenshot=$folder/$name.png", '--dump-dom'
    if ([Environment]::IsPrivilegedProcess) { $flags += '--no-sandbox' }
    $verdict = [regex]::Match((& $browser @flags "$folder/frame.html" 2>$null), '<title>(.*?)</title>').Groups[1].Value
    Remove-Item $profileFolder -Recurse -Force
    "${name}: $verdict"
    $failed += $verdict -ne 'fine'
}
"$($reports.Count - $failed) passed, $failed failed"
exit [int] ($failed -gt 0)
