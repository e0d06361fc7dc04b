BeforeDiscovery {
    $analyses = 'Measure-EventRate', 'Get-AsymptoticVariance', 'Get-IntensityConfidence', 'Get-KFunction', 'Get-PairCorrelation', 'Measure-BootstrapVariance',
    'Measure-BlockVariance', 'Find-RateChange', 'Compare-EventRate -At 2026-03-12' | ForEach-Object { @{ Command = $_ } }
}

BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $log = Import-PointPattern "$samples/app.log" -Match ERROR -Resolution 1s -Name '<script>a^{b}&"'
}

Describe '<Command>' -ForEach $analyses {
    BeforeAll {
        $run = [scriptblock]::Create("`$input | $Command")
        $rows = @($log | & $run)
    }

    It 'gives flat rows with no NaN' {
        foreach ($property in $rows[0].psobject.Properties | Where-Object { $null -ne $_.Value }) {
            $property.Value.GetType().Name | Should -BeIn 'String', 'Double', 'Int32', 'Int64', 'Boolean', 'DateTime'
            "$($property.Value)" | Should -Not -Match '^-?(NaN|Infinity)'
        }
    }

    It 'has a table that fits 100 columns' {
        $lines = $rows | Out-String -Stream -Width 300 | ForEach-Object { $_ -replace '\e\[[\d;]*m' }
        $lines | Where-Object { $_ -match '^[- ]+$' } | Should -Not -BeNullOrEmpty
        ($lines | Measure-Object Length -Maximum).Maximum | Should -BeLessOrEqual 100
    }

    It 'gives the same for a stored pattern' {
        $stored = [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($log))
        $stored | & $run | ConvertTo-Json | Should -Be ($rows | ConvertTo-Json)
    }

    It 'can be drawn, with names as text' {
        $chart = $rows | Export-PointReport "$TestDrive/chart.svg" -Force -PassThru
        ([xml] (Get-Content $chart -Raw)).svg.GetElementsByTagName('text').Count | Should -BeGreaterThan 3
        $rows | Export-PointReport "$TestDrive/page.html" -Force -PassThru | Get-Content -Raw | Should -Not -Match '<script'
    }
}

Describe 'Export-PointReport' {
    It 'opens with the finding, and needs no network' {
        $page = $log | Export-PointReport "$TestDrive/a.html" -PassThru | Get-Content -Raw
        $page | Should -Match 'class="finding">The rate rose from'
        $page | Should -Not -Match '<script|src=|href=|url\((?!#)'
    }

    It 'keeps an existing file unless forced, and when the report fails' {
        Set-Content "$TestDrive/b.html" 'mine'
        { $log | Export-PointReport "$TestDrive/b.html" } | Should -Throw -ErrorId 'FileExists,*'
        { $log, (1..9 | New-PointPattern) | Export-PointReport "$TestDrive/b.html" -Force } | Should -Throw -ErrorId 'InvalidParameter,*'
        $log | Export-PointReport "$TestDrive/b.html" -Force -WhatIf
        Get-Content "$TestDrive/b.html" | Should -Be 'mine'
    }

    It 'reports on <Count> points in <Dimension> dimensions' -ForEach @(1, 2, 3 | ForEach-Object { @{ Dimension = $_; Count = 1e-9 }, @{ Dimension = $_; Count = 2e5 } }) {
        $window = New-PointWindow -Minimum (@(0) * $Dimension) -Maximum (@(1) * $Dimension)
        (New-PointProcess -Intensity $Count | New-PointPattern -Window $window -Seed 1 | Export-PointReport "$TestDrive/c.html" -Force -PassThru).Length | Should -BeLessThan 2e6
    }
}
