using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace PointVar.Diagnostics;

/// <summary>
/// An interpolated string whose numbers read alike in every culture. Unlike a <see cref="FormattableString"/>, it may
/// be written over several lines, as $"…" + $"…".
/// </summary>
[InterpolatedStringHandler]
internal readonly struct InvariantText(int literalLength, int formattedCount)
{
    private const int UsualValueLength = 16;
    private readonly StringBuilder _text = new(literalLength + UsualValueLength * formattedCount);

    public static implicit operator InvariantText(string text)
    {
        var whole = new InvariantText(text.Length, 0);
        whole.AppendLiteral(text);
        return whole;
    }

    public static implicit operator InvariantText(FormattableString text) => Invariant(text);

    public void AppendLiteral(string literal) => _text.Append(literal);

    public void AppendFormatted<T>(T value, string? format = null) =>
        _text.Append(
            value is IFormattable number ? number.ToString(format, CultureInfo.InvariantCulture) : value?.ToString()
        );

    public override string ToString() => _text.ToString();
}
