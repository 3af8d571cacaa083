using System;
using System.Collections.Generic;
using System.Diagnostics;
using System.IO;
using System.Linq;

namespace Castcheck
{
    /// Runs jobs in a worker process, and replaces the worker when it crashes or grows old.
    sealed class Supervisor : IDisposable
    {
        /// A process cannot unload generated code, so ending it is what keeps memory flat.
        const int BatchesPerWorker = 16;

        readonly Toolchain toolchain;
        readonly string[] arguments;
        Process worker;
        int batchesRun, jobsRun;

        /// A worker gets this program's own `arguments`, which may say where the engine is.
        public Supervisor(Toolchain toolchain, string[] arguments)
        {
            this.toolchain = toolchain;
            this.arguments = arguments;
        }

        /// The answers, in order, as JSON text.
        public List<string> Run(List<string> jobs, Scratch scratch)
        {
            var answers = new List<string>();
            var file = scratch.NewFile(".jsonl");
            while (answers.Count < jobs.Count)
            {
                Prepare();
                File.WriteAllLines(file, jobs.Skip(answers.Count));
                // As JSON, which is ASCII: the locale may have no way to write the path.
                worker.StandardInput.WriteLine(Json.Of(file));
                Collect(answers, jobs.Count);
            }
            if (++batchesRun >= BatchesPerWorker || jobsRun >= toolchain.JobsPerWorker) Dispose();
            return answers;
        }

        public void Dispose()
        {
            if (worker == null) return;
            worker.StandardInput.Close();
            worker.WaitForExit();
            worker.Dispose();
            worker = null;
        }

        /// Starts a worker, unless one is waiting.
        public void Prepare()
        {
            if (worker != null) return;
            var program = new[] { typeof(Worker).Assembly.Location };
            worker = toolchain.Runtime.Start(program.Concat(arguments).Concat(new[] { Worker.Argument }));
            worker.ErrorDataReceived += (sender, line) =>
            {
                if (line.Data != null) Console.Error.WriteLine(line.Data);
            };
            worker.BeginErrorReadLine();
            batchesRun = jobsRun = 0;
            for (string line = null; line != Worker.Ready;)
            {
                line = worker.StandardOutput.ReadLine();
                if (line == null) throw new InvalidOperationException("the worker process did not start");
            }
        }

        /// Reads answers until there are `total`, or the worker dies.
        void Collect(List<string> answers, int total)
        {
            while (answers.Count < total)
            {
                var line = worker.StandardOutput.ReadLine();
                if (line == null)
                {
                    // An earlier job may have done the damage: only a fresh worker's first job is blamed.
                    if (jobsRun == 0) answers.Add(Answer.Other("the runtime crashed").ToString());
                    Dispose();
                    return;
                }
                // Mono prints its crash reports on standard output.
                if (!line.StartsWith("{\"", StringComparison.Ordinal)) continue;
                answers.Add(line);
                jobsRun++;
            }
        }
    }
}
