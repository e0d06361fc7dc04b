BeforeAll {
    . "$PSScriptRoot/Common.ps1"

    $lines = '2026-03-02T00:00:00Z ERROR a', '2026-03-02T01:00:00Z INFO b', '2026-03-02T03:00:00Z ERROR c'
    $log = (New-Item "$TestDrive/good.log" -Value ($lines -join "`n")).FullName
    $prose = (New-Item "$TestDrive/prose.txt" -Value "Dear reader`nthis is a letter`n").FullName
}

Describe 'Get-EventFormat' {
    It 'shows the plan and the first records' {
        Set-Content "$TestDrive/a.csv" 'host;Time (UTC+2)', 'web;13.03.2026 10:00', 'db;14.03.2026 10:00'

        $format = Get-EventFormat "$TestDrive/a.csv"

        $format.Format, $format.Encoding, $format.Delimiter, $format.TimeProperty, $format.TimeZone, $format.DateOrder |
            Should -Be 'Csv', 'utf-8', ';', 'Time (UTC+2)', '+02:00', 'DayFirst'
        $format.Properties | Should -Be 'host', 'Time (UTC+2)', 'File', 'Message', 'Template'
        $format.Sample.host | Should -Be 'web', 'db'
        $format.Sample[0].Time.ToString('o') | Should -Be '2026-03-13T08:00:00.0000000Z'
    }

    It 'names a format that the import takes' -ForEach 'app.log', 'alarms.csv', 'trees.csv' {
        $detected = Import-PointPattern "$samples/$_"

        (Import-PointPattern "$samples/$_" -Format (Get-EventFormat "$samples/$_").Format).Count |
            Should -Be $detected.Count
    }

    It 'gives a row for each member of an archive' {
        Compress-Archive $log, "$samples/alarms.csv" "$TestDrive/both.zip" -ProgressAction Ignore

        $formats = Get-EventFormat "$TestDrive/both.zip"

        $formats.Format | Should -Be 'Log', 'Csv'
        $formats[0].Path | Should -BeLike '*both.zip/good.log'
    }

    It 'shows what would stop an import as a warning' {
        Set-Content "$TestDrive/b.csv" 'time,n', '03/04/2026,1', '05/04/2026,2'

        $format = Get-EventFormat "$TestDrive/b.csv"

        $format.WarningCode, $format.TimeProperty | Should -Be 'AmbiguousDate', 'time'
    }

    It 'goes on after a file that it cannot read' {
        $formats = Get-EventFormat $prose, $log -ErrorAction SilentlyContinue -ErrorVariable faults

        $formats.Path | Should -Be $log
        $faults.FullyQualifiedErrorId | Should -BeLike 'NoTimestamps,*'
    }
}

Describe 'A bad file among many' {
    It 'stops the import, with advice that works' {
        $ErrorActionPreference = 'Continue'

        { Import-PointPattern $log, $prose } | Should -Throw '*add -ErrorAction Continue*'
        (Import-PointPattern $log, $prose -ErrorAction Continue 2>$null).Count | Should -Be 3
    }

    It 'is reported, and marks the pattern' {
        $paths = $prose, $log, "$TestDrive/missing.log"

        $pattern = Import-PointPattern $paths -ErrorAction SilentlyContinue -ErrorVariable faults

        $pattern.WarningCode | Should -Be 'FileSkipped'
        $faults.FullyQualifiedErrorId -replace ',.*' | Should -Be 'PathNotFound', 'NoTimestamps'
    }

    It 'stops the import if no file is left' {
        { Import-PointPattern $prose -ErrorAction SilentlyContinue } | Should -Throw -ErrorId 'NoTimestamps,*'
    }
}

Describe 'Piped lines' {
    It 'may come from a native command''s standard error' {
        $ErrorActionPreference = 'Continue'
        $program, $arguments = @(Get-ShellCommand) + '-NoProfile', '-Command'
        $script = "'$($lines -join "', '")' | ForEach-Object { [Console]::Error.WriteLine(`$_) }"

        $written = & $program @arguments $script 2>&1

        $written[0] | Should -BeOfType [Management.Automation.ErrorRecord]
        ($written | New-PointPattern -Match ERROR).Count | Should -Be 2
    }

    It 'may be matches that were deserialized' {
        Select-String ERROR $log | Export-Clixml "$TestDrive/matches.xml"

        (Import-Clixml "$TestDrive/matches.xml" | New-PointPattern).End | Should -Be $monday.AddHours(3)
    }

    It 'take the advice on a log that has only clocks' {
        Set-Content "$TestDrive/clocks.log" '[09:30:00 INF] a', '[09:31:00 ERR] b'

        { Import-PointPattern "$TestDrive/clocks.log" } | Should -Throw '*put its date before each*'
        $dated = Get-Content "$TestDrive/clocks.log" | ForEach-Object { "2026-03-14 $_" }
        ($dated | New-PointPattern -TimeZone UTC).End.ToString('s') | Should -Be '2026-03-14T09:31:00'
    }
}

Describe 'A missing year' {
    # The build for Windows PowerShell cannot follow a link.
    $followsLinks = -not $IsWindows -and [PointVar.PointPattern].Assembly.Location -notmatch 'netstandard'

    It 'comes from the target of a link' -Skip:(-not $followsLinks) {
        $target = New-Item "$TestDrive/syslog" -Value "Mar 14 09:00:00 h a`nMar 14 10:00:00 h b`n"
        $target.LastWriteTimeUtc = '2019-04-01'
        $link = New-Item "$TestDrive/current" -ItemType SymbolicLink -Target $target.FullName

        (Import-PointPattern $link.FullName).Start.Year | Should -Be 2019
    }
}
