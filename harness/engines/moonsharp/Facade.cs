using System;
using System.Linq;
using System.Reflection;
using System.Reflection.Emit;

namespace Castcheck
{
    /// Hides a collection behind one interface, so that the engine cannot find a richer one on it.
    static class Facade
    {
        const string Name = "Facades", InnerField = "Inner";

        const MethodAttributes ExplicitImplementation =
            MethodAttributes.Private | MethodAttributes.Virtual | MethodAttributes.Final
            | MethodAttributes.NewSlot | MethodAttributes.HideBySig;

        static readonly ModuleBuilder Module = AssemblyBuilder
            .DefineDynamicAssembly(new AssemblyName(Name), AssemblyBuilderAccess.Run)
            .DefineDynamicModule(Name);

        static readonly Cache<Type, Type> Classes = new Cache<Type, Type>();

        public static object Over(object inner, Type contract)
        {
            var type = Classes.Get(contract, () => Define(contract));
            var facade = Activator.CreateInstance(type);
            type.GetField(InnerField).SetValue(facade, inner);
            return facade;
        }

        static Type Define(Type contract)
        {
            var type = Module.DefineType("Facade" + Classes.Count, TypeAttributes.Public);
            var inner = type.DefineField(InnerField, contract, FieldAttributes.Public);
            foreach (var implemented in contract.GetInterfaces().Concat(new[] { contract }))
            {
                type.AddInterfaceImplementation(implemented);
                foreach (var method in implemented.GetMethods()) Forward(type, inner, method);
            }
            return type.CreateType();
        }

        static void Forward(TypeBuilder type, FieldInfo inner, MethodInfo method)
        {
            var parameters = Array.ConvertAll(method.GetParameters(), parameter => parameter.ParameterType);
            var name = $"{method.DeclaringType.Name}.{method.Name}";
            var forwarder = type.DefineMethod(name, ExplicitImplementation, method.ReturnType, parameters);
            var code = forwarder.GetILGenerator();
            code.Emit(OpCodes.Ldarg_0);
            code.Emit(OpCodes.Ldfld, inner);
            for (short position = 1; position <= parameters.Length; position++)
                code.Emit(OpCodes.Ldarg, position);
            code.Emit(OpCodes.Callvirt, method);
            code.Emit(OpCodes.Ret);
            type.DefineMethodOverride(forwarder, method);
        }
    }
}
