BeforeAll {
    . "$PSScriptRoot/Common.ps1"

    # A line every twelve minutes for twelve days, less the fifth and sixth. Every hundredth is an error.
    $log = "$TestDrive/gap.log"
    0..1439 | Where-Object { $_ -lt 480 -or $_ -ge 720 } | ForEach-Object {
        $level = if ($_ % 100 -eq 0) { 'ERROR' } else { 'INFO' }
        '{0:o} {1} done' -f $monday.AddMinutes(12 * $_), $level
    } | Set-Content $log

    $days = @{ Start = $monday; End = $monday.AddDays(12) }
    $lost = New-PointWindow -Start $monday.AddDays(4) -End $monday.AddDays(6)

    function Get-Warning([scriptblock] $Pipeline) {
        $WarningPreference = 'Continue'
        & $Pipeline 3>&1 | Where-Object { $_ -is [Management.Automation.WarningRecord] }
    }
}

Describe 'New-PointWindow' {
    It 'leaves out windows, also ones that overlap or were stored' {
        $serializer = [Management.Automation.PSSerializer]
        $stored = $serializer::Deserialize($serializer::Serialize($lost))
        $overlapping = New-PointWindow -Start $monday.AddDays(5) -End $monday.AddDays(7)

        $window = New-PointWindow @days -Exclude $stored, $overlapping

        $window.Size | Should -Be (9 * 24)
        $window.Intervals.Start | Should -Be $monday, $monday.AddDays(7)
        $window.Intervals.End | Should -Be $monday.AddDays(4), $monday.AddDays(12)
    }

    It 'keeps night shifts on the clock of its zone, across the change to summer time' {
        $nights = @{ Weekday = 'Friday', 'Saturday'; Hours = '22:00-06:00'; TimeZone = 'Europe/Berlin' }

        $window = New-PointWindow -Start 2026-03-23 -End 2026-03-30 @nights

        $window.Intervals.Size | Should -Be 8, 7
        $window.Intervals.End.Hour | Should -Be 5, 4
    }

    It 'takes several spans of hours' {
        (New-PointWindow @week -Hours 9-12, 13:00-17:30 -TimeZone UTC).Size | Should -Be (7 * 7.5)
    }
}

Describe '-Last' {
    It 'ends at -End' {
        $rate = Import-PointPattern $log | Measure-EventRate -Last 1d -End $monday.AddDays(3)

        $rate.Start | Should -Be $monday.AddDays(2)
        $rate.Count | Should -Be 120
    }

    It 'otherwise ends now' {
        $now = [datetime]::UtcNow

        $pattern = $now.AddHours(-3), $now.AddHours(-1) | New-PointPattern -Last 2h

        $pattern.Count | Should -Be 1
        $pattern.Window.Size | Should -Be 2
        $pattern.End | Should -BeGreaterOrEqual $now
    }

    It 'stops at the end of a pattern that was watched no longer' {
        $earlier = New-PointPattern -Time @() -Last 2d -End ([datetime]::UtcNow.AddHours(-12))

        $cut = $earlier | New-PointPattern -Last 1d

        $cut.End | Should -Be $earlier.End
        $cut.WarningCode | Should -Be 'WindowNarrowed'
    }

    It 'cuts a merge' {
        $merged = Import-PointPattern $log | Merge-PointPattern -Last 1d -End $monday.AddDays(3)

        $merged.Count | Should -Be 120
    }

    It 'is refused beside -<Other>' -ForEach @(@{ Other = 'Start' }, @{ Other = 'Window' }) {
        $arguments = @{ $Other = @{ Start = $monday; Window = $lost }[$Other] }

        { Import-PointPattern $log -Last 1d @arguments } | Should -Throw -ErrorId 'InvalidParameter,*'
    }
}

