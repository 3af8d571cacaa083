using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Text.RegularExpressions;

namespace Castcheck
{
    /// Mono's compiler and its runtime.
    class MonoToolchain : Toolchain
    {
        static readonly Regex LocatedError = new Regex(@"\.cs\((\d+),\d+\+?\): error (CS\d+): (.*)");

        /// An exception that escapes from mcs names the member that was being compiled.
        static readonly Regex LocatedCrash = new Regex(@"InternalErrorException: .*?\.cs\((\d+),\d+");

        /// Where in the batch a crash happened, which must not show in an answer.
        static readonly Regex Place = new Regex(@"\S+\.cs\(\d+,\d+\+?\): ");

        /// After one of these the parser may be lost, and complain of lines that are sound.
        static readonly string[] SyntaxErrors = { "CS1519", "CS1525" };

        static readonly string[] Options =
            { "-target:library", "-noconfig", "-warn:0", "-langversion:latest" };

        static readonly Dictionary<string, string> Settings = new Dictionary<string, string>
        {
            // Crashes are expected here: they should be quick and leave no files behind.
            ["MONO_CRASH_NOFILE"] = "1",
            ["MONO_DEBUG"] = "no-gdb-backtrace",
            // Both tools allocate heavily, so collecting seldom pays.
            ["MONO_GC_PARAMS"] = "nursery-size=32m",
        };

        public static readonly Tool Mcs = new Tool("CASTCHECK_MCS", "mcs", Settings);

        readonly List<Assembly> references;

        public MonoToolchain(IEnumerable<Assembly> references)
        {
            this.references = references.Where(assembly => assembly != typeof(object).Assembly).ToList();
        }

        public override Tool Runtime { get; } = new Tool("CASTCHECK_MONO", "mono", Settings);

        /// Mono slows down as it loads more generic types.
        public override int JobsPerWorker => 7000;

        /// The compiler runs in the scratch folder and is given no other path: it takes a comma for syntax.
        public override CompilerReport Build(string source, Scratch scratch)
        {
            string file = scratch.NewFile(".cs"), assembly = scratch.NewFile(".dll"), output;
            File.WriteAllText(file, source);
            var arguments = Options
                .Concat(references.Select(each => "-r:" + PathOf(each, scratch)))
                .Concat(new[] { "-out:" + Path.GetFileName(assembly), Path.GetFileName(file) });
            var succeeded = RunMcs(arguments, out output, scratch.Folder) && File.Exists(assembly);
            return succeeded ? new CompilerReport { Assembly = assembly } : ReadErrors(output);
        }

        protected virtual bool RunMcs(IEnumerable<string> arguments, out string output, string folder) =>
            Mcs.Run(arguments, out output, folder);

        static string PathOf(Assembly assembly, Scratch scratch) =>
            assembly.GlobalAssemblyCache ? assembly.Location : scratch.Adopt(assembly.Location);

        static CompilerReport ReadErrors(string output)
        {
            var report = new CompilerReport { Failure = output };
            foreach (var line in output.Split('\n'))
            {
                var error = LocatedError.Match(line);
                var located = error.Success ? error : LocatedCrash.Match(line);
                if (!located.Success) continue;
                var diagnostic = error.Success
                    ? new Diagnostic(error.Groups[2].Value, () => Place.Replace(error.Groups[3].Value, ""))
                    : Diagnostic.Crash(line);
                report.Add(int.Parse(located.Groups[1].Value) - 1, diagnostic);
                if (SyntaxErrors.Contains(diagnostic.Code)) break;
            }
            return report;
        }
    }
}
