using System.Linq;
using System.Security.Cryptography;
using System.Text;

namespace Castcheck
{
    /// One line of generated C#, so that a diagnostic's line number says whom it concerns.
    /// It is a world's declarations, or a probe: a class that a question needs beside them.
    sealed class Unit
    {
        public readonly string Namespace;
        public readonly string Source;

        /// For a probe: its class, and the world that it uses. Both are null for a world.
        public readonly string ClassName;
        public readonly Unit World;

        /// The outcome of compiling: the path of the assembly that holds it, or the error that it caused.
        public string Assembly;
        public Diagnostic Error;

        /// A world. Its namespace depends on nothing else in the batch, as type names can show in answers.
        public Unit(string declarations)
        {
            Namespace = "W" + Digest.Of(Encoding.UTF8.GetBytes(declarations), 16);
            Source = $"namespace {Namespace} {{ {declarations} }}";
        }

        /// A probe.
        public Unit(Unit world, string className, string members)
        {
            Namespace = world.Namespace;
            Source = $"namespace {Namespace} {{ public class {className} {{ {members} }} }}";
            ClassName = className;
            World = world;
        }

        public bool HasFailed => Error != null || World?.Error != null;
    }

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

    static class Digest
    {
        /// The first hex digits of the SHA-256.
        public static string Of(byte[] content, int digits)
        {
            using (var algorithm = new SHA256Managed())
            {
                var bytes = algorithm.ComputeHash(content).Take(digits / 2);
                return string.Concat(bytes.Select(each => each.ToString("x2")));
            }
        }
    }
}
