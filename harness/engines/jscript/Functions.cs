using System;
using System.CodeDom.Compiler;
using System.Linq;
using System.Reflection;
using Microsoft.JScript;

namespace Castcheck
{
    /// Makes function values with the engine's own compiler: each is a small program that hands one over.
    public static class Functions
    {
        /// Where the program leaves its function.
        public static object Made;

        static readonly Cache<string, object> Compiled = new Cache<string, object>();

        internal static object Compile(Json function, LoadedWorld types)
        {
            var parameters = function.ItemsOf("params").ConvertAll(name => types.Resolve(name.Text));
            var result = types.Resolve(function.Find("returns")?.Text ?? "void");
            var mentioned = parameters.Concat(new[] { result, typeof(Functions) }).Select(Innermost).ToList();
            var imports = mentioned.Select(type => $"import {type.Namespace}; ").Distinct();
            var list = string.Join(", ", parameters.Select((type, i) => $"p{i} : {Spell(type)}"));
            var definition = $"function f({list}) : {Spell(result)} {{ throw 0; }}";
            var source = string.Concat(imports) + Program(function, definition);
            var references = mentioned.Select(type => type.Assembly.Location).Distinct().ToArray();
            // Each batch compiles its worlds anew, so the same source can mean other types.
            return Compiled.Get(source + string.Concat(references), () => Run(source, references));
        }

        static string Program(Json function, string definition)
        {
            var made = $"{typeof(Functions).FullName}.{nameof(Made)}";
            if (function.Flag("method"))
                return $"class Owner {{ {definition} }} var owner : Object = new Owner(); {made} = owner.f;";
            if (function.Flag("closure"))
                return $"function outer() {{ {definition} return f; }} {made} = outer();";
            return $"{definition} {made} = f;";
        }

        static object Run(string source, string[] references)
        {
            using (var scratch = new Scratch())
            {
                var path = scratch.NewFile(".exe");
                var options = new CompilerParameters(references, path) { GenerateExecutable = true };
                var errors = new JScriptCodeProvider().CompileAssemblyFromSource(options, source).Errors;
                var error = errors.Cast<CompilerError>().FirstOrDefault(each => !each.IsWarning);
                if (error != null)
                    throw new UnsupportedException($"the function does not compile: {error.ErrorText}");
                Assembly.LoadFrom(path).EntryPoint.Invoke(null, new object[] { new string[0] });
                return Made;
            }
        }

        /// JScript writes arrays of arrays in the order that reflection does.
        static string Spell(Type type) => type == typeof(void) ? "void" : type.FullName;

        static Type Innermost(Type type) => type.IsArray ? Innermost(type.GetElementType()) : type;
    }
}
