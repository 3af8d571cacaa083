using System;
using System.Collections.Generic;

namespace Castcheck
{
    /// Makes the value for each key once.
    sealed class Cache<TKey, TValue> : Dictionary<TKey, TValue>
    {
        public TValue Get(TKey key, Func<TValue> make)
        {
            TValue value;
            if (!TryGetValue(key, out value)) this[key] = value = make();
            return value;
        }
    }
}
