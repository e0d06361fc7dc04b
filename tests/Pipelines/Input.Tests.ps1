BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'Events from the pipeline' {
    BeforeAll { $times = $monday, $monday.AddHours(1), $monday.AddHours(3) }

    It 'reads <Form>' -ForEach @(
        @{ Form = 'DateTimes'; Make = { $times } }
        @{ Form = 'local DateTimes'; Make = { $times.ToLocalTime() } }
        @{ Form = 'DateTimeOffsets'; Make = { $times | ForEach-Object { ([DateTimeOffset] $_).ToOffset('05:30') } } }
        @{ Form = 'hashtables'; Make = { $times | ForEach-Object { @{ Id = 7; When = $_ } } } }
        @{ Form = 'event records'; Make = { $times | ForEach-Object { [pscustomobject] @{ Installed = $monday; TimeCreated = $_.ToLocalTime(); Id = 7 } } } }
        @{ Form = 'CSV objects'; Make = { $times | ForEach-Object { [pscustomobject] @{ time = $_.ToString('o'); n = 1 } } | ConvertTo-Csv | ConvertFrom-Csv } }
        @{ Form = 'nested JSON objects'; Make = { $times | ForEach-Object { @{ event = @{ time = $_ } } } | ConvertTo-Json | ConvertFrom-Json } }
        @{ Form = 'lines'; Make = { $times | ForEach-Object { "$($_.ToString('u')) ERROR", '   at Main()' } } }
        @{ Form = 'matches'; Make = { $times | ForEach-Object { "$($_.ToString('u')) ERROR", 'other' } | Select-String ERROR } }
        @{ Form = 'files'; Make = { $times | ForEach-Object { (New-Item "$TestDrive/$($_.Hour).tmp").LastWriteTimeUtc = $_ }; Get-ChildItem "$TestDrive/*.tmp" } }
    ) {
        $pattern = & $Make | New-PointPattern
        $pattern.Points.Time | Should -Be $times
        $pattern.Start.Kind | Should -Be 'Utc'
    }

    It 'reads what Export-Csv writes in this culture' {
        $later = $times.AddDays(12)
        $later | ForEach-Object { [pscustomobject] @{ Value = 1.5; Time = $_.ToLocalTime() } } | Export-Csv "$TestDrive/a.csv" -UseCulture
        (Import-PointPattern "$TestDrive/a.csv").Points.Time | Should -Be $later
    }

    It 'reads numbers, arrays and degrees' {
        (3, 1, 2.5 | New-PointPattern).Points.X | Should -Be 1, 2.5, 3
        ((1, 2), (3, 5) | New-PointPattern).Window.Size | Should -Be 6
        (New-PointPattern -X 1, 2 -Y 3, 4 -Z 5, 7).Kind | Should -Be 'Space'
        (New-PointPattern -Time $times).Count | Should -Be 3
        (@{ lat = 35; lon = -97 }, @{ lat = 36; lon = -98 } | New-PointPattern).Kind | Should -Be 'Geographic'
    }

    It 'excludes the end, counts what it drops, and takes no events as data' {
        $pattern = $times | New-PointPattern -Start $monday -End $monday.AddHours(3)
        $pattern.Count, $pattern.DroppedCount, $pattern.IsWindowInferred | Should -Be 2, 1, $false
        (@() | Measure-EventRate @week -Per Week).Upper - [math]::Log(40) | ForEach-Object { [math]::Abs($_) } | Should -BeLessThan 1e-9
    }

    It 'takes the year of piped lines from the newest of <Names>' -ForEach @{ Names = 'old', 'new' }, @{ Names = 'new', 'old' } {
        (New-Item "$TestDrive/old" -Value "Mar  2 10:00:00 web app: a`n" -Force).LastWriteTimeUtc = $monday.AddDays(1)
        (New-Item "$TestDrive/new" -Value "Mar  9 10:00:00 web app: b`n" -Force).LastWriteTimeUtc = $monday.AddDays(8)
        (Get-Content ($Names | ForEach-Object { "$TestDrive/$_" }) | New-PointPattern -TimeZone UTC).Start | Should -Be $monday.AddHours(10)
    }

    It 'makes one pattern of rotated and piped files' {
        Set-Content -LiteralPath "$TestDrive/r[1].log" '2026-03-02T00:00Z a'
        Set-Content "$TestDrive/r.log" '2026-03-03T00:00Z a'
        (Import-PointPattern "$TestDrive/r*.log").Count | Should -Be 2
        (Get-ChildItem "$TestDrive/r*.log" | Import-PointPattern).Count | Should -Be 2
    }
}

