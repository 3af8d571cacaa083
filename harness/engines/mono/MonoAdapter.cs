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
            var declares = question.Ask == "declare";
            var error = declares ? unit.World.Error : unit.Error;
            var isAnswer = declares
                ? error != null
                : unit.World.Error == null && (error.IsCrash || Refusals.Contains(error.Code));
            if (!isAnswer) return base.AnswerFromCompiler(question, unit);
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
            var parameters = method.GetParameters();
            var sources = Array.ConvertAll(parameters, each => values.Read(question.Value, each.ParameterType));
            var betweenReferences =
                !method.ReturnType.IsValueType && parameters.Any(each => !each.ParameterType.IsValueType);
            return () => trial.Run(() =>
            {
                var result = method.Invoke(null, sources);
                // Arrays, strings and boxes carry no label that would give a copy away.
                if (betweenReferences && !trial.OperatorRan && result != null && result != sources[0])
                    throw new ReferenceNotPreservedException();
                return values.Write(result, method.ReturnType);
            });
        }

        sealed class ReferenceNotPreservedException : Exception { }
    }
}
