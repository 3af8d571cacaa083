using System;
using System.Collections.Generic;
using System.Linq;

namespace Castcheck
{
    /// The types that a question can name: its own declarations and its dialect's vocabulary.
    /// In generated code a declared type goes by its position, so its name is never code.
    sealed class World
    {
        public readonly List<Json> Declarations;
        public readonly Vocabulary Vocabulary;

        public World(Question question, Vocabulary vocabulary)
        {
            Declarations = question.Types;
            Vocabulary = vocabulary;
        }

        /// Every operator of every type. Generated code knows an operator by its place in this list.
        public List<Json> Operators => Declarations.SelectMany(type => type.ItemsOf("operators")).ToList();

        public static string Identifier(int position) => $"{Unit.PrefixMark}T{position}";

        public static string UnderlyingType(Json enumeration) =>
            enumeration.Find("underlying")?.Text ?? "int";

        /// The position of a declared type, or -1.
        public int PositionOf(string name) => Declarations.FindIndex(type => type["name"].Is(name));

        /// The declaration of a type, or null for a library type.
        public Json Declaration(string name) => Declarations.ElementAtOrDefault(PositionOf(name));

        /// A type as C# source, for a unit of this world.
        public string Spell(string name) => Spell(TypeName.Parse(name));

        /// A library type as C# source.
        public static string Spell(Type type)
        {
            if (type.IsArray) return TypeName.ArrayOf(Spell(type.GetElementType()), type.GetArrayRank());
            if (Vocabulary.Keywords.ContainsKey(type)) return Vocabulary.Keywords[type];
            var name = $"global::{type.Namespace}.{Vocabulary.WithoutArity(type.Name)}";
            return TypeName.Generic(name, type.GenericTypeArguments.Select(Spell));
        }

        /// The run-time type of a name, given the run-time type of the declaration at each position.
        public Type Resolve(TypeName type, Func<int, Type> declared)
        {
            if (type.IsArray)
            {
                var element = Resolve(type.Element, declared);
                // MakeArrayType(1) is not the ordinary one-dimensional array.
                return type.Rank == 1 ? element.MakeArrayType() : element.MakeArrayType(type.Rank);
            }
            var position = PositionOf(type.Name);
            var named = position >= 0 ? declared(position) : FindInLibrary(type);
            if (type.Arguments.Length == 0) return named;
            return named.MakeGenericType(Array.ConvertAll(type.Arguments, each => Resolve(each, declared)));
        }

        Type FindInLibrary(TypeName type) => Vocabulary.Find(type.Name, type.Arguments.Length);

        string Spell(TypeName type)
        {
            if (type.IsArray) return TypeName.ArrayOf(Spell(type.Element), type.Rank);
            var position = PositionOf(type.Name);
            var name = position >= 0 ? Identifier(position) : Spell(FindInLibrary(type));
            return TypeName.Generic(name, type.Arguments.Select(Spell));
        }
    }
}
