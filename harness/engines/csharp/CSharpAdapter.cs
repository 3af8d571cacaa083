using System;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.CSharp.RuntimeBinder;

namespace Castcheck
{
    /// Both dialects of C#, for any compiler: each question is written as a method, compiled and called.
    abstract class CSharpAdapter : Adapter
    {
        /// The errors for having no single best conversion, method or operator.
        static readonly string[] Ambiguities = { "CS0457", "CS0121", "CS0034", "CS0035", "CS9342" };

        /// The other errors by which a compiler refuses a conversion. Any else is a fault of the probe.
        static readonly string[] Refusals =
        {
            // Of a value or a constant.
            "CS0029", "CS0030", "CS0031", "CS0037", "CS0221", "CS0266", "CS0403", "CS0664",
            // Of an argument.
            "CS1501", "CS1502", "CS1503", "CS7036",
            // Of an operand, of `as`, and of the branches of a conditional.
            "CS0019", "CS0023", "CS8310", "CS0039", "CS0077", "CS0413", "CS0172", "CS0173",
            // Of constant arithmetic, and of `var` for null.
            "CS0220", "CS0463", "CS0815",
            // Of what only a later version of the language allows.
            "CS8370", "CS8957",
            // Of a lambda.
            "CS0201", "CS1593", "CS1660", "CS1661", "CS1662", "CS1678",
            // Of a method group.
            "CS0123", "CS0407", "CS0428",
            // mcs drops some conversions without a word, and then misses the assignment or the return.
            "CS0161", "CS0165",
        };

        public override string[] Dialects { get; } = { "csharp", "csharp7" };
        public override Vocabulary Vocabulary { get; } = CSharpValues.NewVocabulary();

        /// Code that uses `dynamic` calls these two libraries.
        public override IEnumerable<Assembly> References =>
            base.References.Union(
                new[] { typeof(RuntimeBinderException).Assembly, typeof(CallSite).Assembly });

        /// It spares the compiler a constructor for each probe.
        public override string ProbeModifiers => "public static";

        public override string ProbeFor(Question question, World world)
        {
            // An empty probe has the declarations compiled even when there are none.
            if (question.Ask == "declare") return "";
            if (question.Ask == "evaluate") return ExpressionSource.Of(question, world);
            if (question.Ask != "allows" && question.Ask != "convert") throw question.Unknown("ask");
            return ConversionSource.Of(question, world);
        }

        public override Json AnswerFromCompiler(Question question, Unit unit)
        {
            var runs = question.Ask == "convert" || question.Ask == "evaluate";
            if (!unit.HasFailed) return runs ? null : Answer.Allowed(true);
            var error = ErrorUnderTest(question, unit);
            if (error == null) return base.AnswerFromCompiler(question, unit);
            if (error.IsCrash) return Answer.Other(error.ToString());
            var refusal = runs
                ? Answer.Error(Ambiguities.Contains(error.Code) ? "ambiguous" : "rejected")
                : Answer.Allowed(false);
            return refusal.With("detail", error.Code);
        }

        public override Func<Json> Stage(Question question, LoadedWorld types)
        {
            var values = new CSharpValues(types);
            var trial = new Trial(values);
            if (question.Ask == "evaluate") return StageEvaluation(question, values);
            var method = types.ProbeMethod(ConversionSource.Method);
            var slots = Array.ConvertAll(method.GetParameters(), parameter => parameter.ParameterType);
            var sources = Array.ConvertAll(slots, slot => values.Read(question.Value, slot));
            var target = types.Resolve(question.To);
            var keepsReference =
                !target.IsValueType && slots.Any() && IsReference(question, slots[0], sources[0]);
            Func<Json> convert = () =>
            {
                var result = method.Invoke(null, sources);
                if (keepsReference) RequireSameReference(sources[0], result, trial);
                return values.Write(result, target);
            };
            return () => trial.Run(convert, LanguageError);
        }

        static Func<Json> StageEvaluation(Question question, Values values)
        {
            var method = values.Types.ProbeMethod(ExpressionSource.Method);
            var variables = question.Variables
                .Zip(method.GetParameters(), (each, slot) => values.Read(each.Value["value"], slot.ParameterType))
                .ToArray();
            Func<Json> evaluate = () =>
            {
                var result = (Evaluated)method.Invoke(null, variables);
                var answer = Answer.Value(values.Write(result.Value, result.StaticType));
                // At run time, a type parameter can no longer be told from its argument.
                return method.IsGenericMethod ? answer : answer.With("type", values.Types.NameOf(result.StaticType));
            };
            return () => Trial.Attempt(evaluate, LanguageError);
        }

        /// Whether what is converted is the very reference that the probe receives.
        static bool IsReference(Question question, Type slot, object source)
        {
            if (question.From == Operand.InterpolatedString) return false;
            return question.From == TypeName.Dynamic ? !(source is ValueType) : !slot.IsValueType;
        }

        /// Arrays, strings and boxes carry no label that would give a copy away.
        protected static void RequireSameReference(object source, object result, Trial trial)
        {
            if (!trial.OperatorRan && !ReferenceEquals(result, source)) throw new ReferenceNotPreservedException();
        }

        protected static string LanguageError(Exception thrown)
        {
            if (thrown is RuntimeBinderException) return "binder";
            return thrown is InvalidOperationException ? "invalid-operation" : null;
        }

        /// The error that answers the question, or null when the failure lies in the set-up.
        static Diagnostic ErrorUnderTest(Question question, Unit probe)
        {
            if (question.Ask == "declare") return probe.World.Error;
            if (probe.World.Error != null) return null;
            var error = probe.Error;
            return error.IsCrash || Refusals.Concat(Ambiguities).Contains(error.Code) ? error : null;
        }

        sealed class ReferenceNotPreservedException : Exception { }
    }
}
