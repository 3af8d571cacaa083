using System;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Text;

namespace Castcheck
{
    /// The plug-in protocol, version 1: JSON Lines on the standard streams.
    static class Plugin
    {
        const int Protocol = 1;

        /// The whole of a host's `Main`.
        public static int Run(Func<Adapter> newAdapter, string[] arguments)
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            var utf8 = new UTF8Encoding(false);
            var input = new StreamReader(Console.OpenStandardInput(), utf8);
            var output = new StreamWriter(Console.OpenStandardOutput(), utf8) { AutoFlush = true };
            // Whatever an engine prints must stay out of the protocol.
            Console.SetOut(Console.Error);
            try
            {
                if (arguments.Contains(Worker.Argument)) Worker.Serve(newAdapter(), input, output);
                else Serve(newAdapter(), arguments, input, output);
                return 0;
            }
            catch (Exception failure)
            {
                Console.Error.WriteLine($"error: {failure.GetBaseException().Message}");
                return 2;
            }
        }

        static void Serve(Adapter adapter, string[] arguments, TextReader input, TextWriter output)
        {
            var toolchain = adapter.NewToolchain();
            using (var supervisor = new Supervisor(toolchain, arguments))
            {
                for (var line = input.ReadLine(); line != null; line = input.ReadLine())
                {
                    var request = JsonParser.Parse(line);
                    if (request.Find("protocol") != null)
                    {
                        // Before the greeting, so that no question is charged with the time.
                        supervisor.Prepare();
                        output.WriteLine(Greeting(adapter));
                        continue;
                    }
                    var answers = Batch.Answers(request["questions"].Items, adapter, toolchain, supervisor);
                    output.WriteLine($"{{\"answers\":[{string.Join(",", answers)}]}}");
                }
            }
        }

        static Json Greeting(Adapter adapter)
        {
            var greeting = Json.Object("protocol", Json.Of(Protocol))
                .With("name", adapter.Name)
                .With("version", adapter.EngineVersion())
                .With("dialects", Json.Array(adapter.Dialects.Select(Json.Of)))
                .With("runtime", Runtime())
                .With("floats", "bits");
            return adapter.Supports == null ? greeting : greeting.With("supports", adapter.Supports);
        }

        static Json Runtime()
        {
            var mono = Type.GetType("Mono.Runtime")
                ?.GetMethod("GetDisplayName", BindingFlags.Static | BindingFlags.NonPublic | BindingFlags.Public);
            // Mono follows its version with the name of the build.
            var version = mono?.Invoke(null, null).ToString().Split(' ')[0] ?? Environment.Version.ToString();
            return Json.Object("name", mono == null ? "dotnet" : "mono").With("version", version);
        }
    }
}
