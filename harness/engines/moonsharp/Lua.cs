using System;
using MoonSharp.Interpreter;

namespace Castcheck
{
    /// A script, and the Lua side of each site. A script is costly to make, so questions share one.
    sealed class Lua
    {
        public readonly Script Script = new Script(CoreModules.None);

        readonly Cache<string, DynValue> functions = new Cache<string, DynValue>();
        bool interrupted;

        /// This script, unless a CLR exception has passed through it and left frames on its stacks.
        public Lua OrFresh() => interrupted ? new Lua() : this;

        /// Compiles a function as part of the set-up, and returns the call to it.
        public Func<DynValue> Call(string function, params object[] arguments)
        {
            var compiled = functions.Get(function, () => Script.DoString("return " + function));
            return () =>
            {
                try
                {
                    return Script.Call(compiled, arguments);
                }
                catch (Exception thrown) when (!(thrown is ScriptRuntimeException))
                {
                    interrupted = true;
                    throw;
                }
            };
        }

        public Closure NewClosure() => Call("function() return function() end end")().Function;

        public Coroutine NewThread() => Script.CreateCoroutine(NewClosure()).Coroutine;
    }
}
