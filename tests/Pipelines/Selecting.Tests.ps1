BeforeAll {
    . "$PSScriptRoot/Common.ps1"

    $access = "$samples/access.log"
    $failedLines = @(Select-String '" 503 ' $access)

    # A record a minute, each after its time.
    function New-Log([string[]] $Records, [string] $Header, [string] $Separator = ' ') {
        $minute = 0
        $lines = $Records | ForEach-Object { $monday.AddMinutes($minute++).ToString('o') + $Separator + $_ }
        $path = "$TestDrive/$(New-Guid).txt"
        Set-Content $path (@($Header | Where-Object { $_ }) + $lines)
        $path
    }

    function Get-Explanation([scriptblock] $Where) {
        "$(Import-PointPattern $access -Where $Where -Verbose 4>&1 | Where-Object { $_ -like '-Where*' })"
    }
}

Describe '-Where' {
    It 'selects by field, and keeps the window of the whole log' {
        $failed = Import-PointPattern $access -Where { $_.Status -ge 500 -and $_.Path -like '/api/*' }

        $failed.Count | Should -Be $failedLines.Count
        "$($failed.Window)" | Should -Be "$((Import-PointPattern $access).Window)"
    }

    It 'gives the same for <Where>' -ForEach @(
        @{ Where = { $_.Status % 100 -eq 3 } }
        @{ Where = { $record = $_; $record.status -gt 499 } }
        @{ Where = { param($record) $record.Status -eq 503 } }
        @{ Where = { $_.Message.Contains('" 503 ') } }
        @{ Where = { $_.Message -match '" (\d+) ' -and $Matches[1] -eq 503 } }
        @{ Where = { switch ($_.Status) { { $_ -gt 499 } { $true } } } }
        @{ Where = { $_.Template -like '* 503' } }
    ) {
        (Import-PointPattern $access -Where $Where).Count | Should -Be $failedLines.Count
    }

    It 'says under -Verbose whether it was translated' {
        Get-Explanation { $_.Status -in 500..599 } | Should -BeLike '*was translated*'
        Get-Explanation { $_.Bytes -gt 0 -and $_.Path.StartsWith('/a') } | Should -BeLike '*as PowerShell*StartsWith*'
    }

    It 'takes variables from where the block was written' {
        $limit = 999
        $closure = & { $limit = 500; { $_.Status -ge $limit }.GetNewClosure() }
        $wrapper = New-Module -ArgumentList $access {
            param($path)
            $limit = 0
            function Measure-Selected([scriptblock] $Where) { (Import-PointPattern $path -Where $Where).Count }
        }

        (Import-PointPattern $access -Where $closure).Count | Should -Be $failedLines.Count
        Measure-Selected { $_.Status -ge $limit } | Should -Be 0
        Remove-Module $wrapper
    }

    It 'sees numbers in piped text and objects, and in the groups of -Match' {
        $csv = New-Log -Header 'time;load' -Separator ';' '9', '10,5', '100', 'NA'
        $log = New-Log 'took 9 ms', 'took 100 ms', 'idle'

        (Import-PointPattern $csv -Where { $_.load -gt 10 }).Count | Should -Be 2
        (Get-Content $csv | New-PointPattern -Where { $_.load -gt 10 }).Count | Should -Be 2
        (Import-Csv $csv -Delimiter ';' | New-PointPattern -Where { $_.load -gt 10 }).Count | Should -Be 2
        (Import-PointPattern $log -Match 'took (?<ms>\d+)' -Where { $_.ms -gt 10 }).Count | Should -Be 1
    }

    It 'sees the nested values, arrays and Booleans of JSON' {
        $lines = '{"t":"2026-03-02T00:00Z","ok":false,"tags":["a","b"],"error":{"code":7}}',
            '{"t":"2026-03-02T01:00Z","ok":true,"tags":[]}'
        $conditions = { -not $_.ok }, { $_.tags -contains 'b' }, { $null -ne $_.error }, { $_.error.code -eq 7 }

        $conditions | ForEach-Object { ($lines | New-PointPattern -Where $_).Count } | Should -Be 1, 1, 1, 1
    }

    It 'warns when a record with no number passes for a large one' {
        $csv = New-Log -Header 'time,celsius' -Separator ',' '20', 'offline', '31', '25'

        (Import-PointPattern $csv -Where { $_.celsius -gt 30 }).WarningCode | Should -Be 'NotANumber'
        $guarded = Import-PointPattern $csv -Where { $_.celsius -is [ValueType] -and $_.celsius -gt 30 }
        $guarded.Count, $guarded.WarningCode | Should -Be 1, $null
    }

    It 'is refused on a pattern that is already made' {
        { Import-PointPattern $access | New-PointPattern -Where { $true } } | Should -Throw '*-Where*raw events*'
    }
}

