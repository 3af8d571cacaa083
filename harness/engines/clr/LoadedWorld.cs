using System;
using System.Collections.Generic;
using System.Linq;

namespace Castcheck
{
    /// A world after compiling: names to run-time types, and back.
    sealed class LoadedWorld
    {
        public readonly World World;

        readonly Func<string, Type> findGenerated;
        readonly string probeName;
        readonly List<Type> declared;

        public LoadedWorld(World world, Func<string, Type> findGenerated, string probeName)
        {
            World = world;
            this.findGenerated = findGenerated;
            this.probeName = probeName;
            declared = world.Declarations.Select((type, i) => findGenerated(World.Identifier(i))).ToList();
        }

        /// The class compiled from `Adapter.ProbeFor`, or null.
        public Type Probe => probeName == null ? null : findGenerated(probeName);

        public bool Declares(Type type) => declared.Contains(type);

        public Type Resolve(string name) => World.Resolve(TypeName.Parse(name), i => declared[i]);

        public string NameOf(Type type)
        {
            if (Declares(type)) return World.Declarations[declared.IndexOf(type)]["name"].Text;
            if (type.IsArray) return TypeName.ArrayOf(NameOf(type.GetElementType()), type.GetArrayRank());
            if (!type.IsGenericType) return World.Vocabulary.NameOf(type);
            var name = World.Vocabulary.NameOf(type.GetGenericTypeDefinition());
            var arguments = type.GenericTypeArguments.Select(NameOf);
            return name == TypeName.Nullable ? arguments.Single() + name : TypeName.Generic(name, arguments);
        }

        /// A new instance of a declared class, struct or delegate type.
        public object Instantiate(Type type)
        {
            if (!type.IsSubclassOf(typeof(Delegate))) return Activator.CreateInstance(type);
            var targetClass = findGenerated(type.Name + WorldSource.DelegateTargetSuffix);
            var target = Activator.CreateInstance(targetClass);
            return Delegate.CreateDelegate(type, target, WorldSource.DelegateTargetMethod);
        }
    }
}
