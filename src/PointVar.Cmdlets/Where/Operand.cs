using System.Globalization;

namespace PointVar.Cmdlets;

/// <summary>One side of a translated comparison.</summary>
internal abstract class Operand
{
    /// <summary>Stands for a value that only PowerShell can work out.</summary>
    public static object Unknown { get; } = new();

    public abstract FieldValue In(Record record);
}

internal sealed class FieldOperand(Field field) : Operand
{
    public override FieldValue In(Record record) => field.ValueIn(record);
}

internal sealed class ConstantOperand : Operand
{
    private readonly object? _value;

    /// <summary>Null unless it is a number, which is then not worked out anew for each record.</summary>
    private readonly double? _number;
    private readonly string? _numberAsText;

    public ConstantOperand(object? value)
    {
        _value = Bind.Unwrap(value);
        if (FieldValue.OfObject(_value) is { Kind: ValueKind.Number } number)
        {
            _number = number.Number;
            _numberAsText = (string)LanguagePrimitives.ConvertTo(_value, typeof(string), CultureInfo.InvariantCulture);
        }
    }

    public bool IsNumber => _number.HasValue;

    public override FieldValue In(Record record) =>
        _number is { } number ? FieldValue.OfNumber(number, _numberAsText.AsSpan()) : FieldValue.OfObject(_value);
}

/// <summary>[int], [long] or [double] before another operand.</summary>
internal sealed class CastOperand(Operand inner, bool isWhole) : Operand
{
    /// <summary>Null is cast to 0, and a half is rounded to the even number.</summary>
    public override FieldValue In(Record record)
    {
        FieldValue value = inner.In(record);
        bool isPlain = value.Kind is ValueKind.Number or ValueKind.Missing && Math.Abs(value.Number) < int.MaxValue;
        return isPlain
            ? FieldValue.OfNumber(isWhole ? Math.Round(value.Number) : value.Number)
            : FieldValue.OfObject(Unknown);
    }
}
