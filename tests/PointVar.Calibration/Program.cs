using PointVar.Calibration;

// Usage: [runs] [study ...]. Prints Markdown tables.
Dictionary<string, Action<int>> studies = new(StringComparer.OrdinalIgnoreCase)
{
    ["Rate"] = RateStudy.Print,
    ["Variance"] = VarianceStudy.Print,
    ["HeinrichProkesova"] = HeinrichProkesovaStudy.Print,
    ["Guan"] = GuanStudy.Print,
    ["Trend"] = TrendStudy.Print,
    ["Snethlage"] = SnethlageStudy.Print,
    ["Bands"] = BandStudy.Print,
    ["Pairs"] = PairStudy.Print,
    ["Changes"] = ChangeStudy.Print,
};

int runs = args.Length > 0 ? int.Parse(args[0], System.Globalization.CultureInfo.InvariantCulture) : 2000;
foreach (string name in args.Length > 1 ? args.Skip(1) : studies.Keys) studies[name](runs);
