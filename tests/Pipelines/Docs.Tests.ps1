BeforeDiscovery {
    . "$PSScriptRoot/Common.ps1"
    $commands = Get-Command -Module PointVar | ForEach-Object { @{ Command = $_.Name } }
    $pages = Get-ChildItem "$root/README.md", "$root/docs/*.md" | Where-Object { Get-CodeBlock $_ } | ForEach-Object { @{ Page = $_.FullName; Title = $_.Name } }
}

BeforeAll {
    . "$PSScriptRoot/Common.ps1"

    # In a copy of the samples, which also stand where the README expects them.
    function Invoke-Example([string] $Code) {
        $folder = New-Item "$TestDrive/$(New-Guid)/module" -ItemType Directory
        Copy-Item $samples $folder -Recurse
        Copy-Item "$samples/*" $folder.Parent
        Push-Location $folder.Parent
        try {
            $ErrorActionPreference = 'Stop'
            & ([scriptblock]::Create($Code.Replace('Import-Module ./PointVar.psd1', '')))
        }
        finally { Pop-Location }
    }
}

Describe 'Help' {
    It '<Command> has every parameter, and examples that run' -ForEach $commands {
        $help = Get-Help $Command -Full
        $own = (Get-Command $Command).Parameters.Keys | Where-Object { $_ -notin [Management.Automation.Cmdlet]::CommonParameters }
        $help.parameters.parameter | Where-Object { $_.description.Text } | ForEach-Object name | Sort-Object | Should -Be ($own | Sort-Object)
        @($help.examples.example).Count | Should -BeGreaterOrEqual 2
        foreach ($example in $help.examples.example) { Invoke-Example $example.code | Should -Not -BeNullOrEmpty -Because $example.title }
    }

    It 'has an about topic' {
        Get-Help about_PointVar | Out-String | Should -Match 'burstiness'
    }

    It 'has reference pages that are up to date (if not, run build.ps1 Docs)' {
        foreach ($built in Get-ChildItem "$root/artifacts/reference") { Get-Content "$root/docs/reference/$($built.Name)" | Should -Be (Get-Content $built) }
    }
}

Describe 'The manual' {
    It '<Title> has examples that run' -ForEach $pages {
        Invoke-Example ((Get-CodeBlock $Page | Where-Object { $_ -notmatch '\bexit\b' }) -join "`n") | Should -Not -BeNullOrEmpty
    }

    It 'has a scheduled task that exits with <Code> at <Now>' -ForEach @{ Now = '2026-03-13T00:00Z'; Code = 1 }, @{ Now = '2026-03-11T00:00Z'; Code = 0 } {
        Get-CodeBlock "$root/docs/logs.md" | Where-Object { $_ -match '\bexit\b' } | Set-Content "$TestDrive/task.ps1"
        Invoke-Fresh "Import-Module '$manifest'; & '$TestDrive/task.ps1' -Path '$samples/app.log' -Now '$Now'; exit `$LASTEXITCODE" | Should -Match 'rate is higher|No change'
        $LASTEXITCODE | Should -Be $Code
    }
}
