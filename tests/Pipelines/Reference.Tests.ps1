# The reference folder holds synthetic inputs, and values that were computed independently of PointVar.
Describe 'Reference values' {
    BeforeAll { Push-Location "$PSScriptRoot/reference" }
    AfterAll { Pop-Location }

    It '<group>: <name>' -ForEach (Get-Content "$PSScriptRoot/reference/cases.json" -Raw | ConvertFrom-Json -AsHashtable | ForEach-Object { @{} + $_ }) {
        $rows = @(& ([scriptblock]::Create($script)) 3>$null)
        foreach ($column in $expected.Keys) {
            $rows.Count | Should -Be $expected[$column].Count
            for ($row = 0; $row -lt $rows.Count; $row++) {
                $wanted = $expected[$column][$row]
                [math]::Abs($rows[$row].$column - $wanted) | Should -BeLessOrEqual ($tolerance * [math]::Abs($wanted) + 1e-12) -Because "$column[$row] should be $wanted"
            }
        }
    }
}
