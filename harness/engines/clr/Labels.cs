using System;
using System.Collections.Generic;
using System.Runtime.CompilerServices;

namespace Castcheck
{
    /// The labels of a question's objects. A label is kept beside its object, by reference,
    /// and not inside it, so that a copy cannot pass for the original.
    sealed class Labels
    {
        sealed class ByReference : IEqualityComparer<object>
        {
            bool IEqualityComparer<object>.Equals(object left, object right) => ReferenceEquals(left, right);
            int IEqualityComparer<object>.GetHashCode(object value) => RuntimeHelpers.GetHashCode(value);
        }

        readonly Dictionary<object, string> labels = new Dictionary<object, string>(new ByReference());
        readonly Cache<string, object> objects = new Cache<string, object>();

        /// The one object with this type and label, made when it is first mentioned.
        public T Identify<T>(string type, string label, Func<T> make) where T : class
        {
            var value = objects.Get($"{type} {label}", make);
            labels[value] = label;
            return (T)value;
        }

        /// The label of this very object; `stranger` if the question did not make it.
        public string Of(object value, string stranger = "(not an object of the question)")
        {
            string label;
            return labels.TryGetValue(value, out label) ? label : stranger;
        }
    }
}
