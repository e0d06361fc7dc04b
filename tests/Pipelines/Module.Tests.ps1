BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $import = "Import-Module '$manifest'"
}

Describe 'The module' {
    It 'loaded the build under test, and ships no stub of PowerShell' {
        [PointVar.PointPattern].Assembly.Location | Should -Match ([regex]::Escape($env:POINTVAR_FRAMEWORK))
        Get-ChildItem "$root/module/bin" -Recurse -Filter System.Management.Automation* | Should -BeNullOrEmpty
    }

    It 'works with Math.NET 4.15 loaded <Order>' -ForEach @{ Order = 'before' }, @{ Order = 'after' } {
        $rival = "Add-Type -Path '$env:POINTVAR_RIVAL_MATHNET/lib/netstandard2.0/MathNet.Numerics.dll'"
        $ours = "$import; [PointVar.EventRate] `$rate = 1..99 | Measure-EventRate"
        $loading = $Order -eq 'before' ? ($rival, $ours) : ($ours, $rival)

        $terms, $events, $rivalVersion = Invoke-Fresh @(
            $loading
            '(1..99 | Get-IntensityModel -Trend).Coefficients.Count'
            '$rate.Count'
            '[MathNet.Numerics.SpecialFunctions].Assembly.GetName().Version.Major'
        )

        $terms | Should -Be 2
        $events | Should -Be 99
        $rivalVersion | Should -Be 4
    }

    It 'loads the polygon, chart and spreadsheet libraries only on use' {
        $loaded = Invoke-Fresh @(
            $import
            "`$null = Import-PointPattern '$samples/app.log' | Measure-EventRate"
            '[AppDomain]::CurrentDomain.GetAssemblies().GetName().Name'
        )

        $loaded | Should -Contain 'PointVar.Core'
        $loaded -match 'NetTopologySuite|OxyPlot|ExcelDataReader' | Should -BeNullOrEmpty
    }

    It 'stops long work when the pipeline is stopped' {
        $longWork = {
            param([string] $Manifest)
            Import-Module $Manifest
            $window = New-PointWindow -Minimum 0, 0 -Maximum 90, 90
            New-PointProcess Thomas | Measure-EstimatorError -Window $window -Replicates 1000000
        }
        $shell = [powershell]::Create().AddScript($longWork).AddArgument($manifest)
        $running = $shell.BeginInvoke()
        while ($shell.Streams.Progress.Count -eq 0 -and -not $running.IsCompleted) {
            Start-Sleep -Milliseconds 50
        }

        $shell.Stop()

        $shell.InvocationStateInfo.State | Should -Be 'Stopped'
    }
}

Describe 'A fleet' {
    BeforeAll {
        $storedPath = "$PSScriptRoot/stored/version1.xml"
    }

    It 'merges the patterns of jobs to what one process gives' {
        $read = {
            param([string] $Manifest, [string] $Path, [string] $Match)
            Import-Module $Manifest
            Import-PointPattern $Path -Resolution 1s -Match $Match
        }
        $log = "$samples/app.log"
        $jobs = 'web', 'db' | ForEach-Object { Start-Job $read -ArgumentList $manifest, $log, "ERROR $_" }

        $merged = $jobs | Receive-Job -Wait -AutoRemoveJob | Merge-PointPattern | Measure-EventRate

        $whole = & $read $manifest $log 'ERROR' | Measure-EventRate
        $merged | ConvertTo-Json | Should -Be ($whole | ConvertTo-Json)
    }

    It 'opens times stored in version 1' {
        $times, $null = Import-Clixml $storedPath

        $times.Name | Should -Be 'host'
        $times.TimeZone | Should -Be 'Europe/Berlin'
        $times.Resolution | Should -Be ([timespan] '00:00:01')
        $times.DroppedCount | Should -Be 1
        $times.End | Should -Be $monday.AddDays(7)
        $times.Points.Time | Should -Be (5, 5, 60, 3600, 7200 | ForEach-Object { $monday.AddSeconds($_) })
    }

    It 'opens places stored in version 1' {
        $null, $places = Import-Clixml $storedPath

        $places.Kind | Should -Be 'Geographic'
        $places.Points.Longitude | ForEach-Object { [math]::Round($_, 6) } | Should -Be @(-97.99, -97.97)
        $places.Points.Latitude | ForEach-Object { [math]::Round($_, 6) } | Should -Be @(35.01, 35.02)
    }

    It 'opens what was stored in version 2' {
        $times, $places, $window = Import-Clixml "$PSScriptRoot/stored/version2.xml"

        $times.Name | Should -Be 'host'
        $times.TimeZone | Should -Be 'Europe/Berlin'
        $times.Resolution | Should -Be ([timespan] '00:00:01')
        $times.DroppedCount | Should -Be 1
        $times.UnreadableCount | Should -Be 1
        $times.WarningCode | Should -Be 'UnreadableRecords,WindowBeyondRecords'
        $times.Points.Time | Should -Be (@(0) + (0..11) | ForEach-Object { $monday.AddMinutes($_) })
        $times.Window.Intervals.Size | Should -Be 24, 120
        { $times | Measure-EventRate -MaxGap 1h } | Should -Throw -ErrorId 'MaxGapNeedsLog,*'
        $places.Points.X | Should -Be 1, 2.5
        $window.Intervals.End | Should -Be $monday.AddDays(1), $monday.AddDays(7)
    }

    It 'binds a pattern that arrived before the module was loaded' {
        $ratio = Invoke-Fresh @(
            "`$pattern = (Import-Clixml '$storedPath')[0]"
            $import
            '($pattern | Compare-EventRate -Reference $pattern).Ratio'
        )

        $ratio | Should -Be 1
    }
}
