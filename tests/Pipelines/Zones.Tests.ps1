# A -Start or -End that names no zone is in -TimeZone, or else in a piped pattern's zone, or else in the machine's.
BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $times = 0..1007 | ForEach-Object { $monday.AddMinutes(10 * $_ + 5) }
    $tokyo = New-PointPattern -Time $times @week -TimeZone Asia/Tokyo -Name Tokyo
    $lima = New-PointPattern -Time $times @week -TimeZone America/Lima -Name Lima

    $limits = @{ Start = '2026-03-04 00:00'; End = '2026-03-05 00:00' }
    $utcMidnight = $monday.AddDays(2)
    $tokyoMidnight = $utcMidnight.AddHours(-9)
    $limaMidnight = $utcMidnight.AddHours(5)
    $localMidnight = [datetime]::new(2026, 3, 4, 0, 0, 0, [DateTimeKind]::Local).ToUniversalTime()
}

Describe 'The limits of a piped pattern' {
    It 'are in its zone, for <_>' -ForEach 'New-PointPattern', 'Measure-EventRate', 'Merge-PointPattern' {
        $result = $tokyo | & $_ @limits

        $result.Start, $result.End, $result.Count | Should -Be $tokyoMidnight, $tokyoMidnight.AddDays(1), 144
    }

    It 'are in its zone when only -<_> is given' -ForEach 'Start', 'End' {
        $limit = @{ $_ = '2026-03-04 00:00' }

        ($tokyo | New-PointPattern @limit).$_ | Should -Be $tokyoMidnight
    }

    It 'are in its zone as a DateTime of no kind' {
        ($tokyo | New-PointPattern -Start ([datetime]::new(2026, 3, 4))).Start | Should -Be $tokyoMidnight
    }

    It 'are in its zone after it was stored' {
        $serializer = [Management.Automation.PSSerializer]
        $stored = $serializer::Deserialize($serializer::Serialize($tokyo))

        ($stored | New-PointPattern @limits).Start | Should -Be $tokyoMidnight
    }

    It 'are in the zone of the pattern that a piped model brings' {
        $model = $tokyo | Get-IntensityModel

        { $model | Get-KFunction -Distance 1h -Start '2026-03-02 08:00' } |
            Should -Throw -ErrorId 'WindowNotWatched,*'
    }

    It 'are in each pattern''s own zone' {
        ($tokyo, $lima | Measure-EventRate @limits).Start | Should -Be $tokyoMidnight, $limaMidnight
    }

    It 'agree with -At' {
        $comparison = $tokyo | Compare-EventRate @limits -At '2026-03-04 06:00'

        $comparison.ReferenceCount, $comparison.Count | Should -Be 36, 108
    }

    It 'take the meaning of an unclear abbreviation from its zone' {
        $chicago = $tokyo | New-PointPattern -TimeZone America/Chicago

        ($chicago | New-PointPattern -Start '2026-03-04 00:00 CST').Start | Should -Be $utcMidnight.AddHours(6)
    }

    It 'are in -TimeZone if that is given, for <_>' -ForEach 'New-PointPattern', 'Merge-PointPattern' {
        ($tokyo | & $_ @limits -TimeZone America/Lima).Start | Should -Be $limaMidnight
    }

    It 'keep a zone of their own' {
        ($tokyo | New-PointPattern -Start 2026-03-04T00:00Z).Start | Should -Be $utcMidnight
    }

    It 'stop the pipeline if they are in the wrong order for every pattern' {
        { $tokyo, $lima | Measure-EventRate -Start $limits.End -End $limits.Start -ErrorAction SilentlyContinue } |
            Should -Throw -ErrorId 'InvalidWindow,*'
    }

    It 'fail only the pattern for which they are in the wrong order' {
        $options = @{ ErrorAction = 'SilentlyContinue'; ErrorVariable = 'failures' }

        $rates = $lima, $tokyo | Measure-EventRate -Start $limits.Start -End $utcMidnight @options

        $rates.Name | Should -Be 'Tokyo'
        $failures.TargetObject.Name | Should -Be 'Lima'
    }
}

Describe 'The limits are in the machine''s zone' {
    It 'for raw events' {
        ($times | Measure-EventRate @limits).Start | Should -Be $localMidnight
    }

    It 'with a warning, when the zones of merged patterns disagree' {
        $merged = $tokyo, $lima | Merge-PointPattern @limits -WarningVariable warnings

        $merged.Start | Should -Be $localMidnight
        $warnings -like '*-Start was read in this machine''s*' | Should -HaveCount 1
    }
}
