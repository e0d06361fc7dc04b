# The two builds replace a file by different means, and these tests run on both.
Describe 'Export-PointReport -Force' -Skip:($env:OS -eq 'Windows_NT') {
    BeforeAll {
        $pattern = 1..50 | New-PointPattern
    }

    It 'keeps the mode <_>' -ForEach '600', '640', '666' {
        $path = "$TestDrive/$_.svg"
        Set-Content $path ('x' * 1MB)
        chmod $_ $path

        $pattern | Export-PointReport $path -Force

        [Convert]::ToString([int] [IO.File]::GetUnixFileMode($path), 8) | Should -Be $_
        ([xml] (Get-Content $path -Raw)).DocumentElement.Name | Should -Be 'svg'
    }

    It 'writes to the end of a chain of links, which is <_>' -ForEach 'present', 'missing' {
        $folder = New-Item "$TestDrive/$_" -ItemType Directory
        if ($_ -eq 'present') {
            Set-Content "$folder/target.svg" 'old'
        }
        ln -s target.svg "$folder/inner.svg"
        ln -s inner.svg "$folder/outer.svg"

        $pattern | Export-PointReport "$folder/outer.svg" -Force

        (Get-Item "$folder/outer.svg").LinkTarget | Should -Be 'inner.svg'
        (Get-Item "$folder/inner.svg").LinkTarget | Should -Be 'target.svg'
        ([xml] (Get-Content "$folder/target.svg" -Raw)).DocumentElement.Name | Should -Be 'svg'
    }
}
