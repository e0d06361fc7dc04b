namespace PointVar.IO;

/// <summary>The ways to read a date such as 03/04/05.</summary>
[Flags]
internal enum DateOrders
{
    None = 0,
    DayFirst = 1,
    MonthFirst = 2,
    YearFirst = 4,
}
