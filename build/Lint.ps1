# The checks of layout and style. Like the tests, each gives a tally.

# CSharpier cannot break a long string or comment, and does not read PowerShell.
function Test-LineLength {
    $maxColumns = 120

    # Leaves room for the odd address or sample of a log, which cannot be broken.
    $maxLongShare = 0.01

    $files = Invoke-Native git ls-files --cached --others --exclude-standard '*.cs' '*.ps1' '*.psm1' '*.psd1'
    $existingFiles = $files | Where-Object { Test-Path -LiteralPath $_ }
    $lines = @(Select-String -LiteralPath $existingFiles -Pattern '\S')
    $longLines = @($lines | Where-Object { $_.Line.Length -gt $maxColumns })

    $isPassed = $longLines.Count -lt $maxLongShare * $lines.Count
    if (-not $isPassed) {
        $longLines | ForEach-Object { Write-Host "$($_.Path)($($_.LineNumber)): $($_.Line.Length) columns" }
    }

    $finding = '{0} of {1} source lines pass {2} columns. Under {3:0%} may.'
    Write-Host ($finding -f $longLines.Count, $lines.Count, $maxColumns, $maxLongShare)
    New-Tally -IsPassed $isPassed
}

# CSharpier reads every C# file, also of the projects outside the solution: those for Mono and for PowerShell 7.4.
function Test-Layout {
    dotnet csharpier check . | Write-Host
    $isLaidOut = $LASTEXITCODE -eq 0
    if (-not $isLaidOut) {
        Write-Host 'To mend the layout, run: dotnet pwsh ./build.ps1 Format'
    }

    New-Tally -IsPassed $isLaidOut
}

# Whitespace is left to CSharpier, which would disagree on it. The analyzers run in every build.
function Test-Style {
    dotnet format style PointVar.sln --no-restore --verify-no-changes | Write-Host
    New-Tally -IsPassed ($LASTEXITCODE -eq 0)
}

function Test-Lint {
    Test-LineLength
    Test-Layout
    Test-Style
}
