using System.Globalization;
using System.Runtime.CompilerServices;
using PointVar.Numerics;

namespace PointVar.Cmdlets;

/// <summary>
/// PowerShell's operators on the usual values. The left side's type decides how the two are compared. Each gives null
/// where the answer depends on a conversion that is not copied here.
/// </summary>
internal static class Operators
{
    private static readonly CompareInfo Texts = CultureInfo.InvariantCulture.CompareInfo;

    public static bool? IsTrue(FieldValue value) =>
        value.Kind switch
        {
            ValueKind.Missing => false,
            ValueKind.Number => value.Number != 0,
            ValueKind.Text => !value.Text.IsEmpty,
            _ => value.Native as bool?,
        };

    [MethodImpl(Arithmetic.Hot)]
    public static bool? AreEqual(FieldValue left, FieldValue right, bool heedsCase)
    {
        if (left.Kind == ValueKind.Missing || right.Kind == ValueKind.Missing)
        {
            // An array on the left is filtered rather than compared.
            bool isKnown = (left.Kind != ValueKind.Other || left.Native is bool) && right.Native != Operand.Unknown;
            return isKnown ? left.Kind == right.Kind : null;
        }

        if (left.Native is bool truth)
        {
            return right.Native is bool other ? truth == other : null;
        }

        if (left.Kind == ValueKind.Number && right.Kind == ValueKind.Text && IsNoNumber(right.Text))
        {
            return false;
        }

        if (left.Kind == ValueKind.Text && TryGetText(right, out ReadOnlySpan<char> text) && ArePlain(left.Text, text))
        {
            return left.Text.Equals(text, heedsCase ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);
        }

        return Order(left, right, heedsCase) is { } order ? order == 0 : null;
    }

    /// <summary>Negative if the left is less. Null is less than any text, and just below 0 among numbers.</summary>
    [MethodImpl(Arithmetic.Hot)]
    public static int? Order(FieldValue left, FieldValue right, bool heedsCase) =>
        (left.Kind, right.Kind) switch
        {
            (ValueKind.Number, ValueKind.Number) => left.Number.CompareTo(right.Number),
            (ValueKind.Number, ValueKind.Text) => AsWhole(right.Text) is { } whole
                ? left.Number.CompareTo(whole)
                : null,
            (ValueKind.Missing, ValueKind.Missing) => 0,
            (ValueKind.Missing, ValueKind.Number or ValueKind.Text) => right.Number < 0 ? 1 : -1,
            (ValueKind.Number or ValueKind.Text, ValueKind.Missing) => left.Number < 0 ? -1 : 1,
            (ValueKind.Text, _) when TryGetText(right, out ReadOnlySpan<char> text) => OrderOfTexts(
                left.Text,
                text,
                heedsCase
            ),
            _ => null,
        };

    /// <summary>The value as -like and -match see it. False if only PowerShell knows that.</summary>
    public static bool TryGetText(FieldValue value, out ReadOnlySpan<char> text)
    {
        text = value.Text;
        return value.Kind is ValueKind.Text or ValueKind.Missing || !text.IsEmpty;
    }

    /// <summary>Beyond these, a culture's rules hold some different characters equal.</summary>
    private static bool ArePlain(ReadOnlySpan<char> first, ReadOnlySpan<char> second) =>
        first.IsPrintableAscii() && second.IsPrintableAscii();

    private static int OrderOfTexts(ReadOnlySpan<char> left, ReadOnlySpan<char> right, bool heedsCase) =>
        Texts.Compare(left.ToString(), right.ToString(), heedsCase ? CompareOptions.None : CompareOptions.IgnoreCase);

    /// <summary>PowerShell's numbers start with a digit, a sign, a point or a blank, or are NaN or Infinity.</summary>
    private static bool IsNoNumber(ReadOnlySpan<char> text) =>
        (char.IsLetter(text.At(0)) || text.At(0) == '/')
        && !text.Trim().IsLike("NaN")
        && !text.Trim().IsLike("Infinity");

    /// <summary>Null unless the text is a whole number that every type of number could be compared with.</summary>
    private static double? AsWhole(ReadOnlySpan<char> text) =>
        FieldValue.Of(text) is { Kind: ValueKind.Number, Text.IsEmpty: false, Number: >= 0 and <= short.MaxValue } value
            ? value.Number
            : null;
}