Describe 'A log with two days missing' {
    It 'has the true rate with -MaxGap, as with -Exclude' {
        $found = Import-PointPattern $log @days -MaxGap 1h | Measure-EventRate
        $named = Import-PointPattern $log -Window (New-PointWindow @days -Exclude $lost) | Measure-EventRate

        $found.Rate, $named.Rate | Should -Be 5, 5
        $found.Warning, $named.Warning | Should -Be $null, $null
    }

    It 'is judged before -Match' {
        (Import-PointPattern $log @days -MaxGap 1h -Match ERROR).Window.Size | Should -Be 240
    }

    It 'warns once, in <Name>' -ForEach @(
        @{ Name = 'an import'; Pipeline = { Import-PointPattern $log } }
        @{ Name = 'an analysis'; Pipeline = { Import-PointPattern $log | New-PointPattern | Get-IntensityModel } }
        @{ Name = 'raw lines'; Pipeline = { Get-Content $log | Get-IntensityConfidence } }
        @{ Name = 'a merge'; Pipeline = { Import-PointPattern $log | Merge-PointPattern } }
        @{ Name = 'a chart'; Pipeline = { Import-PointPattern $log | Export-PointReport "$TestDrive/once.svg" } }
    ) {
        @(Get-Warning $Pipeline) -match 'from 2026-03-05T23:48:00Z to 2026-03-08T00:00:00Z' | Should -HaveCount 1
    }

    It 'does not warn if a later cmdlet leaves the silence out' {
        Get-Warning { Import-PointPattern $log | Measure-EventRate -MaxGap 1h } | Should -BeNullOrEmpty
    }

    It 'marks the rows, also of a stored pattern' {
        Import-PointPattern $log -Last 30d -End $days.End | Export-Clixml "$TestDrive/month.xml"

        $rate = Import-Clixml "$TestDrive/month.xml" | Measure-EventRate

        $rate.WarningCode | Should -Match 'WindowBeyondRecords,Silence'
    }

    It 'has its gap shaded in a chart' {
        Import-PointPattern $log -MaxGap 1h | Get-IntensityConfidence | Export-PointReport "$TestDrive/gap.svg"
        Import-PointPattern $log | Get-IntensityConfidence | Export-PointReport "$TestDrive/plain.svg"

        Get-Content "$TestDrive/gap.svg" -Raw | Should -Match 'Not watched'
        Get-Content "$TestDrive/plain.svg" -Raw | Should -Not -Match 'Not watched'
    }
}

Describe 'Office hours' {
    BeforeAll {
        $weekdays = 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday'
        $month = @{ Start = $monday; End = $monday.AddDays(28) }
        $open = New-PointWindow @month -Weekday $weekdays -Hours 09:00-17:00 -TimeZone UTC
        $calls = New-PointProcess Poisson -Intensity 10 | New-PointPattern -Window $open -Seed 1 -TimeZone UTC
    }

    It 'hold all of a simulation' {
        $calls.Points.Time.Hour | Sort-Object -Unique | Should -Be (9..16)
        $calls.Count | Should -BeGreaterThan 1480
        $calls.Count | Should -BeLessThan 1720
    }

    It 'give <Name> near its true value, with no warning' -ForEach @(
        @{ Name = 'Rate'; Truth = 10; Code = { $calls | Measure-EventRate } }
        @{ Name = 'Variance'; Truth = 10; Code = { $calls | Get-AsymptoticVariance } }
        @{ Name = 'K'; Truth = 2; Code = { $calls | Get-KFunction -Distance 1h } }
        @{ Name = 'PairCorrelation'; Truth = 1; Code = { $calls | Get-PairCorrelation -Distance 1h } }
        @{ Name = 'Intensity'; Truth = 10; Code = { ($calls | Get-IntensityConfidence -Bandwidth 7d)[3] } }
        @{ Name = 'Estimate'; Truth = 2.3; Code = { $calls | Get-IntensityModel | Measure-BlockVariance } }
    ) {
        $row = & $Code

        [math]::Abs($row.$Name / $Truth - 1) | Should -BeLessThan 0.15
        $row.Warning | Should -BeNullOrEmpty
    }
}
