# The help as the Markdown pages of docs/reference. Each ConvertTo function writes lines of it.

# Saves the piped lines, with the same line ends on every platform.
function Set-Markdown([string] $Path) {
    $text = @($input) -join "`n"
    Set-Content $Path "$text`n" -NoNewline
}

function ConvertTo-MarkdownExamples([psobject[]] $Examples) {
    '## Examples'
    foreach ($example in $Examples) {
        ''
        '```powershell'
        "# $($example.Title)"
        $example.Code
        '```'
    }
}

function ConvertTo-MarkdownParameters([psobject[]] $Parameters) {
    '## Parameters'
    ''
    '| Parameter | Type | Meaning |'
    '|---|---|---|'
    foreach ($parameter in $Parameters) {
        # A dollar sign outside code would start a formula.
        $meaning = $parameter.Text -replace '\$\w+', '`$0`'
        '| `-{0}` | {1} | {2} |' -f $parameter.Name, $parameter.Type, $meaning
    }
}

function ConvertTo-MarkdownOutput([psobject] $Output) {
    "## Output: $($Output.Name)"
    ''
    '| Property | Meaning |'
    '|---|---|'
    foreach ($property in $Output.Properties) {
        '| `{0}` | {1} |' -f $property.Name, $property.Text
    }
}

function ConvertTo-MarkdownPage([psobject] $Page) {
    "# $($Page.Command.Name)"
    ''
    '<!-- Made from the help folder by build.ps1 Docs. -->'
    ''
    "$($Page.Synopsis) $($Page.Description)"
    ''
    ConvertTo-MarkdownExamples $Page.Examples
    ''
    ConvertTo-MarkdownParameters $Page.Parameters
    foreach ($output in $Page.Outputs | Where-Object Properties) {
        ''
        ConvertTo-MarkdownOutput $output
    }
}

function ConvertTo-MarkdownIndex([psobject[]] $Pages) {
    '# Cmdlets'
    ''
    'The examples use the generated files in `module/samples`.'
    ''
    '| Cmdlet | What it does |'
    '|---|---|'
    foreach ($page in $Pages) {
        '| [{0}]({0}.md) | {1} |' -f $page.Command.Name, $page.Synopsis
    }
}