Describe 'Arguments' {
    BeforeAll { $errors = Import-PointPattern "$samples/app.log" }

    It 'reads durations as PowerShell delivers them' {
        ($errors | Get-AsymptoticVariance -Estimator Cosine -Bandwidth 2d, 30s, 1h30m, '1d', ([timespan] '00:05') -Per Minute).Bandwidth | Should -Be 2880, 0.5, 90, 1440, 5
    }

    It 'refuses <Id>: <Hint>' -ForEach @(
        @{ Id = 'DurationRequired'; Hint = '5m'; Code = { $errors | Get-AsymptoticVariance -Bandwidth 5 -ErrorAction Stop } }
        @{ Id = 'InvalidLength'; Hint = '1,5'; Code = { 1..9 | Get-AsymptoticVariance -Bandwidth '1,5' } }
        @{ Id = 'BandwidthTooLarge'; Hint = 'less than 8'; Code = { 1..9 | Get-AsymptoticVariance -Estimator Kernel -Bandwidth 20 -ErrorAction Stop } }
        @{ Id = 'PropertyNotFound'; Hint = 'time, device'; Code = { Import-PointPattern "$samples/alarms.csv" -Property when } }
        @{ Id = 'PropertyNotFound'; Hint = 'a, b'; Code = { [pscustomobject] @{ a = 1; b = 2 } | New-PointPattern -Property c } }
        @{ Id = 'NotFinite'; Hint = 'Item 2'; Code = { 1, [double]::NaN, 3 | New-PointPattern } }
        @{ Id = 'InvalidValue'; Hint = 'soon'; Code = { New-PointPattern -Time '2026-03-02', 'soon', '2026-03-03' } }
        @{ Id = 'InvalidWindow'; Hint = 'reversed'; Code = { New-PointWindow -Start 2026-03-09 -End 2026-03-02 } }
        @{ Id = 'InvalidWindow'; Hint = 'empty'; Code = { New-PointWindow -Minimum 0, 1 -Maximum 5, 1 } }
        @{ Id = 'WindowRequired'; Hint = '-Start'; Code = { $monday, $monday | Measure-EventRate } }
        @{ Id = 'AmbiguousDate'; Hint = '-Culture'; Code = { New-PointWindow -Start 03/04/2026 -End 2026-12-01 } }
        @{ Id = 'PathNotFound'; Hint = 'none'; Code = { Import-PointPattern "$TestDrive/none*.log" } }
        @{ Id = 'InvalidParameter'; Hint = '0.95'; Code = { $errors | Measure-EventRate -ConfidenceLevel 95 } }
        @{ Id = 'RequestTooLarge'; Hint = '-Step'; Code = { $errors | Get-IntensityConfidence -Step 1ms -ErrorAction Stop } }
    ) {
        $Code | Should -Throw -ErrorId "$Id,*" -ExpectedMessage "*$Hint*"
    }

    It 'goes on after a bad pattern' {
        $rows = (1..9 | New-PointPattern), (1..99 | New-PointPattern) | Get-KFunction -Distance 20 -ErrorVariable failures -ErrorAction SilentlyContinue
        @($rows).Count, $failures.Count | Should -Be 1, 1
    }

    It 'warns once, and marks each row' {
        $rows = 'a', 'b' | ForEach-Object { @{ time = $monday; host = $_ } } | Measure-EventRate @week -GroupBy host -WarningVariable warnings
        $warnings.Count, @($rows | Where-Object Warning).Count | Should -Be 1, 2
    }

    It 'completes <Line>' -ForEach @(
        @{ Line = 'Measure-EventRate -Per W'; Choice = 'Week' }
        @{ Line = 'New-PointPattern -TimeZone UT'; Choice = 'UTC' }
        @{ Line = 'Import-PointPattern SAMPLES/alarms.csv -GroupBy de'; Choice = 'device' }
    ) {
        $typed = $Line.Replace('SAMPLES/alarms.csv', "'$samples/alarms.csv'")
        (TabExpansion2 $typed $typed.Length).CompletionMatches.CompletionText | Should -Contain $Choice
    }
}
