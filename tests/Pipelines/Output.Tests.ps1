BeforeDiscovery {
    $analyses = @(
        @{ Command = 'Measure-EventRate' }
        @{ Command = 'Get-AsymptoticVariance' }
        @{ Command = 'Get-IntensityConfidence' }
        @{ Command = 'Get-KFunction' }
        @{ Command = 'Get-PairCorrelation' }
        @{ Command = 'Measure-BootstrapVariance' }
        @{ Command = 'Measure-BlockVariance' }
        @{ Command = 'Find-RateChange' }
        @{ Command = 'Compare-EventRate -At 2026-03-12' }
    )

    # Simulated in a window of size 1, the first intensity gives no points.
    $extremes = foreach ($dimension in 1, 2, 3) {
        @{ Dimension = $dimension; Intensity = 1e-9 }
        @{ Dimension = $dimension; Intensity = 2e5 }
    }
}

BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $log = Import-PointPattern "$samples/app.log" -Match ERROR -Resolution 1s -Name '<script>a^{b}&"'
}

Describe '<Command>' -ForEach $analyses {
    BeforeAll {
        $analyse = [scriptblock]::Create("`$input | $Command")
        $rows = @($log | & $analyse)
    }

    It 'gives flat rows with no NaN' {
        $flatTypes = [string], [double], [int], [long], [bool], [datetime]
        $cells = $rows | ForEach-Object { $_.psobject.Properties } | Where-Object { $null -ne $_.Value }
        $nested = $cells | Where-Object { $_.Value.GetType() -notin $flatTypes }
        $notFinite = $cells | Where-Object { $_.Value -is [double] -and -not [double]::IsFinite($_.Value) }

        $cells | Should -Not -BeNullOrEmpty
        $nested.Name | Should -BeNullOrEmpty
        $notFinite.Name | Should -BeNullOrEmpty
    }

    It 'gives a code with every warning, and with nothing else' {
        $rows | Where-Object { [bool] $_.Warning -ne [bool] $_.WarningCode } | Should -BeNullOrEmpty
    }

    It 'has a table that fits 100 columns' {
        $lines = Get-ShownLine $rows

        $lines -match '^[- ]+$' | Should -Not -BeNullOrEmpty
        $lines | Where-Object Length -GT 100 | Should -BeNullOrEmpty
    }

    It 'gives the same for a stored pattern' {
        $xml = [Management.Automation.PSSerializer]::Serialize($log)
        $stored = [Management.Automation.PSSerializer]::Deserialize($xml)

        $stored | & $analyse | ConvertTo-Json | Should -Be ($rows | ConvertTo-Json)
    }

    It 'can be drawn, with names as text' {
        [xml] $chart = $rows | Export-PointReport "$TestDrive/chart.svg" -Force -PassThru | Get-Content -Raw
        $page = $rows | Export-PointReport "$TestDrive/page.html" -Force -PassThru | Get-Content -Raw

        $chart.svg.GetElementsByTagName('text').Count | Should -BeGreaterThan 3
        $page | Should -Not -Match '<script'
    }
}

Describe 'The heading of a table' {
    It 'is "<Heading>"' -ForEach @(
        @{
            Heading = 'Model: log, per day'
            Analyse = { $named | Get-IntensityModel -Per Day | Measure-BlockVariance }
        }
        @{
            Heading = 'Model: log'
            Analyse = { $named | Measure-BlockVariance -Covariance }
        }
        @{
            Heading = 'Smoothed rate: log, per hour, within 6h, 95% Exact band'
            Analyse = { $named | Get-IntensityConfidence -Bandwidth 6h -Method Exact }
        }
        @{
            Heading = 'Pattern: log, Translation correction'
            Analyse = { $named | Get-KFunction }
        }
        @{
            Heading = 'Pattern: None correction'
            Analyse = { 1..99 | Get-PairCorrelation -Correction None }
        }
        @{
            Heading = 'Variances: log'
            Analyse = { $named | Measure-BootstrapVariance }
        }
        @{
            Heading = 'Changes: log, per hour'
            Analyse = { $named | Find-RateChange }
        }
    ) {
        $named = $log | New-PointPattern -Name log

        $lines = Get-ShownLine (& $Analyse)

        $lines[0].Trim() | Should -BeExactly $Heading
    }
}

Describe 'Export-PointReport' {
    It 'opens with the finding, and needs no network' {
        $page = $log | Export-PointReport "$TestDrive/a.html" -PassThru | Get-Content -Raw

        $page | Should -Match 'class="finding">The rate rose from'
        $page | Should -Not -Match '<script|src=|href=|url\((?!#)'
    }

    It 'keeps an existing file unless forced, and when the report fails' {
        $path = "$TestDrive/b.html"
        Set-Content $path 'mine'
        $mixedKinds = $log, (1..9 | New-PointPattern)

        { $log | Export-PointReport $path } | Should -Throw -ErrorId 'FileExists,*'
        { $mixedKinds | Export-PointReport $path -Force } | Should -Throw -ErrorId 'InvalidParameter,*'
        $log | Export-PointReport $path -Force -WhatIf

        Get-Content $path | Should -Be 'mine'
    }

    It 'stays small for about <Intensity> points in <Dimension> dimensions' -ForEach $extremes {
        $window = New-PointWindow -Minimum (@(0) * $Dimension) -Maximum (@(1) * $Dimension)
        $pattern = New-PointProcess -Intensity $Intensity | New-PointPattern -Window $window -Seed 1

        $page = $pattern | Export-PointReport "$TestDrive/c.html" -Force -PassThru

        $page.Length | Should -BeLessThan 2e6
        Get-Content $page -Raw | Should -Match 'class="finding"'
    }
}
