# Real SSH remoting: a throwaway server on 127.0.0.1 and three sessions, one of which fails.
# Needs OpenSSH's server and client.
$ErrorActionPreference = 'Stop'
$manifest = Convert-Path "$PSScriptRoot/../../PointVar.psd1"
$log = Convert-Path "$PSScriptRoot/../../module/samples/app.log"
Import-Module $manifest
. "$PSScriptRoot/../../build/Programs.ps1"

function Find-Server {
    $found = Get-Command sshd, /usr/sbin/sshd -ErrorAction Ignore | Select-Object -First 1
    if (-not $found) {
        throw 'sshd was not found. Install openssh-server.'
    }

    $found.Source
}

function Get-FreePort {
    $listener = [Net.Sockets.TcpListener]::new([ipaddress]::Loopback, 0)
    $listener.Start()
    $listener.LocalEndpoint.Port
    $listener.Stop()
}

# Makes the keys of the host and the user, the client's list of known hosts, and the server's configuration.
function Initialize-Server([string] $Folder, [int] $Port) {
    foreach ($owner in 'host', 'user') {
        ssh-keygen -q -t ed25519 -N '' -f "$Folder/$owner"
    }

    Set-Content "$Folder/known" "[127.0.0.1]:$Port $(Get-Content "$Folder/host.pub")"
    Set-Content "$Folder/config" @(
        "ListenAddress 127.0.0.1:$Port"
        "HostKey $Folder/host"
        "AuthorizedKeysFile $Folder/user.pub"
        'PidFile none'
        'StrictModes no'
        'PasswordAuthentication no'
        'KbdInteractiveAuthentication no'
        "Subsystem powershell $(Get-ShellCommand) -sshs -NoLogo -NoProfile"
    )

    # Run as root, sshd wants this empty folder, which its service would otherwise make.
    if ([Environment]::IsPrivilegedProcess) {
        $null = New-Item /run/sshd -ItemType Directory -Force
    }
}

function Wait-Server([Diagnostics.Process] $Server, [string] $ServerLog) {
    while (-not $Server.HasExited) {
        if ((Get-Content $ServerLog -Raw -ErrorAction Ignore) -like '*listening*') {
            return
        }

        Start-Sleep -Milliseconds 100
    }
}

# Reads the log in three sessions, and gives the patterns of the two whose user exists.
function Receive-Patterns([string] $Folder, [int] $Port) {
    $sessions = @{
        HostName    = "127.0.0.1:$Port", "no-such-user@127.0.0.1:$Port", "127.0.0.1:$Port"
        Port        = $Port
        KeyFilePath = "$Folder/user"
        Options     = @{ UserKnownHostsFile = "$Folder/known"; BatchMode = 'yes'; IdentitiesOnly = 'yes' }
    }
    $received = Invoke-Command @sessions -ErrorAction SilentlyContinue -ErrorVariable failures -ScriptBlock {
        Import-Module $using:manifest
        Import-PointPattern $using:log -Match ERROR -Resolution 1s
    }
    if ($received.Count -ne 2 -or $failures.Count -ne 1) {
        throw "Expected two answers and one failure, but got $($received.Count) and: $failures"
    }

    $received
}

$sshd = Find-Server
$port = Get-FreePort
$folder = Join-Path ([IO.Path]::GetTempPath()) "pointvar-ssh-$PID"
$null = New-Item $folder -ItemType Directory
Initialize-Server $folder $port

$server = Start-Process $sshd '-D', '-f', "$folder/config", '-E', "$folder/log" -PassThru
try {
    Wait-Server $server "$folder/log"
    $merged = Receive-Patterns $folder $port | Merge-PointPattern | Measure-EventRate -WarningAction Ignore

    Copy-Item $log "$folder/app.log"
    $local = Import-PointPattern $log, "$folder/app.log" -Match ERROR -Resolution 1s -Name app.log |
        Measure-EventRate -WarningAction Ignore
    if (($merged | ConvertTo-Json) -ne ($local | ConvertTo-Json)) {
        throw 'The merged result differs from the single process''s.'
    }

    "Two of three sessions answered, and their $($merged.Count) events merge to the single process's result."
}
finally {
    $server | Stop-Process -ErrorAction Ignore
    Remove-Item $folder -Recurse -Force
}
