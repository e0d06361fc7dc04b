# Describes what scripts can rely on in the loaded module: a line for each cmdlet, parameter and output property.
using namespace System.Management.Automation

# In the same order in every culture.
function Get-Sorted([string[]] $Names) {
    $sorted = [Collections.Generic.List[string]] $Names
    $sorted.Sort([StringComparer]::OrdinalIgnoreCase)
    $sorted
}

function Get-BindingText([string] $SetName, [ParameterSetMetadata] $Set) {
    $traits = @(
        if ($Set.IsMandatory) {
            'mandatory'
        }

        if ($Set.Position -ge 0) {
            "position $($Set.Position)"
        }

        if ($Set.ValueFromPipeline) {
            'piped'
        }

        if ($Set.ValueFromPipelineByPropertyName) {
            'piped by name'
        }

        if ($Set.ValueFromRemainingArguments) {
            'remaining arguments'
        }
    )
    $place = $SetName -eq [ParameterAttribute]::AllParameterSets ? 'all sets' : "set $SetName"
    $traits ? "$place ($($traits -join ', '))" : $place
}

function Get-ParameterText([ParameterMetadata] $Parameter) {
    $facts = @(
        "$($Parameter.ParameterType)"
        foreach ($setName in Get-Sorted $Parameter.ParameterSets.psbase.Keys) {
            Get-BindingText $setName $Parameter.ParameterSets[$setName]
        }

        if ($Parameter.Aliases) {
            "aliases $($Parameter.Aliases -join ', ')"
        }

        foreach ($validation in $Parameter.Attributes | Where-Object { $_ -is [ValidateSetAttribute] }) {
            "values $($validation.ValidValues -join ', ')"
        }

        foreach ($validation in $Parameter.Attributes | Where-Object { $_ -is [ValidateRangeAttribute] }) {
            "range $($validation.MinRange) to $($validation.MaxRange)"
        }
    )
    $facts -join '; '
}

function Get-CommandSurface([CmdletInfo] $Command) {
    "$($Command.Name) gives $($Command.OutputType.Name -join ', ')"
    if ($Command.DefaultParameterSet) {
        "$($Command.Name) defaults to set $($Command.DefaultParameterSet)"
    }

    $ownNames = $Command.Parameters.psbase.Keys | Where-Object { $_ -notin [Cmdlet]::CommonParameters }
    foreach ($name in Get-Sorted $ownNames) {
        "$($Command.Name) -${name}: $(Get-ParameterText $Command.Parameters[$name])"
    }
}

# Adds the type if it is one of PointVar's, and those that it holds.
function Add-OutputType([type] $Type, [hashtable] $TypesByName) {
    $heldTypes = @($Type.GenericTypeArguments)
    if ($Type.HasElementType) {
        $heldTypes += $Type.GetElementType()
    }
    elseif ($Type.Namespace -eq 'PointVar' -and -not $TypesByName.ContainsKey($Type.FullName)) {
        $TypesByName[$Type.FullName] = $Type
        $heldTypes += $Type.GetProperties() | ForEach-Object PropertyType
    }

    foreach ($heldType in $heldTypes) {
        Add-OutputType $heldType $TypesByName
    }
}

function Get-Surface {
    $typesByName = @{}
    foreach ($name in Get-Sorted (Get-Command -Module PointVar).Name) {
        $command = Get-Command $name
        Get-CommandSurface $command
        $command.OutputType | ForEach-Object { Add-OutputType $_.Type $typesByName }
    }

    # Properties are not sorted, since their order is that of the columns that Export-Csv writes.
    foreach ($name in Get-Sorted $typesByName.psbase.Keys) {
        foreach ($property in $typesByName[$name].GetProperties()) {
            "$name.$($property.Name): $($property.PropertyType)"
        }
    }
}
