# Turns the help folder and the built cmdlets into Get-Help's files and the reference pages.
param([Parameter(Mandatory)] [string] $ReferenceFolder)
$ErrorActionPreference = 'Stop'
$root = Convert-Path "$PSScriptRoot/../.."
Import-Module "$root/PointVar.psd1"
. "$PSScriptRoot/Formats.ps1"

$shared = Import-PowerShellDataFile "$root/help/Shared.psd1"
$texts = @{}
foreach ($file in Get-ChildItem "$root/help/*.psd1" -Exclude Shared.psd1) { $texts += Import-PowerShellDataFile $file }

# Stops the build if anything public has no help.
function Get-Text([string] $Command, [string] $Section, [string] $Name) {
    $texts[$Command][$Section].$Name ?? $shared[$Section][$Name] ?? $(throw "The help of $Command has nothing under $Section for $Name.")
}

function Get-TypeName([type] $Type) { ([Nullable]::GetUnderlyingType($Type) ?? $Type).Name }

$pages = foreach ($command in Get-Command -Module PointVar | Sort-Object Name) {
    $text = $texts[$command.Name] ?? $(throw "$($command.Name) has no help.")
    $parameters = foreach ($parameter in $command.Parameters.Values | Where-Object Name -NotIn ([Management.Automation.Cmdlet]::CommonParameters)) {
        $sets = $parameter.ParameterSets.Values
        [pscustomobject] @{
            Name       = $parameter.Name
            Type       = Get-TypeName $parameter.ParameterType
            Text       = Get-Text $command.Name Parameters $parameter.Name
            IsRequired = $sets.IsMandatory -contains $true
            Position   = @($sets.Position | Where-Object { $_ -ge 0 }) + 'named' | Select-Object -First 1
            Pipeline   = @(if ($sets.ValueFromPipeline -contains $true) { 'ByValue' }; if ($sets.ValueFromPipelineByPropertyName -contains $true) { 'ByPropertyName' }) -join ', '
            IsWildcard = [bool] ($parameter.Attributes | Where-Object { $_ -is [SupportsWildcards] })
            Choices    = @($parameter.Attributes | Where-Object { $_ -is [ValidateSet] } | ForEach-Object ValidValues)
        }
    }
    $outputs = foreach ($type in $command.OutputType.Type) {
        $properties = foreach ($property in $type.GetProperties() | Where-Object { $type.Namespace -eq 'PointVar' }) {
            [pscustomobject] @{ Name = $property.Name; Text = Get-Text $command.Name Properties $property.Name }
        }
        [pscustomobject] @{ Name = $type.FullName; Properties = @($properties) }
    }
    [pscustomobject] @{ Command = $command; Text = $text; Parameters = @($parameters); Outputs = @($outputs) }
}

$null = New-Item "$root/en-US", $ReferenceFolder -ItemType Directory -Force
Copy-Item "$root/help/about_PointVar.help.txt" "$root/en-US"
ConvertTo-Maml $pages | Set-Content "$root/en-US/PointVar.Cmdlets.dll-Help.xml"
foreach ($page in $pages) { (ConvertTo-Page $page) -join "`n" | Set-Content "$ReferenceFolder/$($page.Command.Name).md" -NoNewline }
(ConvertTo-Index $pages) -join "`n" | Set-Content "$ReferenceFolder/README.md" -NoNewline
