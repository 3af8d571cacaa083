using System;
using System.Collections.Generic;
using System.ComponentModel;
using System.Diagnostics;
using System.Linq;
using System.Text;

namespace Castcheck
{
    /// The compiler or the runtime, under the command that the environment gives, a word a line.
    sealed class Tool
    {
        readonly string[] command;
        readonly Dictionary<string, string> environment;

        /// The tool is started with `environment` added to this process's own.
        public Tool(string variable, string usual, Dictionary<string, string> environment = null)
        {
            this.environment = environment ?? new Dictionary<string, string>();
            var setting = Environment.GetEnvironmentVariable(variable) ?? "";
            var words = setting.Split(new[] { '\n' }, StringSplitOptions.RemoveEmptyEntries);
            command = words.Any() ? words : new[] { usual };
        }

        Tool(string[] command, Dictionary<string, string> environment)
        {
            this.command = command;
            this.environment = environment;
        }

        /// The program, unless the command gives it arguments.
        public string LoneProgram => command.Length == 1 ? command[0] : null;

        /// Another program, with the same environment.
        public Tool WithCommand(string program) => new Tool(new[] { program }, environment);

        /// Starts the tool with all three standard streams piped.
        public Process Start(IEnumerable<string> arguments, string folder = "")
        {
            var line = string.Join(" ", command.Skip(1).Concat(arguments).Select(Quote));
            var start = new ProcessStartInfo(command[0], line)
            {
                WorkingDirectory = folder,
                UseShellExecute = false,
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                StandardOutputEncoding = Encoding.UTF8,
            };
            foreach (var setting in environment) start.EnvironmentVariables[setting.Key] = setting.Value;
            try
            {
                return Process.Start(start);
            }
            catch (Win32Exception failure)
            {
                throw new InvalidOperationException($"cannot run `{command[0]}`: {failure.Message}");
            }
        }

        /// Runs the tool to its end and says whether it succeeded. `output` gets both of its streams.
        public bool Run(IEnumerable<string> arguments, out string output, string folder = "")
        {
            using (var process = Start(arguments, folder))
            {
                process.StandardInput.Close();
                var ordinary = process.StandardOutput.ReadToEndAsync();
                output = process.StandardError.ReadToEnd() + ordinary.Result;
                process.WaitForExit();
                return process.ExitCode == 0;
            }
        }

        static string Quote(string word) => $"\"{word.Replace("\\", "\\\\").Replace("\"", "\\\"")}\"";
    }
}
