# Faults in files, records and reports. Errors.Tests.ps1 runs each Code, and has the variables that they use.
@{
    Id   = 'PathNotFound'
    Hint = 'none'
    Code = { Import-PointPattern "$TestDrive/none*.log" }
}
@{
    Id   = 'FileUnreadable'
    Hint = 'cannot be read'
    Code = {
        $path = New-InputFile '2026-03-02T00:00Z a'
        $lock = [IO.File]::Open($path, 'Open', 'ReadWrite', 'None')
        try {
            Import-PointPattern $path
        }
        finally {
            $lock.Dispose()
        }
    }
}
@{
    Id   = 'UnsupportedFormat'
    Hint = 'is not text'
    Code = { Import-PointPattern ([PointVar.PointPattern].Assembly.Location) }
}
@{
    Id   = 'InvalidFile'
    Hint = 'Import-Clixml'
    Code = {
        $log | Export-Clixml "$TestDrive/stored.xml"
        Import-PointPattern "$TestDrive/stored.xml"
    }
}
@{
    Id   = 'InputLimitExceeded'
    Hint = 'nests more than'
    Code = { Import-PointPattern (New-InputFile ('{"a":' * 200 + '1' + '}' * 200)) }
}
@{
    Id   = 'NoTimestamps'
    Hint = 'no clock here'
    Code = { Import-PointPattern (New-InputFile 'There is no clock here.', 'Nor here.') }
}
@{
    Id   = 'PropertyNotFound'
    Hint = 'time, device'
    Code = { Import-PointPattern "$samples/alarms.csv" -Property when }
}
@{
    Id   = 'PropertyNotFound'
    Hint = 'a, b'
    Code = { [pscustomobject] @{ a = 1; b = 2 } | New-PointPattern -Property c }
}
@{
    Id   = 'UnreadableRecords'
    Hint = 'cannot be read'
    Code = { Import-PointPattern "$samples/alarms.csv" -Property time -CountProperty device }
}
@{
    Id   = 'NotFinite'
    Hint = 'Item 2'
    Code = { 1, [double]::NaN, 3 | New-PointPattern }
}
@{
    Id   = 'InvalidValue'
    Hint = 'soon'
    Code = { New-PointPattern -Time '2026-03-02', 'soon', '2026-03-03' }
}
@{
    Id   = 'AmbiguousDate'
    Hint = '-Culture'
    Code = { New-PointWindow -Start 03/04/2026 -End 2026-12-01 }
}
@{
    Id   = 'AmbiguousNumber'
    Hint = '1,250'
    Code = { Import-PointPattern (New-InputFile 'x,y', '"1,250","2,500"', '"3,750","4,125"') }
}
@{
    Id   = 'AmbiguousTimeZone'
    Hint = '-TimeZone'
    Code = { '2026-03-02 10:00:00 CST a', '2026-03-02 11:00:00 CST b' | New-PointPattern }
}
@{
    Id   = 'MatchTimeout'
    Hint = 'line 1'
    Code = { Import-PointPattern (New-InputFile "2026-03-02T00:00Z $('a' * 60)!") -Match '(?=a)(a|aa)+\1$' }
}
@{
    Id   = 'FileExists'
    Hint = '-Force'
    Code = { $log | Export-PointReport (New-Item "$TestDrive/taken.html").FullName }
}
@{
    Id   = 'FileNotWritten'
    Hint = 'folder does not exist'
    Code = { $log | Export-PointReport "$TestDrive/missing/report.html" }
}
@{
    Id   = 'ChartFailed'
    Hint = 'cannot be drawn'
    Code = {
        # No axis can have ticks between the two smallest doubles.
        $rows = 1..99 | Get-KFunction -Distance ([double]::Epsilon), (2 * [double]::Epsilon)
        $rows | Export-PointReport "$TestDrive/tiny.svg"
    }
}
@{
    Id   = 'PropertyNotFound'
    Hint = 'Stauts*Path, Status, Bytes'
    Code = { Import-PointPattern "$samples/access.log" -Where { $_.Bytes -lt 0 -and $_.Stauts -eq 500 } }
}
@{
    Id   = 'ScriptFailed'
    Hint = 'Line 2 of*made -Where fail'
    Code = { Import-PointPattern "$samples/access.log" -Where { $_.Status -gt 'many' } }
}
@{
    Id   = 'InvalidParameter'
    Hint = '-gt for >'
    Code = { Import-PointPattern "$samples/access.log" -Where { $_.Status > 499 } }
}
@{
    Id   = 'InvalidParameter'
    Hint = '-eq for ='
    Code = { Import-PointPattern "$samples/access.log" -Where { $_.Status = 500 } }
}
@{
    Id   = 'WrongPatternKind'
    Hint = '-Onset'
    Code = { Import-PointPattern "$samples/trees.csv" -Where { $_.x -gt 50 } -Onset }
}
@{
    Id   = 'InputReadOnce'
    Hint = 'read twice'
    Code = {
        # The first file's script empties the second before its second reading.
        $first = New-InputFile '2026-03-02T00:00Z a', '2026-03-02T01:00Z a'
        $second = New-InputFile '2026-03-02T02:00Z b', '2026-03-02T03:00Z b'
        Import-PointPattern $first, $second -Where { Clear-Content $second; $_.Template -eq 'a' }
    }
}
