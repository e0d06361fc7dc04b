# Everything happens in clones and folders of the test drive, and the only repository is a local folder.
BeforeAll {
    . "$PSScriptRoot/../Pipelines/Common.ps1"

    # Runs the main job in a new process, checks its results, and gives the path of the module that did it.
    function Invoke-MainJob([string[]] $Preparation) {
        $count, $synopsis, $modulePath = Invoke-Fresh @(
            $Preparation
            "(Import-PointPattern '$samples/app.log' -Match ERROR | Measure-EventRate).Count"
            '(Get-Help Measure-EventRate).Synopsis'
            '(Get-Module PointVar).Path'
        )

        $count | Should -Be (Select-String ERROR "$samples/app.log" -CaseSensitive).Count
        $synopsis | Should -Be 'Gives a rate with an interval that allows for bursts.'
        $modulePath
    }

    # A repository of the working tree, so that changes are tested before they are committed.
    $origin = New-Item "$TestDrive/origin" -ItemType Directory
    git init --quiet $origin
    git --git-dir "$origin/.git" --work-tree $root add --all
    git -C $origin -c user.name=test -c user.email=test -c commit.gpgsign=false commit --quiet --message Test

    $originUri = [uri]::new($origin.FullName, 'Absolute').AbsoluteUri
    git clone --quiet $originUri "$TestDrive/clone"
    $build = "& '$TestDrive/clone/build.ps1'"
}

AfterAll {
    Get-ChildItem $TestDrive -Force | Remove-Item -Recurse -Force -ErrorAction Ignore
}

Describe 'The package' {
    It 'installs from a clone' {
        $null = Invoke-Fresh "$build Install -Destination '$TestDrive/modules'"

        $addToPath = "`$env:PSModulePath = '$TestDrive/modules' + [IO.Path]::PathSeparator + `$env:PSModulePath"
        Invoke-MainJob $addToPath | Should -Match 'modules.PointVar'
    }

    It 'has notices and no native code' {
        $stage = "$TestDrive/clone/artifacts/package/PointVar"
        $libraries = Get-ChildItem $stage -Recurse -Include *.dll, *.so, *.dylib, *.exe
        $notices = Get-Content "$stage/THIRD-PARTY-NOTICES.md" -Raw

        $libraries.Count | Should -BeGreaterThan 8
        foreach ($library in $libraries) {
            [Reflection.AssemblyName]::GetAssemblyName($library.FullName).Name | Should -Be $library.BaseName
        }

        foreach ($library in $libraries | Where-Object Name -NotLike 'PointVar.*') {
            $notices | Should -Match $library.BaseName
        }
    }

    It 'is published to a folder, saved from it, and runs there' {
        $repository = "PointVarTest$PID"
        $feed, $saved = New-Item "$TestDrive/feed", "$TestDrive/saved" -ItemType Directory
        Register-PSResourceRepository $repository -Uri $feed.FullName -Trusted
        try {
            $null = Invoke-Fresh "$build Publish -Repository $repository -ApiKey none"
            Save-PSResource PointVar -Repository $repository -Path $saved
            (Find-PSResource PointVar -Repository $repository).Tags | Should -Contain 'PSEdition_Desktop'
        }
        finally {
            Unregister-PSResourceRepository $repository
        }

        Invoke-MainJob "Set-Location '$saved'", "Import-Module '$saved/PointVar'" | Should -Match 'saved.PointVar'
    }
}
