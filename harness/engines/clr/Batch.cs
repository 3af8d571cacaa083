using System;
using System.Collections.Generic;
using System.Linq;

namespace Castcheck
{
    /// Takes a batch of questions through the compiler and a worker.
    /// Each distinct world and probe is compiled once, however many questions share it.
    sealed class Batch
    {
        sealed class Entry
        {
            public Question Question;
            public Unit Unit;
            public string Answer;

            public bool NeedsCompiler => Answer == null && (Unit.World != null || Question.Types.Any());
        }

        readonly Adapter adapter;
        readonly Cache<string, Unit> worldsByTypes = new Cache<string, Unit>();
        readonly Cache<string, Unit> worldsBySource = new Cache<string, Unit>();
        readonly Cache<string, Unit> probes = new Cache<string, Unit>();

        Batch(Adapter adapter) { this.adapter = adapter; }

        /// The answers, in order, as JSON text.
        public static List<string> Answers(
            List<Json> questions, Adapter adapter, Toolchain toolchain, Supervisor supervisor)
        {
            var batch = new Batch(adapter);
            var entries = questions.ConvertAll(batch.Plan);
            using (var scratch = new Scratch())
            {
                // Their errors are common and hide all others, so they would cost the whole batch a pass.
                var declarations = entries.FindAll(entry => entry.Question?.Ask == "declare");
                batch.Compile(declarations, source => toolchain.Check(source, scratch));
                foreach (var part in Parts(entries, toolchain.QuestionsAtOnce))
                {
                    // Code is made only for the questions that checking it leaves open.
                    batch.Compile(part, source => toolchain.Check(source, scratch));
                    batch.Compile(part, source => toolchain.Build(source, scratch));
                }

                var open = entries.FindAll(entry => entry.Answer == null);
                var jobs = open.ConvertAll(entry => Worker.Job(entry.Question, entry.Unit));
                var answers = supervisor.Run(jobs, scratch);
                for (var i = 0; i < open.Count; i++) open[i].Answer = answers[i];
            }
            return entries.ConvertAll(entry => entry.Answer);
        }

        static IEnumerable<List<Entry>> Parts(List<Entry> entries, int size)
        {
            for (var start = 0; start < entries.Count; start += size)
                yield return entries.GetRange(start, Math.Min(size, entries.Count - start));
        }

        void Compile(List<Entry> entries, Func<string, CompilerReport> step)
        {
            var compiled = entries.FindAll(entry => entry.NeedsCompiler);
            new Compiler(step).Compile(compiled.Select(entry => entry.Unit));
            foreach (var entry in compiled)
                entry.Answer = adapter.AnswerFromCompiler(entry.Question, entry.Unit)?.ToString();
        }

        Entry Plan(Json json)
        {
            var question = new Question(json);
            try
            {
                if (!adapter.Dialects.Contains(question.Dialect)) throw question.Unknown("dialect");
                return new Entry { Question = question, Unit = UnitFor(question) };
            }
            catch (Exception failure)
            {
                return new Entry { Answer = Answer.Unsupported(failure).ToString() };
            }
        }

        Unit UnitFor(Question question)
        {
            var world = new World(question, adapter.Vocabulary);
            var declarations = worldsByTypes.Get(Json.Array(question.Types).ToString(), () => UnitFor(world));
            var members = adapter.ProbeFor(question, world);
            if (members == null) return declarations;
            return probes.Get(
                $"{declarations.Prefix} {members}",
                () => new Unit(declarations, adapter.ProbeModifiers, "Probe" + probes.Count, members));
        }

        Unit UnitFor(World world)
        {
            var source = WorldSource.Of(world);
            return worldsBySource.Get(source, () => new Unit(source));
        }
    }
}