Describe '-NotMatch and -Onset' {
    It 'leaves out what matches' {
        (Import-PointPattern (New-Log 'ERROR a', 'ERROR b', 'INFO a') -Match error -NotMatch ' B$').Count | Should -Be 1
    }

    It 'counts excursions of <Where>, which a line with no reading does not end' -ForEach @(
        @{ Where = { $_.t -gt 30 } }
        @{ Where = { 30 -lt [double] $_.t } }
        @{ Where = { [math]::Abs(1.8 * $_.t + 32) -gt 86 } }
    ) {
        $log = New-Log 't=20', 't=31', 'fan on', 't=32', 't=29', 't=33'

        (Import-PointPattern $log -Where $Where -Onset).Count | Should -Be 2
    }

    It 'reads a typeset minus, and warns of a number that it cannot read' {
        $log = New-Log -Header 'time,t' -Separator ',' '1', '31', "$([char] 0x2212)2.5", '32', '(2.5)', '33'

        $onsets = Import-PointPattern $log -Where { $_.t -gt 30 } -Onset

        $onsets.Count, $onsets.WarningCode | Should -Be 2, 'NotANumber'
    }

    It 'needs a selection' {
        { Import-PointPattern $access -Onset } | Should -Throw '*-Onset*-Where*'
    }
}

Describe 'A group' {
    BeforeAll {
        $groups = Import-PointPattern $access -GroupBy Method, Status
    }

    It 'has its values by name, in patterns and in rows' {
        $groups.Group.Status | Should -Be 200, 503
        ($groups | Measure-EventRate | Where-Object { $_.Group.status -gt 99 }).Group.Method | Should -Be 'GET', 'GET'
        ($groups[1] | Get-IntensityModel).Coefficients[0].Group.Status | Should -Be 503
    }

    It 'keeps them when it is stored, cut, exported or merged' {
        $groups[1] | Export-Clixml "$TestDrive/group.xml"
        $row = Import-Clixml "$TestDrive/group.xml" | Measure-EventRate -End 2026-03-09T00:00Z

        ($row | ConvertTo-Csv | ConvertFrom-Csv).Group | Should -Be 'Method=GET; Status=503'
        ($row | ConvertTo-Json | ConvertFrom-Json).Group.Status | Should -Be 503
        $row | Export-Clixml "$TestDrive/row.xml"
        (Import-Clixml "$TestDrive/row.xml").Group.Status | Should -Be 503
        "$(($groups | Merge-PointPattern).Group)" | Should -Be 'Method=GET'
    }

    It 'may be a file of piped lines' {
        $files = (New-Log 'a', 'b'), (New-Log 'c', 'd', 'e')

        $counts = Get-Content $files | New-PointPattern -GroupBy File | Sort-Object Count

        $counts.Name | Should -Be (Split-Path $files -Leaf)
    }
}

