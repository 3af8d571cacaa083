using System;
using System.Linq;
using System.Text.RegularExpressions;

namespace Castcheck
{
    /// C#, as mcs compiles it and Mono runs it.
    sealed class MonoAdapter : Adapter
    {
        const string Ambiguity = "CS0457";

        /// The errors by which mcs refuses a conversion. Any other is a fault of the probe.
        static readonly string[] Refusals =
        {
            "CS0029", "CS0030", "CS0031", "CS0037", "CS0221", "CS0266", "CS0664", "CS1502", "CS1503",
            Ambiguity,
        };

        static int Main(string[] arguments) => Plugin.Run(() => new MonoAdapter(), arguments);

        public override string Name => "mono";
        public override string Dialect => "csharp";
        public override Vocabulary Vocabulary { get; } = new Vocabulary();

        public override string EngineVersion()
        {
            string output;
            var succeeded = Tool.Compiler.Run(new[] { "--version" }, out output);
            var version = Regex.Match(output, @"\d+(\.\d+)+");
            if (succeeded && version.Success) return version.Value;
            throw new InvalidOperationException($"the compiler does not give its version:\n{output}");
        }

        public override string ProbeFor(Question question, World world)
        {
            // An empty probe has the declarations compiled even when there are none.
            if (question.Ask == "declare") return "";
            if (question.Ask != "allows" && question.Ask != "convert") throw question.Unknown("ask");
            return ConversionSource.Of(question, world);
        }

        public override Json AnswerFromCompiler(Question question, Unit unit)
        {
            var converts = question.Ask == "convert";
            if (!unit.HasFailed) return converts ? null : Answer.Allowed(true);
            var error = ErrorUnderTest(question, unit);
            if (error == null) return base.AnswerFromCompiler(question, unit);
            if (error.IsCrash) return Answer.Other(error.ToString());
            var refusal = converts
                ? Answer.Error(error.Code == Ambiguity ? "ambiguous" : "rejected")
                : Answer.Allowed(false);
            return refusal.With("detail", error.Code);
        }

        public override Func<Json> Stage(Question question, LoadedWorld types)
        {
            var values = new Values(types);
            var trial = new Trial(values);
            var method = types.Probe.GetMethod(ConversionSource.Method);
            var slots = Array.ConvertAll(method.GetParameters(), parameter => parameter.ParameterType);
            var sources = Array.ConvertAll(slots, slot => values.Read(question.Value, slot));
            var betweenReferences = !method.ReturnType.IsValueType && slots.Any(slot => !slot.IsValueType);
            return () => trial.Run(() =>
            {
                var result = method.Invoke(null, sources);
                // Arrays, strings and boxes carry no label that would give a copy away.
                if (betweenReferences && !trial.OperatorRan && !ReferenceEquals(result, sources[0]))
                    throw new ReferenceNotPreservedException();
                return values.Write(result, method.ReturnType);
            });
        }

        /// The error that answers the question, or null when the failure lies in the set-up.
        static Diagnostic ErrorUnderTest(Question question, Unit probe)
        {
            if (question.Ask == "declare") return probe.World.Error;
            if (probe.World.Error != null) return null;
            return probe.Error.IsCrash || Refusals.Contains(probe.Error.Code) ? probe.Error : null;
        }

        sealed class ReferenceNotPreservedException : Exception { }
    }
}
