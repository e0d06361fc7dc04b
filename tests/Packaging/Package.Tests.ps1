# Everything happens in clones and folders of the test drive, and the only repository is a local folder.
BeforeAll {
    . "$PSScriptRoot/../Pipelines/Common.ps1"
    $mainJob = "(Import-PointPattern '$samples/app.log' -Match ERROR | Measure-EventRate).Count; (Get-Help Measure-EventRate).Synopsis; (Get-Module PointVar).Path"
    $errorCount = (Select-String ERROR "$samples/app.log" -CaseSensitive).Count

    # A repository of the working tree, so that changes are tested before they are committed.
    $origin = New-Item "$TestDrive/origin" -ItemType Directory
    git init --quiet $origin
    git --git-dir "$origin/.git" --work-tree $root add --all
    git -C $origin -c user.name=test -c user.email=test -c commit.gpgsign=false commit --quiet --message Test
    git clone --quiet ([uri]::new($origin.FullName, 'Absolute').AbsoluteUri) "$TestDrive/clone"
    $build = "& '$TestDrive/clone/build.ps1'"
}

AfterAll { Get-ChildItem $TestDrive -Force | Remove-Item -Recurse -Force -ErrorAction Ignore }

Describe 'The package' {
    It 'installs from a clone' {
        $null = Invoke-Fresh "$build Install -Destination '$TestDrive/modules'"
        $count, $synopsis, $path = Invoke-Fresh "`$env:PSModulePath = '$TestDrive/modules' + [IO.Path]::PathSeparator + `$env:PSModulePath; $mainJob"
        $count, $synopsis | Should -Be $errorCount, 'Gives a rate with an interval that allows for bursts.'
        $path | Should -Match 'modules.PointVar'
    }

    It 'has notices and no native code' {
        $libraries = Get-ChildItem "$TestDrive/clone/artifacts/package/PointVar" -Recurse -Include *.dll, *.so, *.dylib, *.exe
        $notices = Get-Content "$TestDrive/clone/artifacts/package/PointVar/THIRD-PARTY-NOTICES.md" -Raw
        $libraries.Count | Should -BeGreaterThan 8
        foreach ($library in $libraries) {
            [Reflection.AssemblyName]::GetAssemblyName($library.FullName).Name | Should -Be $library.BaseName
            if ($library.Name -notlike 'PointVar.*') { $notices | Should -Match $library.BaseName }
        }
    }

    It 'is published to a folder, saved from it, and runs there' {
        $name = "PointVarTest$PID"
        $feed, $saved = New-Item "$TestDrive/feed", "$TestDrive/saved" -ItemType Directory
        Register-PSResourceRepository $name -Uri $feed.FullName -Trusted
        try {
            $null = Invoke-Fresh "$build Publish -Repository $name -ApiKey none"
            Save-PSResource PointVar -Repository $name -Path $saved
            (Find-PSResource PointVar -Repository $name).Tags | Should -Contain 'PSEdition_Desktop'
        }
        finally { Unregister-PSResourceRepository $name }
        $count, $null, $path = Invoke-Fresh "Set-Location '$saved'; Import-Module '$saved/PointVar'; $mainJob"
        $count | Should -Be $errorCount
        $path | Should -Match 'saved.PointVar'
    }
}