Describe '-GroupBy Template' {
    It 'gives a message that is new, or gone, a row that says so' {
        $records = 0..2999 | ForEach-Object {
            if ($_ % 7) { "served order $_" } elseif ($_ -lt 2000) { "cache $_ is warm" } else { "pool $_ ran dry" }
        }

        $rows = Import-PointPattern (New-Log $records) -GroupBy Template |
            Compare-EventRate -At $monday.AddMinutes(2000)

        $rows.Name | Should -Be 'cache <*> is warm', 'pool <*> ran dry', 'served order <*>'
        $rows.Direction | Should -Be 'Lower', 'Higher', 'None'
        $rows[0].Ratio, $rows[1].Ratio | Should -Be 0, $null
        $rows[1].Summary | Should -BeLike '*where there were no events*'
    }

    It 'selects the same records again, also among piped objects' {
        $objects = 1..120 | ForEach-Object {
            [pscustomobject] @{ Time = $monday.AddHours($_); Text = if ($_ % 3) { "job $_ done" } else { 'idle' } }
        }

        ($objects | New-PointPattern -Where { $_.Template -eq 'job <*> done' }).Count | Should -Be 80
    }
}

Describe '-OutOf' {
    BeforeAll {
        $requests = Import-PointPattern $access
        $failed = Import-PointPattern $access -Where { $_.Status -ge 500 }
    }

    It 'tells more traffic from more errors' {
        ($failed | Compare-EventRate -At 2026-03-10T00:00Z).Direction | Should -Be 'Higher'
        $comparison = $failed | Compare-EventRate -At 2026-03-10T00:00Z -OutOf $requests
        $comparison.Direction, $comparison.Unit | Should -Be 'None', 'Share'
        $comparison.Summary | Should -Match '\d% against [\d.]+% '
    }

    It 'judges a target by the limits of the share' {
        $share = $failed | Measure-EventRate -OutOf $requests
        $atLimit = $failed | Compare-EventRate -ExpectedRate $share.Upper -OutOf $requests

        $share.Rate | Should -Be ($failedLines.Count / $requests.Count)
        [math]::Round($atLimit.PValue, 4), [math]::Round($atLimit.Upper, 4) | Should -Be 0.05, 1
    }

    It 'pairs each group with its own, also when they were stored' {
        Import-PointPattern $access -GroupBy Path | Export-Clixml "$TestDrive/paths.xml"

        $shares = Import-PointPattern $access -Where { $_.Path -eq '/api/cart' } -GroupBy Path, Status |
            Measure-EventRate -OutOf (Import-Clixml "$TestDrive/paths.xml")

        $shares.OutOfCount | Select-Object -Unique | Should -Be (Select-String /api/cart $access).Count
        [math]::Round($shares[0].Rate + $shares[1].Rate, 9) | Should -Be 1
    }

    It 'counts only the whole rows of a table, whose days may have 23 hours' {
        $zone = @{ TimeZone = 'America/New_York' }
        $days = 1..14 | ForEach-Object { '2026-03-{0:00}' -f $_ }
        $table = $days | ForEach-Object { @{ date = $_; count = 200 } } | New-PointPattern -CountProperty count @zone
        $lines = foreach ($day in $days) { 4..23 | ForEach-Object { '{0}T{1:00}:10:00 ERROR' -f $day, $_ } }
        $errors = $lines | New-PointPattern -Start 2026-03-01 -End '2026-03-14 09:00' @zone

        $share = $errors | Measure-EventRate -OutOf $table
        $recent = $errors | Compare-EventRate -Recent 2d -OutOf $table

        $share.Count, $share.OutOfCount, $share.WarningCode | Should -Be 260, 2600, 'BeyondOutOf'
        $recent.Ratio, $recent.Count | Should -Be 1, 40
        $recent.Lower | Should -BeGreaterThan 0.9
        ($table | Compare-EventRate -At 2026-03-13).Count | Should -Be 400
    }

    It 'warns when a log of errors alone starts long after the requests' {
        $late = $failedLines | Select-Object -Last 20 | New-PointPattern

        ($late | Measure-EventRate -OutOf $requests).Warning | Should -BeLike '*% of -OutOf lies before the first*'
    }

    It 'says in tables and charts that it is a share' {
        $band = $failed | Get-IntensityConfidence -OutOf $requests
        $band | Export-PointReport "$TestDrive/band.svg"

        Get-ShownLine $band | Select-Object -First 1 | Should -BeLike '*as a share*'
        Get-Content "$TestDrive/band.svg" -Raw | Should -BeLike '*>Share<*'
    }
}
