# Every step of the tests gives a tally: a hashtable of Passed and Failed.

# The tally of a step that passes or fails as a whole.
function New-Tally([bool] $IsPassed) {
    @{
        Passed = [int] $IsPassed
        Failed = [int] (-not $IsPassed)
    }
}

# A block or file that cannot start has no failed tests, so it counts as a failure itself.
function ConvertFrom-PesterResult([psobject] $Result) {
    @{
        Passed = $Result.PassedCount
        Failed = $Result.FailedCount + $Result.FailedBlocksCount + $Result.FailedContainersCount
    }
}

# Prints the totals, and returns the exit code.
function Write-Total([hashtable[]] $Tallies) {
    $passed = ($Tallies.Passed | Measure-Object -Sum).Sum
    $failed = ($Tallies.Failed | Measure-Object -Sum).Sum
    Write-Host "$passed passed, $failed failed"
    [int] ($failed -gt 0)
}
