using System;
using MoonSharp.Interpreter;

namespace Castcheck
{
    /// The CLR side of each site: an object whose members all have the type under test.
    public abstract class Host
    {
        /// What a getter gives to the script, and what a method or a setter last received from it.
        public static object Given, Received;

        internal static Host Of(Type type) =>
            (Host)Activator.CreateInstance(typeof(Host<>).MakeGenericType(type));

        /// An object as userdata, so that a script can reach its members.
        internal static DynValue Expose(object host)
        {
            Register(host.GetType());
            return UserData.Create(host);
        }

        internal static void Register(Type type)
        {
            if (!UserData.IsTypeRegistered(type)) UserData.RegisterType(type);
        }

        internal abstract object ToObject(DynValue value);
    }

    public sealed class Host<T> : Host
    {
        public T Value
        {
            get { return (T)Given; }
            set { Received = value; }
        }

        public T Give() => Value;
        public void Take(T x) => Value = x;

        /// The generic form, as `ToObject(Type)` leaves an enum as a bare integer.
        internal override object ToObject(DynValue value) => value.ToObject<T>();
    }
}
