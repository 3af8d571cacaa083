namespace Castcheck
{
    /// Writes the probe for a C# conversion: a method that takes the source and returns the result.
    static class ConversionSource
    {
        public const string Method = "Convert";

        /// The source arrives as a parameter so that neither the compiler nor the JIT can fold it.
        /// The method is only ever called by reflection, which never inlines it.
        public static string Of(Question question, World world)
        {
            var to = world.Spell(question.To);
            var literal = Literal(question, world);
            var parameter = literal == null ? $"{world.Spell(question.From)} source" : "";
            return $"public static {to} {Method}({parameter}) {Body(question, to, literal ?? "source")}";
        }

        /// The source as a constant expression, or null when it is a variable.
        static string Literal(Question question, World world)
        {
            if (question.From == "null") return "null";
            if (!question.IsConstant) return null;
            if (question.Value.IsNull) return $"({world.Spell(question.From)})null";
            if (question.From != Question.TypeOf(question.Value))
                throw new UnsupportedException("a constant has exactly the type of its value");
            return Constants.Of(question.Value, world);
        }

        static string Body(Question question, string to, string source)
        {
            // Without the inner parentheses, `(E)-1` would be a subtraction.
            if (question.Mode == "checked" || question.Mode == "unchecked")
                return $"{{ return {question.Mode}(({to})({source})); }}";
            if (question.Mode != "implicit") throw question.Unknown("mode");
            switch (question.SiteOr("assignment"))
            {
                case "assignment": return $"{{ {to} target = {source}; return target; }}";
                case "argument": return $"{{ return Take({source}); }} static {to} Take({to} x) => x;";
                case "return": return $"{{ return {source}; }}";
                default: throw question.Unknown("site");
            }
        }
    }
}
