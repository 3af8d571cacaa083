using System;
using System.Globalization;
using System.Linq;
using System.Text.RegularExpressions;

namespace Castcheck
{
    /// Numbers, booleans, characters, strings and dates, to and from their text, with nothing rounded.
    static class Scalars
    {
        static readonly Regex DecimalText = new Regex(@"\A(-?)([0-9]+)(?:\.([0-9]+))?\z");

        public static bool Includes(Type type) =>
            type.IsPrimitive || type == typeof(decimal) || type == typeof(DateTime);

        public static object Parse(Type type, string text)
        {
            switch (Type.GetTypeCode(type))
            {
                case TypeCode.Char: return (char)Hexadecimal(text, "U+", 4);
                case TypeCode.Single:
                    return BitConverter.ToSingle(BitConverter.GetBytes((uint)Hexadecimal(text, "0x", 8)), 0);
                case TypeCode.Double:
                    return BitConverter.Int64BitsToDouble((long)Hexadecimal(text, "0x", 16));
                case TypeCode.Decimal: return ParseDecimal(text);
                case TypeCode.DateTime: return new DateTime(long.Parse(text));
                default: return Convert.ChangeType(text, type);
            }
        }

        public static string Format(object value)
        {
            switch (Convert.GetTypeCode(value))
            {
                case TypeCode.Boolean: return (bool)value ? "true" : "false";
                case TypeCode.Char: return $"U+{(int)(char)value:X4}";
                case TypeCode.Single:
                    return $"0x{BitConverter.ToUInt32(BitConverter.GetBytes((float)value), 0):X8}";
                case TypeCode.Double: return $"0x{BitConverter.DoubleToInt64Bits((double)value):X16}";
                case TypeCode.DateTime: return ((DateTime)value).Ticks.ToString();
                default: return value.ToString();
            }
        }

        /// A string value in either of its two forms.
        public static string ReadString(Json value)
        {
            if (value.Tag != "utf16") return value.Payload.Text;
            return string.Concat(value.Payload.Items.Select(unit => Parse(typeof(char), unit.Text)));
        }

        public static Json WriteString(string text)
        {
            if (!HasLoneSurrogate(text)) return Json.Object("string", text);
            return Json.Object("utf16", Json.Array(text.Select(unit => Json.Of(Format(unit)))));
        }

        public static bool HasLoneSurrogate(string text)
        {
            for (var i = 0; i < text.Length; i++)
            {
                if (char.IsSurrogatePair(text, i)) i++;
                else if (char.IsSurrogate(text[i])) return true;
            }
            return false;
        }

        /// Built from its parts, because the scale and the sign of a zero can change a conversion's result.
        static decimal ParseDecimal(string text)
        {
            var match = DecimalText.Match(text);
            if (!match.Success) throw new UnsupportedException($"`{text}` is not a plain decimal");
            string sign = match.Groups[1].Value, fraction = match.Groups[3].Value;
            var words = decimal.GetBits(decimal.Parse(match.Groups[2].Value + fraction));
            return new decimal(words[0], words[1], words[2], sign == "-", checked((byte)fraction.Length));
        }

        static ulong Hexadecimal(string text, string prefix, int digits)
        {
            if (text.Length != prefix.Length + digits || !text.StartsWith(prefix, StringComparison.Ordinal))
                throw new UnsupportedException($"expected {prefix} and {digits} hex digits, found `{text}`");
            return ulong.Parse(text.Substring(prefix.Length), NumberStyles.AllowHexSpecifier);
        }
    }
}
