using System;
using System.Collections.Generic;
using System.Diagnostics;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Text.RegularExpressions;

namespace Castcheck
{
    /// Keeps Mono's own mcs running in a child process, because starting it takes longer than compiling a batch.
    /// The child is this same program, given `Argument`. It answers each request with one line of JSON.
    sealed class ResidentToolchain : MonoToolchain
    {
        public const string Argument = "--compiler";

        /// mcs frees little of what a compilation took, and grows slower.
        const int CompilationsPerChild = 150;

        /// The whole of the `mcs` that Mono installs. Any other command may do more, and is run as it is.
        static readonly Regex Launcher = new Regex(
            @"\A#!/bin/sh\nexec (?<runtime>\S+) \$MONO_OPTIONS (?<compiler>\S+mcs\.exe) ""\$@""\n\z");

        readonly Tool ownRuntime;
        readonly string compilerPath;
        Process child;
        int compilations;

        ResidentToolchain(IEnumerable<Assembly> references, Match launcher) : base(references)
        {
            ownRuntime = Mcs.WithCommand(launcher.Groups["runtime"].Value);
            compilerPath = launcher.Groups["compiler"].Value;
        }

        /// A crash of mcs takes all the questions with it, so that the others must be compiled again.
        public override int QuestionsAtOnce => 800;

        /// The fastest toolchain that the configured compiler allows.
        public static Toolchain IfPossible(IEnumerable<Assembly> references)
        {
            var script = Mcs.LoneProgram;
            var launcher = Launcher.Match(File.Exists(script) ? File.ReadAllText(script) : "");
            return launcher.Success ? new ResidentToolchain(references, launcher) : new MonoToolchain(references);
        }

        protected override bool RunMcs(IEnumerable<string> arguments, out string output, string folder)
        {
            if (child == null) Start();
            var request = Json.Object("folder", folder).With("arguments", Json.Array(arguments.Select(Json.Of)));
            child.StandardInput.WriteLine(request);
            var line = child.StandardOutput.ReadLine();
            // Mono prints its crash reports on standard output.
            var hasAnswered = line != null && line.StartsWith("{\"", StringComparison.Ordinal);
            if (!hasAnswered || ++compilations >= CompilationsPerChild) Stop();
            // A crash that takes the process down counts only if it does so to a fresh compiler too.
            if (!hasAnswered) return base.RunMcs(arguments, out output, folder);
            var reply = JsonParser.Parse(line);
            output = reply["output"].Text;
            return reply.Flag("succeeded");
        }

        void Start()
        {
            child = ownRuntime.Start(new[] { typeof(ResidentToolchain).Assembly.Location, Argument, compilerPath });
            child.BeginErrorReadLine();
            compilations = 0;
        }

        void Stop()
        {
            child.StandardInput.Close();
            child.StandardOutput.ReadToEnd();
            child.WaitForExit();
            child.Dispose();
            child = null;
        }

        /// The whole of the child's `Main`.
        public static int Serve(string compilerPath)
        {
            var entryPoint = Assembly.LoadFrom(compilerPath).GetType("Mono.CSharp.CompilerCallableEntryPoint", true);
            var compile = (Func<string[], TextWriter, bool>)Delegate.CreateDelegate(
                typeof(Func<string[], TextWriter, bool>), entryPoint, "InvokeCompiler");
            for (var line = Console.ReadLine(); line != null; line = Console.ReadLine())
                Console.WriteLine(Answer(JsonParser.Parse(line), compile));
            return 0;
        }

        static Json Answer(Json request, Func<string[], TextWriter, bool> compile)
        {
            Environment.CurrentDirectory = request["folder"].Text;
            var output = new StringWriter();
            var succeeded = false;
            try
            {
                succeeded = compile(request["arguments"].Items.Select(each => each.Text).ToArray(), output);
            }
            catch (Exception crash) when (!(crash.GetBaseException() is StackOverflowException))
            {
                output.WriteLine(crash);
            }
            // The folder is about to be removed.
            Environment.CurrentDirectory = Path.GetTempPath();
            return Json.Object("succeeded", Json.Of(succeeded)).With("output", output.ToString());
        }
    }
}
