# Running other programs.

# Has no named parameter, so that none can swallow an option meant for the program.
function Invoke-Native {
    $program, $arguments = $args
    & $program @arguments
    if ($LASTEXITCODE -ne 0) {
        throw "$program failed with exit code $LASTEXITCODE."
    }
}

# The words that start another PowerShell like this one. As a .NET tool, PowerShell is a library that dotnet runs.
function Get-ShellCommand {
    $program = [Environment]::ProcessPath
    if ([IO.Path]::GetFileNameWithoutExtension($program) -eq 'dotnet') {
        return $program, (Join-Path $PSHOME 'pwsh.dll')
    }

    $program
}

# A process that has loaded the module locks its files, so scripts that use it get their own.
function Invoke-FreshShell {
    $shell = @(Get-ShellCommand)
    Invoke-Native @shell -NoProfile -NonInteractive -File @args
}
