namespace Castcheck
{
    /// An error from the compiler.
    sealed class Diagnostic
    {
        /// The code under which mcs reports its own failures; also given to a crash that has no code.
        public const string InternalError = "CS0584";

        public readonly string Code, Message;

        public Diagnostic(string code, string message)
        {
            Code = code;
            Message = message;
        }

        public bool IsCrash => Code == InternalError || Code == "CS0589";

        public override string ToString() => $"{Code}: {Message}";
    }
}
