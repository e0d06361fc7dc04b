# Faults in estimates and models. Errors.Tests.ps1 runs each Code, and has the variables that they use.
@{
    Id   = 'BandwidthTooLarge'
    Hint = 'less than 8'
    Code = { 1..9 | Get-AsymptoticVariance -Estimator Kernel -Bandwidth 20 }
}
@{
    Id   = 'RequestTooLarge'
    Hint = '-Step'
    Code = { $log | Get-IntensityConfidence -Step 1ms }
}
@{
    Id   = 'WrongPatternKind'
    Hint = 'Time or Line'
    Code = { $trees | Find-RateChange }
}
@{
    Id   = 'BoxRequired'
    Hint = 'Spectral'
    Code = {
        $triangle = New-PointWindow -Polygon 'POLYGON ((10 10, 90 10, 50 50, 10 10))'
        $trees | Get-AsymptoticVariance -Window $triangle -Estimator Spectral
    }
}
@{
    Id   = 'OutsideWindow'
    Hint = '-At'
    Code = { $log | Compare-EventRate -At 2020-01-01T00:00Z }
}
@{
    Id   = 'WindowTooShort'
    Hint = '-Cycle Week'
    Code = { $log | Find-RateChange -End $monday.AddDays(3) -Cycle Week }
}
@{
    Id   = 'TooFewEvents'
    Hint = 'at least 2'
    Code = { 5 | Get-KFunction -Window $line }
}
@{
    Id   = 'TooFewBlocks'
    Hint = '-BlockSize'
    Code = { $trees | Measure-BlockVariance -Method NonOverlapping -BlockSize 55 }
}
@{
    Id   = 'ScriptFailed'
    Hint = 'no soil sample'
    Code = { $trees | Get-IntensityModel -Covariate @{ soil = { throw 'no soil sample' } } }
}
@{
    Id   = 'CovariateKindMismatch'
    Hint = 'slope'
    Code = { $log | Get-IntensityModel -Covariate @{ slope = Import-Covariate "$samples/slope.asc" } }
}
@{
    Id   = 'CovariateDoesNotCover'
    Hint = 'corner'
    Code = { $trees | Get-IntensityModel -Covariate @{ corner = New-Raster -Values (1..100) } }
}
@{
    Id   = 'PointOnNoData'
    Hint = '1 of the points'
    Code = {
        # The last value is for the cell at the bottom right.
        $raster = New-Raster -Values (1..99 + -9999)
        (2, 2), (5, 5), (9.5, 0.5) | Get-IntensityModel -Window $square -Covariate @{ soil = $raster }
    }
}
@{
    Id   = 'ConstantCovariate'
    Hint = 'flat'
    Code = { 1..9 | Get-IntensityModel -Covariate @{ flat = { 1 } } }
}
@{
    Id   = 'CollinearCovariates'
    Hint = 'twice'
    Code = { 1..9 | Get-IntensityModel -Covariate @{ once = { $_.X }; twice = { 2 * $_.X } } }
}
@{
    Id   = 'FitDidNotConverge'
    Hint = 'west'
    Code = { 1..4 | Get-IntensityModel -Window $line -Covariate @{ west = { [int] ($_.X -lt 5) } } }
}
@{
    Id   = 'NoReferenceEvents'
    Hint = '-OutOf has no events'
    Code = { $log | Measure-EventRate -OutOf (Import-PointPattern "$samples/app.log" -Match nothing) }
}
@{
    Id   = 'NoReferenceEvents'
    Hint = 'Group both by the same fields'
    Code = { $log | Measure-EventRate -OutOf (Import-PointPattern "$samples/app.log" -GroupBy Level) }
}
@{
    Id   = 'InvalidParameter'
    Hint = '-OutOf takes a pattern'
    Code = { $log | Measure-EventRate -OutOf 5 }
}
@{
    Id   = 'InvalidParameter'
    Hint = 'Fit it without -OutOf'
    Code = { $trees | Get-IntensityModel -OutOf $trees | Get-KFunction }
}
@{
    Id   = 'InvalidParameter'
    Hint = 'not defined for a share'
    Code = { $trees | Measure-BlockVariance -OutOf $trees -Method Overlapping }
}
