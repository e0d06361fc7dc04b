# Compiling, and running other programs.

# Has no named parameter, so that none can swallow an option meant for the program.
function Invoke-Native {
    $program, $arguments = $args
    & $program @arguments
    if ($LASTEXITCODE -ne 0) { throw "$program failed with exit code $LASTEXITCODE." }
}

# A process that has loaded the module locks its files, so scripts that use it get their own.
function Invoke-FreshShell {
    Invoke-Native dotnet (Join-Path $PSHOME 'pwsh.dll') -NoProfile -NonInteractive -File @args
}

function Build-Module {
    Invoke-Native dotnet build src/PointVar.Cmdlets -c Release -v quiet '-consoleLoggerParameters:NoSummary' | Write-Host
    foreach ($framework in 'netstandard2.0', 'net8.0') {
        $target = "module/bin/$framework"
        if (Test-Path $target) { Remove-Item $target -Recurse -Force }
        $null = New-Item "$target/deps" -ItemType Directory -Force
        foreach ($library in Get-ChildItem "artifacts/bin/PointVar.Cmdlets/release_$framework/*.dll") {
            Copy-Item $library $(if ($library.Name -like 'PointVar.*') { $target } else { "$target/deps" })
        }
    }
    Invoke-FreshShell ./build/help/Write-Help.ps1 artifacts/reference
}
