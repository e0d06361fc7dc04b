# The cmdlets that compare rates, with the parameters that choose the split and the cycle.
BeforeAll {
    . "$PSScriptRoot/Common.ps1"

    # An event every five minutes, and every minute from 09:00 to 17:00.
    $minutes = 0..(7 * 1440 - 1) | Where-Object { $_ % 5 -eq 0 -or ($_ % 1440 -ge 540 -and $_ % 1440 -lt 1020) }
    $office = New-PointPattern -Time ($minutes | ForEach-Object { $monday.AddMinutes($_) }) @week -TimeZone UTC
    $noon = $monday.AddDays(6.5)
}

Describe 'Compare-EventRate' {
    It 'compares the last hour with the same hours before' {
        $row = $office | Compare-EventRate -End $noon -Recent 1h

        $row.Cycle, $row.Direction, $row.Count, $row.Rate | Should -Be 'Day', 'None', 60, 60
        [math]::Round($row.ReferenceRate) | Should -Be 60
    }

    It 'takes every hour as alike with -Cycle None' {
        $row = $office | Compare-EventRate -End $noon -Recent 1h -Cycle None

        $row.Cycle, [math]::Round($row.ReferenceRate) | Should -Be 'None', 27
    }

    It 'finds that the last hour was silent' {
        $stopped = $minutes | ForEach-Object { $monday.AddMinutes($_) } | Where-Object { $_ -lt $noon }

        $row = $stopped | Compare-EventRate -Start $monday -End $noon.AddHours(1) -Recent 1h -TimeZone UTC

        $row.Direction, $row.Ratio | Should -Be 'Lower', 0
    }

    It 'warns of a reference whose window starts long before its records' {
        $times = $minutes | ForEach-Object { $monday.AddMinutes($_) }
        $padded = New-PointPattern -Time $times -Start $monday.AddDays(-7) -End $week.End

        $row = $office | Compare-EventRate -Reference $padded

        $row.WarningCode | Should -Be 'WindowBeyondRecords'
        $row.Warning | Should -BeLike 'In the reference:*'
    }

    It 'refuses <Options>' -ForEach @(
        @{ Options = '-Recent 1h -Cycle None,Day'; Hint = '-Cycle None' }
        @{ Options = '-Recent 1h -ExpectedRate 5'; Hint = '-Recent' }
        @{ Options = '-Recent 8d'; Hint = '-Recent' }
    ) {
        { & ([scriptblock]::Create("`$office | Compare-EventRate $Options")) } | Should -Throw "*$Hint*"
    }
}
