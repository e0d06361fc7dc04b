BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'The module' {
    It 'loaded the build under test, and ships no stub of PowerShell' {
        [PointVar.PointPattern].Assembly.Location | Should -Match ([regex]::Escape($env:POINTVAR_FRAMEWORK))
        Get-ChildItem "$root/module/bin" -Recurse -Filter System.Management.Automation* | Should -BeNullOrEmpty
    }

    It 'works with Math.NET 4.15 loaded <Order>' -ForEach @{ Order = 'before' }, @{ Order = 'after' } {
        $rival = "Add-Type -Path '$env:POINTVAR_RIVAL_MATHNET/lib/netstandard2.0/MathNet.Numerics.dll'"
        $ours = "Import-Module '$manifest'; [PointVar.EventRate] `$rate = 1..99 | Measure-EventRate"
        $steps = if ($Order -eq 'before') { $rival, $ours } else { $ours, $rival }
        $check = '(1..99 | Get-IntensityModel -Trend).Coefficients.Count; $rate.Count; [MathNet.Numerics.SpecialFunctions].Assembly.GetName().Version.Major'
        Invoke-Fresh "$($steps -join '; '); $check" | Should -Be 2, 99, 4
    }

    It 'loads the polygon, chart and spreadsheet libraries only on use' {
        $loaded = Invoke-Fresh "Import-Module '$manifest'; `$null = Import-PointPattern '$samples/app.log' | Measure-EventRate; [AppDomain]::CurrentDomain.GetAssemblies().GetName().Name"
        $loaded | Should -Contain 'PointVar.Core'
        $loaded -match 'NetTopologySuite|OxyPlot|ExcelDataReader' | Should -BeNullOrEmpty
    }

    It 'stops long work when the pipeline is stopped' {
        $shell = [powershell]::Create().AddScript("Import-Module '$manifest'; 'started'; New-PointProcess Thomas | Measure-EstimatorError -Window (New-PointWindow -Minimum 0,0 -Maximum 90,90) -Replicates 1000000")
        $output = [Management.Automation.PSDataCollection[psobject]]::new()
        $running = $shell.BeginInvoke([Management.Automation.PSDataCollection[psobject]] $null, $output)
        while ($shell.Streams.Progress.Count -eq 0 -and -not $running.IsCompleted) { Start-Sleep -Milliseconds 50 }
        $shell.Stop()
        $shell.InvocationStateInfo.State | Should -Be 'Stopped'
    }
}

Describe 'A fleet' {
    It 'merges the patterns of jobs to what one process gives' {
        $read = "Import-PointPattern '$samples/app.log' -Resolution 1s"
        $jobs = 'web', 'db' | ForEach-Object { Start-Job ([scriptblock]::Create("Import-Module '$manifest'; $read -Match 'ERROR $_'")) }
        $merged = $jobs | Receive-Job -Wait -AutoRemoveJob | Merge-PointPattern | Measure-EventRate
        $merged | ConvertTo-Json | Should -Be (& ([scriptblock]::Create("$read -Match ERROR")) | Measure-EventRate | ConvertTo-Json)
    }

    It 'opens patterns stored in version 1' {
        $times, $places = Import-Clixml "$PSScriptRoot/stored/version1.xml"
        $times.Name, $times.TimeZone, $times.Resolution, $times.DroppedCount, $times.End | Should -Be 'host', 'Europe/Berlin', ([timespan] '00:00:01'), 1, $monday.AddDays(7)
        $times.Points.Time | Should -Be (5, 5, 60, 3600, 7200 | ForEach-Object { $monday.AddSeconds($_) })
        $places.Kind, $places.Count, [math]::Round($places.Points[0].Longitude, 6) | Should -Be 'Geographic', 2, -97.99
    }

    It 'refuses a <Id>' -ForEach @{ Id = 'NewerPattern'; Change = 'PointVar:9:' }, @{ Id = 'DamagedPattern'; Change = 'PointVar:1:0' } {
        $stored = [Management.Automation.PSSerializer]::Deserialize((Get-Content "$PSScriptRoot/stored/version1.xml" -Raw).Replace('PointVar:1:', $Change))
        { $stored | Measure-EventRate -ErrorAction Stop } | Should -Throw -ErrorId "$Id,*"
    }

    It 'binds a pattern that arrived before the module was loaded' {
        Invoke-Fresh "`$p = (Import-Clixml '$PSScriptRoot/stored/version1.xml')[0]; Import-Module '$manifest'; (`$p | Compare-EventRate -Reference `$p).Ratio" | Should -Be 1
    }
}
