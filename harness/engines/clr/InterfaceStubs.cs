using System;
using System.Collections;
using System.Linq;
using System.Reflection;

namespace Castcheck
{
    /// Writes the members that let a declared type implement a library interface.
    /// Engines do call some of them, so they act as an empty collection that prints as its label.
    static class InterfaceStubs
    {
        public const string NeverCalled = "{ throw new global::System.NotSupportedException(); }";

        public static string For(Type contract)
        {
            var methods = contract.GetMethods().Where(method => !method.IsSpecialName);
            return string.Concat(methods.Select(Method).Concat(contract.GetProperties().Select(Property)));
        }

        static string Method(MethodInfo method)
        {
            var parameters = method.GetParameters();
            var body = parameters.Any(parameter => parameter.IsOut) ? NeverCalled : Body(method.ReturnType);
            return $"{Prefix(method, method.ReturnType)}{method.Name}({List(parameters)}) {body} ";
        }

        static string Property(PropertyInfo property)
        {
            var indices = property.GetIndexParameters();
            var name = indices.Any() ? $"this[{List(indices)}]" : property.Name;
            var accessors = $"get {Body(property.PropertyType)}{(property.CanWrite ? " set { }" : "")}";
            return $"{Prefix(property, property.PropertyType)}{name} {{ {accessors} }} ";
        }

        static string Prefix(MemberInfo member, Type result) =>
            $"{World.Spell(result)} {World.Spell(member.DeclaringType)}.";

        static string List(ParameterInfo[] parameters) => string.Join(", ", parameters.Select(Parameter));

        static string Parameter(ParameterInfo parameter, int position)
        {
            var type = parameter.ParameterType;
            var spelled = type.IsByRef ? "out " + World.Spell(type.GetElementType()) : World.Spell(type);
            return $"{spelled} p{position}";
        }

        static string Body(Type result)
        {
            if (result == typeof(void)) return "{ }";
            if (result == typeof(IDictionaryEnumerator))
                return $"{{ return new {World.Spell(typeof(Hashtable))}().GetEnumerator(); }}";
            if (typeof(IEnumerator).IsAssignableFrom(result)) return "{ yield break; }";
            if (result == typeof(string)) return "{ return ToString(); }";
            if (result == typeof(TypeCode)) return $"{{ return {World.Spell(result)}.Object; }}";
            return $"{{ return default({World.Spell(result)}); }}";
        }
    }
}
