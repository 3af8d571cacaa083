using System;
using System.Collections.Generic;
using System.Linq;
using Microsoft.JScript;

namespace Castcheck
{
    /// Adds JScript's arrays, functions and two kinds of nothing to the common forms.
    /// In an `object` slot `null` is `DBNull` and `undefined` is the null reference;
    /// any other slot has only the null reference, and there it is `null`.
    sealed class JScriptValues : Values
    {
        const string Undefined = "undefined";

        readonly ArrayConstructor arrays;
        readonly Dictionary<object, Json> functions = new Dictionary<object, Json>();

        public JScriptValues(LoadedWorld types, ArrayConstructor arrays) : base(types)
        {
            this.arrays = arrays;
        }

        public override object Read(Json value, Type slot)
        {
            if (value.Is(Undefined)) return base.Read(Json.Null, slot);
            if (value.IsNull) return slot == typeof(object) ? DBNull.Value : base.Read(value, slot);
            if (value.Tag != "Function") return base.Read(value, slot);
            var function = Functions.Compile(value.Payload, Types);
            functions[function] = value;
            return function;
        }

        public override Json Write(object value, Type slot)
        {
            if (value == null && slot == typeof(object)) return Json.Of(Undefined);
            if (value is DBNull) return Json.Null;
            if (value is ArrayObject) return Json.Object("Array", Json.Array(Elements((ArrayObject)value)));
            if (value is ScriptFunction && functions.ContainsKey(value)) return functions[value];
            return base.Write(value, slot);
        }

        /// `ConstructArray`, since the ordinary constructor takes a lone number for a length.
        protected override object Build(Type type, Json payload) =>
            type == typeof(ArrayObject)
                ? arrays.ConstructArray((object[])BuildArray(typeof(object), 1, payload))
                : base.Build(type, payload);

        /// A delegate that the question did not make is one that the engine made from a function.
        protected override Json Describe(object value) =>
            value is Delegate ? Json.Of(Labels.Of(value, "function")) : base.Describe(value);

        IEnumerable<Json> Elements(ArrayObject array) =>
            Enumerable.Range(0, System.Convert.ToInt32(array.length))
                .Select(index => Write(array[index], typeof(object)));
    }
}
