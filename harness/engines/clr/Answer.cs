using System;

namespace Castcheck
{
    /// The adapter cannot express the question or set it up. This says nothing about the engine.
    sealed class UnsupportedException : Exception
    {
        public UnsupportedException(string why) : base(why) { }
    }

    /// The forms that an answer takes.
    static class Answer
    {
        public static Json Allowed(bool allowed) => Json.Object("allowed", Json.Of(allowed));
        public static Json Value(Json value) => Json.Object("value", value);
        public static Json Error(string name) => Json.Object("error", name);
        public static Json Other(string detail) => Error("other").With("detail", detail);
        public static Json Unsupported(string why) => Json.Object("unsupported", why);

        public static Json Unsupported(Exception failure)
        {
            var cause = failure.GetBaseException();
            return Unsupported(
                cause is UnsupportedException ? cause.Message : $"{cause.GetType().Name}: {cause.Message}");
        }
    }
}
