using System;
using System.Collections.Generic;
using System.Linq;
using System.Text.RegularExpressions;

namespace Castcheck
{
    /// Writes a world's declarations as one line of C#, legal or not: the compiler is the judge.
    /// Labels and operators' results are looked up at run time, so worlds that differ only in those
    /// have the same source and are compiled once.
    sealed class WorldSource
    {
        public const string StructLabelField = "label";
        public const string DelegateTargetSuffix = "Target", DelegateTargetMethod = "Run";

        static readonly string HooksClass = World.Spell(typeof(Hooks));
        static readonly Regex MemberName = new Regex(@"\A(?!value__\z)[A-Za-z_][A-Za-z0-9_]*\z");
        static readonly Regex Integer = new Regex(@"\A-?[0-9]+\z");

        readonly World world;
        int operatorCount;

        WorldSource(World world) { this.world = world; }

        public static string Of(World world) =>
            string.Concat(world.Declarations.Select(new WorldSource(world).Declare));

        string Declare(Json type, int position)
        {
            var name = type["name"].Text;
            if (world.PositionOf(name) != position)
                throw new UnsupportedException($"`{name}` is declared twice");
            // Registration is process-wide, so worlds that differ in it must not share their types.
            var registration = type.Flag("registered") ? "/* registered */ " : "";
            return $"{registration}public {Definition(type, World.Identifier(position))} ";
        }

        string Definition(Json type, string identifier)
        {
            var kind = type["kind"].Text;
            if (kind == "class") return Class(type, identifier);
            if (kind == "struct") return Struct(type, identifier);
            if (kind == "interface") return $"interface {identifier}{Bases(type)} {{ {Operators(type)} }}";
            if (type.Find("base") != null || type.ItemsOf("implements").Any() || Operators(type) != "")
                throw new UnsupportedException($"C# cannot write bases or operators for the kind `{kind}`");
            if (kind == "enum") return Enum(type, identifier);
            if (kind == "delegate") return Delegate(type, identifier);
            throw new UnsupportedException($"unknown kind of type `{kind}`");
        }

        string Class(Json type, string identifier)
        {
            if (world.Declaration(type.Find("base")?.Text ?? "")?["kind"].Is("interface") == true)
                throw new UnsupportedException("C# cannot write an interface as the base class");
            var modifier = type.Flag("sealed") ? "sealed " : "";
            // Naming the base always keeps a class under `implements` from passing as the base.
            var bases = Bases(type, "object");
            var members = Members(type, HooksClass + ".LabelOf(this)");
            return $"{modifier}class {identifier}{bases} {{ {members} }}";
        }

        string Struct(Json type, string identifier) =>
            $"struct {identifier}{Bases(type)} {{ public string {StructLabelField}; "
            + $"{Members(type, StructLabelField + " ?? \"\"")} }}";

        string Members(Json type, string label) =>
            $"public override string ToString() => {label}; {Operators(type)}"
            + string.Concat(LibraryInterfaces(type).Select(InterfaceStubs.For));

        string Bases(Json type, string usualBase = null)
        {
            var names = type.ItemsOf("implements").Select(name => name.Text).ToList();
            var baseName = type.Find("base")?.Text ?? usualBase;
            if (baseName != null) names.Insert(0, baseName);
            return names.Any() ? " : " + string.Join(", ", names.Select(world.Spell)) : "";
        }

        string Operators(Json type) => string.Concat(type.ItemsOf("operators").Select(Operator));

        string Operator(Json declaration)
        {
            var kind = declaration["kind"].Text;
            if (kind != "implicit" && kind != "explicit")
                throw new UnsupportedException($"unknown kind of operator `{kind}`");
            string from = world.Spell(declaration["from"].Text), to = world.Spell(declaration["to"].Text);
            return $"public static {kind} operator {to}({from} x) "
                + $"{{ return {HooksClass}.RunOperator<{to}>({operatorCount++}, x); }} ";
        }

        string Enum(Json type, string identifier)
        {
            var underlying = world.Spell(World.UnderlyingType(type));
            var members = (type.Find("members") ?? Json.Object()).Members;
            // Members keep their names, because engines parse and print them.
            var definitions = members.Select(
                member => $"@{Matching(MemberName, member.Key)} = {Matching(Integer, member.Value.Text)}");
            return $"enum {identifier} : {underlying} {{ {string.Join(", ", definitions)} }}";
        }

        /// A delegate type, and a class with a method for its values to point at.
        string Delegate(Json type, string identifier)
        {
            var result = world.Spell(type.Find("returns")?.Text ?? "void");
            var parameters = string.Join(
                ", ", type.ItemsOf("params").Select((name, i) => $"{world.Spell(name.Text)} p{i}"));
            return $"delegate {result} {identifier}({parameters}); "
                + $"public class {identifier}{DelegateTargetSuffix} "
                + $"{{ public {result} {DelegateTargetMethod}({parameters}) {InterfaceStubs.NeverCalled} }}";
        }

        /// The library interfaces that a type lists, or inherits from the interfaces that it lists.
        IEnumerable<Type> LibraryInterfaces(Json type)
        {
            var names = new List<string> { type["name"].Text };
            for (var i = 0; i < names.Count; i++)
            {
                var listed = world.Declaration(names[i])?.ItemsOf("implements") ?? new List<Json>();
                names.AddRange(listed.Select(name => name.Text).Except(names).ToList());
            }
            return names.Where(name => world.Declaration(name) == null)
                .Select(name => world.Resolve(TypeName.Parse(name), NotCompiledYet))
                .Where(library => library.IsInterface)
                .SelectMany(library => library.GetInterfaces().Concat(new[] { library }))
                .Distinct();
        }

        static Type NotCompiledYet(int position)
        {
            throw new UnsupportedException("cannot implement a library interface over a declared type");
        }

        static string Matching(Regex pattern, string text)
        {
            if (pattern.IsMatch(text)) return text;
            throw new UnsupportedException($"C# cannot write `{text}` in an enum");
        }
    }
}
