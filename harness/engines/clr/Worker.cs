using System;
using System.IO;
using System.Reflection;

namespace Castcheck
{
    /// The process in which the engine and the generated code run: this same program, given `Argument`.
    /// It says `Ready`, then reads paths of files that hold a job a line. For each job it says `Staged`
    /// when the set-up is done, so that a crash can be blamed on the right party, and then the answer.
    static class Worker
    {
        public const string Argument = "--worker", Ready = "ready", Staged = "staged";

        static readonly Cache<string, Assembly> Assemblies = new Cache<string, Assembly>();

        /// A question, with where to find the code that was compiled for it.
        public static string Job(Question question, Unit unit) =>
            Json.Object("question", question.Json)
                .With("assembly", unit.Assembly)
                .With("prefix", unit.Prefix)
                .With("probe", unit.ClassName)
                .ToString();

        public static void Serve(Adapter adapter, TextReader input, TextWriter output)
        {
            adapter.StartEngine();
            output.WriteLine(Ready);
            for (var path = input.ReadLine(); path != null; path = input.ReadLine())
                foreach (var job in File.ReadLines(path))
                    output.WriteLine(Run(JsonParser.Parse(job), adapter, output));
        }

        static Json Run(Json job, Adapter adapter, TextWriter output)
        {
            try
            {
                var question = new Question(job["question"]);
                var types = new LoadedWorld(
                    new World(question, adapter.Vocabulary),
                    name => FindGenerated(job, name),
                    job["probe"].IsNull ? null : job["probe"].Text);
                var askEngine = adapter.Stage(question, types);
                output.WriteLine(Staged);
                return askEngine();
            }
            catch (Exception failure)
            {
                return Answer.Unsupported(failure);
            }
        }

        static Type FindGenerated(Json job, string identifier)
        {
            var path = job["assembly"].Text;
            var name = identifier.Replace(Unit.PrefixMark, job["prefix"].Text);
            var assembly = Assemblies.Get(path, () => Assembly.LoadFrom(path));
            return assembly.GetType($"{Unit.Namespace}.{name}", true);
        }
    }
}
