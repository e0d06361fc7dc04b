BeforeAll {
    . "$PSScriptRoot/Common.ps1"
}

Describe 'Events from the pipeline' {
    BeforeAll {
        $times = $monday, $monday.AddHours(1), $monday.AddHours(3)
    }

    It 'reads <Form>' -ForEach @(
        @{
            Form = 'DateTimes'
            Make = { $times }
        }
        @{
            Form = 'local DateTimes'
            Make = { $times.ToLocalTime() }
        }
        @{
            Form = 'DateTimeOffsets'
            Make = { $times | ForEach-Object { ([DateTimeOffset] $_).ToOffset('05:30') } }
        }
        @{
            Form = 'hashtables'
            Make = { $times | ForEach-Object { @{ Id = 7; When = $_ } } }
        }
        @{
            Form = 'event records'
            Make = {
                foreach ($time in $times) {
                    [pscustomobject] @{ Installed = $monday; TimeCreated = $time.ToLocalTime(); Id = 7 }
                }
            }
        }
        @{
            Form = 'CSV objects'
            Make = {
                $records = $times | ForEach-Object { [pscustomobject] @{ time = $_.ToString('o'); n = 1 } }
                $records | ConvertTo-Csv | ConvertFrom-Csv
            }
        }
        @{
            Form = 'nested JSON objects'
            Make = { $times | ForEach-Object { @{ event = @{ time = $_ } } } | ConvertTo-Json | ConvertFrom-Json }
        }
        @{
            Form = 'lines'
            Make = { $times | ForEach-Object { "$($_.ToString('u')) ERROR", '   at Main()' } }
        }
        @{
            Form = 'matches'
            Make = { $times | ForEach-Object { "$($_.ToString('u')) ERROR", 'other' } | Select-String ERROR }
        }
        @{
            Form = 'files'
            Make = {
                foreach ($time in $times) {
                    $file = New-Item "$TestDrive/$($time.Hour).tmp"
                    $file.LastWriteTimeUtc = $time
                }

                Get-ChildItem "$TestDrive/*.tmp"
            }
        }
    ) {
        $pattern = & $Make | New-PointPattern

        $pattern.Points.Time | Should -Be $times
        $pattern.Points.Time.Kind | Should -Be 'Utc', 'Utc', 'Utc'
        $pattern.Start.Kind | Should -Be 'Utc'
    }

    It 'reads what Export-Csv writes in this culture' {
        $laterTimes = $times.AddDays(12)
        $records = $laterTimes | ForEach-Object { [pscustomobject] @{ Value = 1.5; Time = $_.ToLocalTime() } }
        $records | Export-Csv "$TestDrive/a.csv" -UseCulture

        (Import-PointPattern "$TestDrive/a.csv").Points.Time | Should -Be $laterTimes
    }

    It 'reads numbers, arrays and degrees' {
        (3, 1, 2.5 | New-PointPattern).Points.X | Should -Be 1, 2.5, 3
        ((1, 2), (3, 5) | New-PointPattern).Window.Size | Should -Be 6
        (New-PointPattern -X 1, 2 -Y 3, 4 -Z 5, 7).Kind | Should -Be 'Space'
        (New-PointPattern -Time $times).Points.Time | Should -Be $times
        (@{ lat = 35; lon = -97 }, @{ lat = 36; lon = -98 } | New-PointPattern).Kind | Should -Be 'Geographic'
    }

    It 'reads the key <_> of a hashtable, and not its member of that name' -ForEach 'Count', 'Keys', 'Values' {
        $key = $_
        $records = $times | ForEach-Object { @{ Time = $_; $key = 10 } }

        ($records | New-PointPattern -CountProperty $key).Count | Should -Be 30
    }

    It 'excludes the end, and counts what it drops' {
        $pattern = $times | New-PointPattern -Start $monday -End $monday.AddHours(3)

        $pattern.Count | Should -Be 2
        $pattern.DroppedCount | Should -Be 1
        $pattern.IsWindowInferred | Should -BeFalse
    }

    It 'takes no events as data' {
        $rate = @() | Measure-EventRate @week -Per Week

        # The Poisson mean that gives no event 2.5% of the time.
        $upperLimit = - [math]::Log(0.025)
        [math]::Abs($rate.Upper - $upperLimit) | Should -BeLessThan 1e-9
    }

    It 'takes the year of piped lines from the newest of <Names>' -ForEach @(
        @{ Names = 'old', 'new' }
        @{ Names = 'new', 'old' }
    ) {
        $old = New-Item "$TestDrive/old" -Value "Mar  2 10:00:00 web app: a`n" -Force
        $old.LastWriteTimeUtc = $monday.AddDays(1)
        $new = New-Item "$TestDrive/new" -Value "Mar  9 10:00:00 web app: b`n" -Force
        $new.LastWriteTimeUtc = $monday.AddDays(8)
        $paths = $Names | ForEach-Object { "$TestDrive/$_" }

        $pattern = Get-Content $paths | New-PointPattern -TimeZone UTC

        $pattern.Points.Time | Should -Be $monday.AddHours(10), $monday.AddDays(7).AddHours(10)
    }

    It 'makes one pattern of rotated and piped files' {
        Set-Content -LiteralPath "$TestDrive/r[1].log" '2026-03-02T00:00Z a'
        Set-Content "$TestDrive/r.log" '2026-03-03T00:00Z a'
        $bothTimes = $monday, $monday.AddDays(1)

        $byWildcard = @(Import-PointPattern "$TestDrive/r*.log")
        $byPipeline = @(Get-ChildItem "$TestDrive/r*.log" | Import-PointPattern)

        $byWildcard.Count, $byPipeline.Count | Should -Be 1, 1
        $byWildcard.Points.Time | Should -Be $bothTimes
        $byPipeline.Points.Time | Should -Be $bothTimes
    }
}

Describe 'Arguments' {
    It 'reads durations as PowerShell delivers them' {
        $rows = Import-PointPattern "$samples/app.log" |
            Get-AsymptoticVariance -Estimator Cosine -Bandwidth 2d, 30s, 1h30m, '1d', ([timespan] '00:05') -Per Minute

        $rows.Bandwidth | Should -Be 2880, 0.5, 90, 1440, 5
    }

    It 'goes on after a bad pattern' {
        $tooShort = 1..9 | New-PointPattern -Name short
        $longEnough = 1..99 | New-PointPattern -Name long

        $rows = $tooShort, $longEnough |
            Get-KFunction -Distance 20 -ErrorVariable failures -ErrorAction SilentlyContinue

        $rows.Name | Should -Be 'long'
        $failures.TargetObject.Name | Should -Be 'short'
    }

    It 'warns once, and marks each row' {
        $events = 'a', 'b' | ForEach-Object { @{ time = $monday; host = $_ } }

        $rows = $events | Measure-EventRate @week -GroupBy host -WarningVariable warnings

        $warnings.Count | Should -Be 1
        $rows | ForEach-Object { "a: $($_.Warning)" | Should -Be $warnings[0].Message }
        $rows.WarningCode | Should -Be 'FewEvents', 'FewEvents'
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
