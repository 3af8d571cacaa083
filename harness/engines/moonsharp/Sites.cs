using System;
using MoonSharp.Interpreter;

namespace Castcheck
{
    /// Sets up the place where a question's conversion happens.
    sealed class Sites
    {
        const string Key = "key";

        readonly Question question;
        readonly ClrValues values;
        readonly Lua lua;

        public Sites(Question question, ClrValues values, Lua lua)
        {
            this.question = question;
            this.values = values;
            this.lua = lua;
        }

        /// The conversion, ready to run. Describing its result is part of it, since an iterator
        /// converts its elements only as they are read.
        public Func<Json> Conversion()
        {
            if (question.Default != null && question.SiteOr(null) != "parameter")
                throw new UnsupportedException("only a parameter has a default");
            if (question.Mode == "to-script")
            {
                var toScript = ToScript();
                return () => values.Script.Write(toScript());
            }
            if (question.Mode != "default" && question.Mode != "constrained") throw question.Unknown("mode");
            var source = values.Script.Read(question.Value);
            var toClr = question.Mode == "default" ? ByDefault(source) : Constrained(source);
            return () => values.Write(toClr(), typeof(object));
        }

        Func<DynValue> ToScript()
        {
            var from = question.From == "null" ? typeof(object) : values.Types.Resolve(question.From);
            var source = Host.Given = values.Read(question.Value, from);
            switch (question.SiteOr("from-object"))
            {
                case "from-object": return () => DynValue.FromObject(lua.Script, source);
                case "return":
                    return lua.Call("function(host) return host.Give() end", Host.Expose(Host.Of(from)));
                case "property-get":
                    return lua.Call("function(host) return host.Value end", Host.Expose(Host.Of(from)));
                case "object-overload":
                    // In an array of its own, lest an array or null be taken for the argument list.
                    return lua.Call("function(...) return ... end", new[] { source });
                case "table-set":
                    var table = new Table(lua.Script);
                    return () =>
                    {
                        table[Key] = source;
                        return table.Get(Key);
                    };
                default: throw question.Unknown("site");
            }
        }

        Func<object> ByDefault(DynValue source)
        {
            switch (question.SiteOr("to-object"))
            {
                case "to-object": return () => source.ToObject();
                case "table-get":
                    var table = new Table(lua.Script);
                    table.Set(Key, source);
                    return () => table[Key];
                default: throw question.Unknown("site");
            }
        }

        Func<object> Constrained(DynValue source)
        {
            var host = Host.Of(values.Types.Resolve(question.To));
            switch (question.SiteOr("to-object"))
            {
                case "to-object": return () => host.ToObject(source);
                case "property-set": return Deliver("host.Value = x", host, source);
                case "parameter":
                    var callee =
                        question.Default == null ? host : Activator.CreateInstance(values.Types.Probe);
                    return Deliver(source.IsVoid() ? "host.Take()" : "host.Take(x)", callee, source);
                default: throw question.Unknown("site");
            }
        }

        /// Runs a statement that hands `x` to `host`, and gives what the host received.
        Func<object> Deliver(string statement, object host, DynValue source)
        {
            var call = lua.Call($"function(host, x) {statement} end", Host.Expose(host), source);
            return () =>
            {
                call();
                return Host.Received;
            };
        }
    }
}
