using System.Collections.Generic;

namespace Castcheck
{
    /// A C# compiler, and the runtime that runs both this program and what the compiler makes.
    abstract class Toolchain
    {
        /// The command that runs an assembly.
        public abstract Tool Runtime { get; }

        /// How many questions to compile together. The slower a compiler starts, the more.
        public virtual int QuestionsAtOnce => int.MaxValue;

        /// After so many, the process that runs them is replaced.
        public virtual int JobsPerWorker => 20000;

        /// Finds the errors in a source file. A compiler that cannot stop there makes the assembly too.
        public virtual CompilerReport Check(string source, Scratch scratch) => Build(source, scratch);

        /// Compiles a source file into an assembly in the scratch folder.
        public abstract CompilerReport Build(string source, Scratch scratch);
    }

    /// What one run of a compiler came to. It succeeded if there is neither an error nor a `Failure`.
    sealed class CompilerReport
    {
        /// The path of the assembly, if one was made.
        public string Assembly;

        /// The first error on each line, by its number from 0.
        public readonly Dictionary<int, Diagnostic> Errors = new Dictionary<int, Diagnostic>();

        /// Whether a line without an error is known to be legal. Otherwise errors may have hidden others.
        public bool IsComplete { get; set; }

        /// What the compiler said when it failed, for when no error has a place.
        public string Failure;

        public void Add(int line, Diagnostic error)
        {
            if (!Errors.ContainsKey(line)) Errors[line] = error;
        }
    }
}
