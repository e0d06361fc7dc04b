# The checks of layout and style. Like the tests, each gives a tally.

# CSharpier cannot break a long string or comment, and does not read PowerShell.
function Test-LineLength {
    $maxColumns = 120
    $files = Invoke-Native git ls-files --cached --others --exclude-standard '*.cs' '*.ps1' '*.psm1' '*.psd1'
    $existingFiles = $files | Where-Object { Test-Path -LiteralPath $_ }
    $longLines = @(Select-String -LiteralPath $existingFiles -Pattern "^.{$maxColumns}.")
    foreach ($line in $longLines) {
        Write-Host "$($line.Path)($($line.LineNumber)): $($line.Line.Length) columns, but the limit is $maxColumns."
    }

    New-Tally -IsPassed ($longLines.Count -eq 0)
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
