using System;
using System.Linq;
using System.Text.RegularExpressions;

namespace Castcheck
{
    /// C#, as mcs compiles it and Mono runs it.
    sealed class MonoAdapter : CSharpAdapter
    {
        static int Main(string[] arguments) =>
            arguments.FirstOrDefault() == ResidentToolchain.Argument
                ? ResidentToolchain.Serve(arguments[1])
                : Plugin.Run(() => new MonoAdapter(), arguments);

        public override string Name => "mono";

        public override Toolchain NewToolchain() => ResidentToolchain.IfPossible(References);

        public override string EngineVersion()
        {
            string output;
            var succeeded = MonoToolchain.Mcs.Run(new[] { "--version" }, out output);
            var version = Regex.Match(output, @"\d+(\.\d+)+");
            if (succeeded && version.Success) return version.Value;
            throw new InvalidOperationException($"the compiler does not give its version:\n{output}");
        }
    }
}
