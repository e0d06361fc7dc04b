# Only carries the type data, so its version is not PointVar's. Update-TypeData would double the import's time.
@{
    ModuleVersion  = '0.0'
    TypesToProcess = 'PointVar.Types.ps1xml'
}
