# PowerShell 7 reads an unquoted 1.5s as a literal of the type short, which is 2.
BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $times = 0..600 | ForEach-Object { $monday.AddSeconds(0.7 * $_ + 0.3 * [math]::Sin($_ * $_)) }
    $pattern = New-PointPattern -Time $times

    # The argument is text, since only the way in which it is typed is under test.
    function Get-DistanceInSeconds([string] $Argument) {
        (Invoke-Expression "`$pattern | Get-KFunction -Per Second -Distance $Argument").Distance
    }
}

Describe 'An unquoted duration' {
    It 'keeps its fraction in <Typed>' -ForEach @(
        @{ Typed = '1.5s'; Seconds = 1.5 }
        @{ Typed = '0.4s'; Seconds = 0.4 }
        @{ Typed = '.5S'; Seconds = 0.5 }
        @{ Typed = '15e-1s'; Seconds = 1.5 }
        @{ Typed = '2.5us'; Seconds = 2.5e-6 }
        @{ Typed = '(1.5s)'; Seconds = 1.5 }
        @{ Typed = '1.5s,2.5s'; Seconds = 1.5, 2.5 }
        @{ Typed = '2s, 1.5s'; Seconds = 2, 1.5 }
        @{ Typed = "1m,`n1.5s"; Seconds = 60, 1.5 }
        @{ Typed = '@(1.5s, (2.5s))'; Seconds = 1.5, 2.5 }
    ) {
        Get-DistanceInSeconds $Typed | Should -Be $Seconds
    }

    It 'keeps its fraction after a shortened name and a colon' {
        ($pattern | Get-KFunction -Dist:1.5s, 2.5s -Per Second).Distance | Should -Be 1.5, 2.5
    }

    It 'keeps its fraction on the way through a function' {
        function Get-Rounded($Step) { New-PointPattern -Time $times -Resolution $Step }

        (Get-Rounded 1.5s).Resolution.TotalSeconds | Should -Be 1.5
    }

    It 'is not taken from another parameter' {
        $whole = 2s
        $row = $pattern | Get-PairCorrelation -Bandwidth 1.5s -Distance $whole -Per Second

        $row.Bandwidth, $row.Distance | Should -Be 1.5, 2
    }

    It 'is refused if other code has had the rounded value, as in <_>' -ForEach @(
        '(@(1.5s) + 3s)'
        '(1.5s, 3s | Sort-Object)'
    ) {
        $typed = $_

        { Get-DistanceInSeconds $typed } | Should -Throw -ErrorId 'InvalidLength,*' -ExpectedMessage "*'1.5s'*quotes*"
    }

    It 'is not rounded into a distance in space, as <_> would be' -ForEach '1.5s', '1.5l', '1.5u', '1.5y', '1.5n' {
        $command = "1..99 | Get-KFunction -Distance $_"

        { Invoke-Expression $command } | Should -Throw -ErrorId 'InvalidLength,*' -ExpectedMessage "*'$_'*"
    }

    It 'means what it does in quotes, in <_>' -ForEach @(
        'New-PointPattern -Time $times -Resolution {0} | Select-Object Resolution'
        'New-PointProcess Hawkes -Scale {0}'
        '$pattern | Get-AsymptoticVariance -Estimator Kernel -Bandwidth 5s,{0}'
        '$pattern | Get-AsymptoticVariance -Estimator ProductDensity -Bandwidth 9s -Smoothing {0}'
        '$pattern | Get-AsymptoticVariance -Estimator Kernel -TailExponent 2 -TailScale {0}'
        '$pattern | Get-IntensityConfidence -Method Exact -Bandwidth {0} -Step 1m'
        '$pattern | Get-IntensityConfidence -Method Exact -Bandwidth 1m -Step {0} | Select-Object -First 3'
        '($pattern | Get-IntensityModel -Covariate @{{ a = {{ $_.Time.Second }} }} -GridStep {0}).Coefficients'
        '$pattern | Get-PairCorrelation -Distance 5s,{0} -Bandwidth 1s'
        '$pattern | Get-PairCorrelation -Distance 5s -Bandwidth {0}'
        '$pattern | Measure-BlockVariance -Method Overlapping -BlockSize {0}'
        '$pattern | Measure-BlockVariance -Method Overlapping -BlockSize 9s -BlockStep {0}'
        '$pattern | Measure-BootstrapVariance -Distance 5s,{0} -Bandwidth 1s'
        '$pattern | Measure-BootstrapVariance -Distance 5s -Bandwidth {0}'
        '$pattern | Measure-BootstrapVariance -PairFunction {{ 1 }} -Range {0}'
        '$process | Measure-EstimatorError @study -Estimator Kernel -Bandwidth 5s,{0}'
        '$process | Measure-EstimatorError @study -Estimator ProductDensity -Bandwidth 9s -Smoothing {0}'
    ) {
        $template = $_
        $process = New-PointProcess -Per Second
        $study = @{ Window = $pattern.Window; Replicates = 2; Seed = 1 }

        $unquoted, $quoted, $rounded = '1.5s', "'1.5s'", '2s' | ForEach-Object {
            Invoke-Expression ($template -f $_) | ConvertTo-Json -Compress
        }

        $unquoted | Should -Be $quoted
        $unquoted | Should -Not -Be $rounded
    }
}
