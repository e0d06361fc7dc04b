# Scripts depend on every line of surface.txt. Lines may be added, but one that was released must not go or change.
BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    . "$PSScriptRoot/surface/Surface.ps1"
    $pinned = Get-Content "$PSScriptRoot/surface/surface.txt"
    $actual = Get-Surface
}

Describe 'The cmdlets'' parameters and output properties' {
    It 'include all that were pinned' {
        $pinned | Where-Object { $_ -cnotin $actual } | Should -BeNullOrEmpty
    }

    It 'are all pinned, in their order (to pin an addition, run build.ps1 Pin)' {
        $actual -join "`n" | Should -BeExactly ($pinned -join "`n")
    }
}
