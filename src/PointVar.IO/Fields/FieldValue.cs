using System.Runtime.CompilerServices;
using PointVar.Numerics;

namespace PointVar.IO;

internal enum ValueKind
{
    Missing,
    Number,
    Text,

    /// <summary>A Boolean, an array, or whatever else a source holds with a type of its own.</summary>
    Other,
}

/// <summary>A field's value as a script sees it, without making an object of it.</summary>
internal readonly ref struct FieldValue
{
    /// <summary>A double holds so many digits exactly. A longer whole number is an id, and stays text.</summary>
    private const int MaxDigits = 15;

    /// <summary>An hour or a month may have a leading zero. A longer number that has one is a code.</summary>
    private const int MaxPaddedDigits = 2;

    public ValueKind Kind { get; private init; }

    public double Number { get; private init; }

    /// <summary>The text. For a number, how PowerShell would write it, or empty if that is not at hand.</summary>
    public ReadOnlySpan<char> Text { get; private init; }

    /// <summary>The value as the source holds it, if it does so with a type.</summary>
    public object? Native { get; private init; }

    public static FieldValue OfText(ReadOnlySpan<char> text) => new() { Kind = ValueKind.Text, Text = text };

    public static FieldValue OfNumber(double number, ReadOnlySpan<char> text = default) =>
        new()
        {
            Kind = ValueKind.Number,
            Number = number,
            Text = text,
        };

    /// <summary>A number if the text is written as one, with a decimal point; otherwise the text.</summary>
    [MethodImpl(Arithmetic.Hot)]
    public static FieldValue Of(ReadOnlySpan<char> text)
    {
        int first = text.At(0) is '-' or '+' ? 1 : 0;
        int end = first;
        long whole = 0;
        for (; text.At(end).IsDigit() && end - first <= MaxDigits; end++)
        {
            whole = 10 * whole + (text[end] - '0');
        }

        int digits = end - first;
        if (digits == 0 || end < text.Length)
        {
            bool mayBeDecimal = text.At(end) == '.' || (digits > 0 && text.At(end + 1) is '-' or '+');
            return mayBeDecimal && Portable.TryParseDouble(text, out double number) && number.IsFinite()
                ? OfNumber(number)
                : OfText(text);
        }

        bool isPadded = text[first] == '0' && text.Length > 1;
        if (digits > MaxDigits || (isPadded && digits > MaxPaddedDigits))
        {
            return OfText(text);
        }

        bool isPlain = !isPadded && text[0] != '+';
        return OfNumber(text[0] == '-' ? -whole : whole, isPlain ? text : default);
    }

    /// <summary>A value that has a type, and keeps it. A string is text, whatever it spells.</summary>
    public static FieldValue OfObject(object? value) =>
        value switch
        {
            null => default,
            string text => OfText(text.AsSpan()),
            int
            or short
            or ushort
            or byte
            or sbyte
            or uint
            or long when AsWhole(value) is { Kind: ValueKind.Number } whole => whole with
            {
                Native = value,
            },
            double number when number.IsFinite() => OfNumber(number) with { Native = value },
            _ => new FieldValue { Kind = ValueKind.Other, Native = value },
        };

    /// <summary>Whole numbers are of the types that PowerShell gives its own.</summary>
    public object? ToObject()
    {
        if (Native is not null || Kind == ValueKind.Missing)
        {
            return Native;
        }

        if (Kind == ValueKind.Text)
        {
            return Text.ToString();
        }

        if (Number != Math.Floor(Number) || Math.Abs(Number) >= Math.Pow(10, MaxDigits))
        {
            return Number;
        }

        return Math.Abs(Number) <= int.MaxValue ? (object)(int)Number : (long)Number;
    }

    private static FieldValue AsWhole(object value) => Of(Invariant($"{value}").AsSpan());
}
