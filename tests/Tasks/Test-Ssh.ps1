# Real SSH remoting: a throwaway server on 127.0.0.1 and three sessions, one of which fails. Needs OpenSSH's server and client.
$ErrorActionPreference = 'Stop'
$manifest = Convert-Path "$PSScriptRoot/../../PointVar.psd1"
$log = Convert-Path "$PSScriptRoot/../../module/samples/app.log"
Import-Module $manifest
$sshd = (Get-Command sshd, /usr/sbin/sshd -ErrorAction Ignore | Select-Object -First 1).Source ?? $(throw 'sshd was not found. Install openssh-server.')

$folder = (New-Item (Join-Path ([IO.Path]::GetTempPath()) "pointvar-ssh-$PID") -ItemType Directory).FullName
$listener = [Net.Sockets.TcpListener]::new([ipaddress]::Loopback, 0)
$listener.Start()
$port = $listener.LocalEndpoint.Port
$listener.Stop()
'host', 'user' | ForEach-Object { ssh-keygen -q -t ed25519 -N '' -f "$folder/$_" }
Set-Content "$folder/known" "[127.0.0.1]:$port $(Get-Content "$folder/host.pub")"
Set-Content "$folder/config" @"
ListenAddress 127.0.0.1:$port
HostKey $folder/host
AuthorizedKeysFile $folder/user.pub
PidFile none
StrictModes no
PasswordAuthentication no
KbdInteractiveAuthentication no
Subsystem powershell $((Get-Command dotnet).Source) $PSHOME/pwsh.dll -sshs -NoLogo -NoProfile
"@

# Run as root, sshd wants this empty folder, which its service would otherwise make.
if ([Environment]::IsPrivilegedProcess) { $null = New-Item /run/sshd -ItemType Directory -Force }
$server = Start-Process $sshd '-D', '-f', "$folder/config", '-E', "$folder/log" -PassThru
try {
    while (-not $server.HasExited -and (Get-Content "$folder/log" -Raw -ErrorAction Ignore) -notlike '*listening*') { Start-Sleep -Milliseconds 100 }
    $options = @{ UserKnownHostsFile = "$folder/known"; BatchMode = 'yes'; IdentitiesOnly = 'yes' }
    $hosts = '', 'no-such-user@', '' | ForEach-Object { "${_}127.0.0.1:$port" }
    $received = Invoke-Command -HostName $hosts -Port $port -KeyFilePath "$folder/user" -Options $options -ErrorAction SilentlyContinue -ErrorVariable failures {
        Import-Module $using:manifest
        Import-PointPattern $using:log -Match ERROR -Resolution 1s
    }
    $merged = $received | Merge-PointPattern | Measure-EventRate -WarningAction Ignore
    Copy-Item $log "$folder/app.log"
    $local = Import-PointPattern $log, "$folder/app.log" -Match ERROR -Resolution 1s -Name app.log | Measure-EventRate -WarningAction Ignore

    if ($received.Count -ne 2 -or $failures.Count -ne 1) { throw "Expected two answers and one failure, but got $($received.Count) and: $failures" }
    if (($merged | ConvertTo-Json) -ne ($local | ConvertTo-Json)) { throw 'The merged result differs from the single process''s.' }
    "Two of three sessions answered, and their $($merged.Count) events merge to the single process's result."
}
finally {
    $server | Stop-Process -ErrorAction Ignore
    Remove-Item $folder -Recurse -Force
}
