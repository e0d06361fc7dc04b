# The two forms of the help: MAML for Get-Help, and Markdown.

function Protect-Xml([string] $Text) { [Security.SecurityElement]::Escape($Text) }

function ConvertTo-Paragraphs([string[]] $Texts) { -join ($Texts | ForEach-Object { "<maml:para>$(Protect-Xml $_)</maml:para>" }) }

function ConvertTo-MamlParameter([psobject] $Parameter) {
    $pipeline = if ($Parameter.Pipeline) { "True ($($Parameter.Pipeline))" } else { 'False' }
    "<command:parameter required='$("$($Parameter.IsRequired)".ToLower())' globbing='$("$($Parameter.IsWildcard)".ToLower())' pipelineInput='$pipeline' position='$($Parameter.Position)'>"
    "<maml:name>$($Parameter.Name)</maml:name><maml:description>$(ConvertTo-Paragraphs $Parameter.Text)</maml:description>"
    if ($Parameter.Choices) { "<command:parameterValueGroup>$(-join ($Parameter.Choices | ForEach-Object { "<command:parameterValue>$_</command:parameterValue>" }))</command:parameterValueGroup>" }
    if ($Parameter.Type -ne 'SwitchParameter') { "<command:parameterValue required='true'>$($Parameter.Type)</command:parameterValue>" }
    "<dev:type><maml:name>$($Parameter.Type)</maml:name></dev:type></command:parameter>"
}

function ConvertTo-Maml([psobject[]] $Pages) {
    $schemas = 'http://schemas.microsoft.com/maml'
    "<?xml version='1.0' encoding='utf-8'?><helpItems schema='maml' xmlns='http://msh'>"
    foreach ($page in $Pages) {
        $command = $page.Command
        "<command:command xmlns:maml='$schemas/2004/10' xmlns:command='$schemas/dev/command/2004/10' xmlns:dev='$schemas/dev/2004/10'>"
        "<command:details><command:name>$command</command:name><command:verb>$($command.Verb)</command:verb><command:noun>$($command.Noun)</command:noun>"
        "<maml:description>$(ConvertTo-Paragraphs $page.Text.Synopsis)</maml:description></command:details>"
        "<maml:description>$(ConvertTo-Paragraphs $page.Text.Description)</maml:description><command:syntax>"
        foreach ($set in $command.ParameterSets) {
            "<command:syntaxItem><maml:name>$command</maml:name>"
            $page.Parameters | Where-Object Name -In $set.Parameters.Name | Sort-Object { "$($_.Position)" } -Stable | ForEach-Object { ConvertTo-MamlParameter $_ }
            '</command:syntaxItem>'
        }
        '</command:syntax><command:parameters>'
        $page.Parameters | ForEach-Object { ConvertTo-MamlParameter $_ }
        '</command:parameters><command:inputTypes>'
        foreach ($parameter in $page.Parameters | Where-Object Pipeline) {
            "<command:inputType><dev:type><maml:name>$($parameter.Type)</maml:name></dev:type><maml:description>$(ConvertTo-Paragraphs $parameter.Text)</maml:description></command:inputType>"
        }
        '</command:inputTypes><command:returnValues>'
        foreach ($output in $page.Outputs) {
            $lines = $output.Properties | ForEach-Object { "$($_.Name): $($_.Text)" }
            "<command:returnValue><dev:type><maml:name>$($output.Name)</maml:name></dev:type><maml:description>$(ConvertTo-Paragraphs $lines)</maml:description></command:returnValue>"
        }
        '</command:returnValues><command:examples>'
        $number = 0
        foreach ($example in $page.Text.Examples) {
            "<command:example><maml:title>Example $((++$number)): $(Protect-Xml $example[0])</maml:title><dev:code>$(Protect-Xml $example[1])</dev:code>"
            "<dev:remarks>$(ConvertTo-Paragraphs $(if ($example[1] -match '\./\w+\.(log|csv|asc)') { 'The files are in module/samples.' } else { ' ' }))</dev:remarks></command:example>"
        }
        '</command:examples><command:relatedLinks><maml:navigationLink><maml:linkText>about_PointVar</maml:linkText><maml:uri /></maml:navigationLink></command:relatedLinks></command:command>'
    }
    '</helpItems>'
}

function ConvertTo-Page([psobject] $Page) {
    "# $($Page.Command)", '', '<!-- Made from the help folder by build.ps1 Docs. -->', '', "$($Page.Text.Synopsis) $($Page.Text.Description)", '', '## Examples', ''
    foreach ($example in $Page.Text.Examples) { '```powershell', "# $($example[0])", $example[1], '```', '' }
    '## Parameters', '', '| Parameter | Type | Meaning |', '|---|---|---|'
    $Page.Parameters | ForEach-Object { "| ``-$($_.Name)`` | $($_.Type) | $($_.Text -replace '\$\w+', '`$0`') |" }
    foreach ($output in $Page.Outputs | Where-Object Properties) {
        '', "## Output: $($output.Name)", '', '| Property | Meaning |', '|---|---|'
        $output.Properties | ForEach-Object { "| ``$($_.Name)`` | $($_.Text) |" }
    }
    ''
}

function ConvertTo-Index([psobject[]] $Pages) {
    '# Cmdlets', '', 'The examples use the generated files in `module/samples`.', '', '| Cmdlet | What it does |', '|---|---|'
    $Pages | ForEach-Object { "| [$($_.Command)]($($_.Command).md) | $($_.Text.Synopsis) |" }
    ''
}
