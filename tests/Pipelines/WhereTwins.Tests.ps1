# A translated -Where must select what PowerShell itself would. Wrapped in & { }, the same text is left to PowerShell.
BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $random = [Random]::new(16)

    function Get-One([object[]] $Choices) {
        $Choices[$random.Next($Choices.Count)]
    }

    # As JSON writes them.
    $numbers = '0', '1', '-1', '5', '500', '503', '2.5', '-0.5', '3.5', '1e-3', '4000000000', '"500"', '"09"', '"+5"'
    $texts = '"a"', '"A"', '"api"', '"/api/x"', '"/API/"', '""', '"007"', '"1.2.3"', '"NaN"', '"é"', '"e\u0301"',
        '"a\u00adb"', '"ab"', '"ß"', '"ss"', '"true"', '"a*b"', '"12345678901234567890"', '"a\nb"'
    $others = 'null', 'true', 'false', '[]', '[1,"a"]', '{"k":1}'
    $lines = foreach ($minute in 1..150) {
        $pairs = @(
            "`"time`":`"$($monday.AddMinutes($minute).ToString('o'))`""
            "`"n`":$(Get-One $numbers)"
            "`"s`":$(Get-One $texts)"
            if ($random.Next(6)) { "`"any`":$(Get-One ($numbers + $texts + $others))" }
            "`"in`":{`"n`":$(Get-One $numbers)}"
        )
        "{$($pairs -join ',')}"
    }
    $json = (New-Item "$TestDrive/values.jsonl" -Value ($lines -join "`n")).FullName

    $limit = 500
    $word = 'api'
    $codes = 500, '503', 'A'
    $settings = @{ Limit = 2.5 }
    $fields = '$_.n', '$_.s', '$_.any', '$_.any', '$PSItem.in.n', '[int]$_.n', '[double]$_.any'
    $constants = '0', '1', '-1', '500', '2.5', '7', '1kb', '5d', '4000000000', '$limit', '(2 * $limit - 497)',
        '$settings.Limit', "'500'", "'2.5'", "'a'", "'AB'", "'é'", "'SS'", "''", "'007'", "'NaN'", '$word', '$null',
        '$true', '$false', '$undefined'
    $wildcards = "'*'", "'a*'", "'*B'", "'/api/*'", '"*$word*"', "'5*'", "'?'", "'[a-b]*'", "'a``*b'", "''", "'*0*0'"
    $expressions = "'^a'", "'\d\d'", "'b$'", '$word', "'^$'", '5'
    $lists = '$codes', '(1, 5)', "@('a', 'api')", '(500..503)', '@()', "'a'", '($null, 0)', '(2.5, $true)'

    function New-Comparison {
        $field = Get-One $fields
        $case = Get-One '', '', 'c'
        $operator = "-$case$(Get-One 'eq', 'ne', 'gt', 'ge', 'lt', 'le')"
        $not = Get-One '', 'not'
        Get-One @(
            "$field $operator $(Get-One $constants)"
            "$field $operator $(Get-One $constants)"
            "$(Get-One $constants) $operator $field"
            "$field $operator $(Get-One $fields)"
            "$field -$case${not}like $(Get-One $wildcards)"
            "$field -$case${not}match $(Get-One $expressions)"
            "$field -$case${not}in $(Get-One $lists)"
            "$(Get-One $lists) -$case${not}contains $field"
            "$field -is [ValueType]"
            $field
        )
    }

    function New-Condition([int] $Depth) {
        switch ($random.Next(2 * $Depth + 1)) {
            0 { New-Comparison }
            1 { "-not ($(New-Condition ($Depth - 1)))" }
            default { "($(New-Condition ($Depth - 1))) $(Get-One '-and', '-or', '-xor') ($(New-Comparison))" }
        }
    }

    # The selected minutes, or the error. What -Verbose said is kept in $script:said.
    function Get-Outcome([string] $Condition) {
        try {
            $block = [scriptblock]::Create($Condition)
            $script:said, $pattern = Import-PointPattern $json -Where $block -Verbose -WarningAction Ignore 4>&1 |
                Where-Object { $_ -notlike 'Reading*' }
            "$($pattern.Points | ForEach-Object { ($_.Time - $monday).TotalMinutes })"
        }
        catch {
            $_.FullyQualifiedErrorId
        }
    }
}

Describe 'A translated -Where' {
    It 'agrees with PowerShell on seeded conditions' {
        $runs = if ($env:POINTVAR_TWINS) { [int] $env:POINTVAR_TWINS } else { 250 }
        $differing = @()
        $outcomes = foreach ($run in 1..$runs) {
            $condition = New-Condition -Depth ($run % 3)
            $translated = Get-Outcome $condition
            if ($translated -notlike 'ScriptFailed*') {
                "$script:said" | Should -BeLike '*was translated*' -Because $condition
            }

            if ($translated -ne (Get-Outcome "& { $condition }")) {
                $differing += $condition
            }

            $translated
        }

        $differing | Should -BeNullOrEmpty
        ($outcomes | Sort-Object -Unique).Count | Should -BeGreaterThan 50 -Because 'the conditions must tell'
    }
}
