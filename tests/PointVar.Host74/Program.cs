// The entry point of pwsh itself, so this program takes the same arguments.
return Microsoft.PowerShell.UnmanagedPSEntry.Start(args, args.Length);
