# Staging, packing, installing and publishing.

function Get-Version {
    (Import-PowerShellDataFile ./PointVar.psd1).ModuleVersion
}

# Makes artifacts/package/PointVar and its .nupkg, and returns the package's path.
function New-Package {
    $folder = Reset-Folder artifacts/package
    $stage = New-Item "$folder/PointVar" -ItemType Directory
    $contents = 'PointVar.psd1', 'module', 'en-US', 'LICENSE', 'THIRD-PARTY-NOTICES.md', 'README.md', 'docs'
    Copy-Item $contents -Destination $stage -Recurse
    Compress-PSResource -Path $stage -DestinationPath $folder
    Join-Path $folder "PointVar.$(Get-Version).nupkg"
}

function Get-UserModuleFolder {
    if ($IsWindows) {
        return Join-Path ([Environment]::GetFolderPath('MyDocuments')) 'PowerShell/Modules'
    }

    [Management.Automation.Platform]::SelectProductNameForDirectory('USER_MODULES')
}

function Install-PointVar([string] $Destination) {
    if (-not $Destination) {
        $Destination = Get-UserModuleFolder
    }

    $null = New-Package
    $target = Join-Path $Destination PointVar (Get-Version)
    if (Test-Path -LiteralPath $target) {
        Remove-Item -LiteralPath $target -Recurse -Force
    }

    $null = New-Item (Split-Path $target) -ItemType Directory -Force
    Copy-Item artifacts/package/PointVar $target -Recurse
    Write-Host "Installed PointVar in $target."
}

function Publish-PointVar([string] $Repository, [string] $ApiKey) {
    if (-not $Repository) {
        throw 'Publish needs -Repository, the name of one that is registered with Register-PSResourceRepository.'
    }

    $options = @{
        NupkgPath  = New-Package
        Repository = $Repository
    }
    if ($ApiKey) {
        $options.ApiKey = $ApiKey
    }

    Publish-PSResource @options
    Write-Host "Published PointVar $(Get-Version) to $Repository."
}
