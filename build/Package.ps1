# Staging, packing, installing and publishing.

function Get-Version { (Import-PowerShellDataFile ./PointVar.psd1).ModuleVersion }

# Makes artifacts/package/PointVar and its .nupkg, and returns the package's path.
function New-Package {
    $folder = Join-Path $PWD 'artifacts/package'
    if (Test-Path $folder) { Remove-Item $folder -Recurse -Force }
    $stage = New-Item "$folder/PointVar" -ItemType Directory
    Copy-Item PointVar.psd1, module, en-US, LICENSE, THIRD-PARTY-NOTICES.md, README.md, docs $stage -Recurse
    Compress-PSResource -Path $stage -DestinationPath $folder
    Join-Path $folder "PointVar.$(Get-Version).nupkg"
}

function Install-PointVar([string] $Destination) {
    if (-not $Destination) {
        $Destination = if ($IsWindows) { Join-Path ([Environment]::GetFolderPath('MyDocuments')) 'PowerShell/Modules' }
        else { [Management.Automation.Platform]::SelectProductNameForDirectory('USER_MODULES') }
    }
    $null = New-Package
    $target = Join-Path $Destination PointVar (Get-Version)
    if (Test-Path -LiteralPath $target) { Remove-Item -LiteralPath $target -Recurse -Force }
    $null = New-Item (Split-Path $target) -ItemType Directory -Force
    Copy-Item artifacts/package/PointVar $target -Recurse
    Write-Host "Installed PointVar in $target."
}

function Publish-PointVar([string] $Repository, [string] $ApiKey) {
    if (-not $Repository) { throw 'Publish needs -Repository, the name of one that is registered with Register-PSResourceRepository.' }
    $key = if ($ApiKey) { @{ ApiKey = $ApiKey } } else { @{} }
    Publish-PSResource -NupkgPath (New-Package) -Repository $Repository @key
    Write-Host "Published PointVar $(Get-Version) to $Repository."
}
