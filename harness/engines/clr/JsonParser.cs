using System;
using System.Collections.Generic;
using System.Globalization;
using System.Text;

namespace Castcheck
{
    /// Reads one line of JSON. A minimal Mono installation has no library for it.
    sealed class JsonParser
    {
        const string Escapes = "\"\\/bfnrt", Escaped = "\"\\/\b\f\n\r\t";

        readonly string text;
        int position;

        JsonParser(string text) { this.text = text; }

        public static Json Parse(string text)
        {
            var parser = new JsonParser(text);
            var value = parser.ReadValue();
            parser.SkipSpace();
            if (parser.position < text.Length) throw parser.Malformed();
            return value;
        }

        Json ReadValue()
        {
            if (Accept('"')) return Json.Of(ReadRestOfString());
            if (Accept('[')) return ReadRestOfArray();
            if (Accept('{')) return ReadRestOfObject();
            return ReadWord();
        }

        Json ReadRestOfArray()
        {
            var items = new List<Json>();
            while (!Accept(']'))
            {
                if (items.Count > 0) Expect(',');
                items.Add(ReadValue());
            }
            return Json.Array(items);
        }

        Json ReadRestOfObject()
        {
            var result = Json.Object();
            while (!Accept('}'))
            {
                if (result.Members.Count > 0) Expect(',');
                Expect('"');
                var key = ReadRestOfString();
                Expect(':');
                result.With(key, ReadValue());
            }
            return result;
        }

        string ReadRestOfString()
        {
            var result = new StringBuilder();
            for (var unit = Next(); unit != '"'; unit = Next())
                result.Append(unit == '\\' ? ReadRestOfEscape() : unit);
            return result.ToString();
        }

        char ReadRestOfEscape()
        {
            var letter = Next();
            if (letter == 'u')
                return (char)Convert.ToUInt16(new string(new[] { Next(), Next(), Next(), Next() }), 16);
            var index = Escapes.IndexOf(letter);
            if (index < 0) throw Malformed();
            return Escaped[index];
        }

        Json ReadWord()
        {
            var start = position;
            while (position < text.Length && ",]} \t\r".IndexOf(text[position]) < 0) position++;
            var word = text.Substring(start, position - start);
            if (word == "null") return Json.Null;
            if (word == "true" || word == "false") return Json.Of(word == "true");
            decimal number;
            if (!decimal.TryParse(word, NumberStyles.Float, null, out number)) throw Malformed();
            return Json.Of(number);
        }

        char Next()
        {
            if (position == text.Length) throw Malformed();
            return text[position++];
        }

        bool Accept(char symbol)
        {
            SkipSpace();
            if (position == text.Length || text[position] != symbol) return false;
            position++;
            return true;
        }

        void Expect(char symbol)
        {
            if (!Accept(symbol)) throw Malformed();
        }

        void SkipSpace()
        {
            while (position < text.Length && text[position] <= ' ') position++;
        }

        Exception Malformed() => new FormatException($"malformed JSON at column {position + 1}");
    }
}
