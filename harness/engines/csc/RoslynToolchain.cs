using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using RoslynDiagnostic = Microsoft.CodeAnalysis.Diagnostic;

namespace Castcheck
{
    /// Roslyn, called in this process, and the .NET runtime.
    sealed class RoslynToolchain : Toolchain
    {
        /// The version that the 7th edition of the standard describes.
        static readonly CSharpParseOptions Language =
            new CSharpParseOptions(LanguageVersion.CSharp7_3, DocumentationMode.None);

        /// One thread, so that errors come in a fixed order; `--jobs` is the way to use more.
        static readonly CSharpCompilationOptions Options = new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary,
            optimizationLevel: OptimizationLevel.Release,
            warningLevel: 0,
            concurrentBuild: false);

        /// Otherwise the JIT compiler optimises a method only once it has been called many times, which no probe is.
        static readonly Dictionary<string, string> Optimising = new() { ["DOTNET_TieredCompilation"] = "0" };

        /// Compilations that are derived from this one share what it has read of the libraries.
        readonly CSharpCompilation empty;

        public RoslynToolchain(IEnumerable<Assembly> references)
        {
            // The libraries name the core types through this assembly.
            var facade = Assembly.Load("System.Runtime");
            var files = references.Append(facade)
                .Select(each => MetadataReference.CreateFromFile(each.Location));
            empty = CSharpCompilation.Create(Unit.Namespace, null, files, Options);
        }

        public override Tool Runtime { get; } = new Tool("CASTCHECK_DOTNET", OwnDotnet(), Optimising);

        /// Roslyn binds every member whatever is wrong with the others, so one pass finds all errors.
        public override CompilerReport Check(string source, Scratch scratch) => Guarded(() =>
        {
            var tree = CSharpSyntaxTree.ParseText(source, Language);
            // After a syntax error the parser may be lost, and complain of lines that are sound.
            var syntaxError = tree.GetDiagnostics().Where(IsError).Take(1).ToList();
            if (syntaxError.Any()) return ReportOf(syntaxError);
            var report = ReportOf(empty.AddSyntaxTrees(tree).GetDiagnostics());
            report.IsComplete = true;
            return report;
        });

        public override CompilerReport Build(string source, Scratch scratch) => Guarded(() =>
        {
            var path = scratch.NewFile(".dll");
            var compilation = empty
                .WithAssemblyName(Path.GetFileNameWithoutExtension(path))
                .AddSyntaxTrees(CSharpSyntaxTree.ParseText(source, Language));
            var image = new MemoryStream();
            var result = compilation.Emit(image);
            if (!result.Success) return ReportOf(result.Diagnostics);
            File.WriteAllBytes(path, image.ToArray());
            return new CompilerReport { Assembly = path };
        });

        /// The `dotnet` that started this program need not be on the path.
        static string OwnDotnet() =>
            Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet" ? Environment.ProcessPath : "dotnet";

        /// An exception from Roslyn is a crash of the compiler; one from the disk is not.
        static CompilerReport Guarded(Func<CompilerReport> compile)
        {
            try
            {
                return compile();
            }
            catch (Exception crash) when (!(crash is IOException))
            {
                return new CompilerReport { Failure = crash.GetBaseException().GetType().Name };
            }
        }

        static bool IsError(RoslynDiagnostic diagnostic) => diagnostic.Severity == DiagnosticSeverity.Error;

        static CompilerReport ReportOf(IEnumerable<RoslynDiagnostic> diagnostics)
        {
            var report = new CompilerReport();
            foreach (var error in diagnostics.Where(IsError))
            {
                // Wording a message is slow, and most are never read.
                var diagnostic = new Diagnostic(error.Id, () => error.GetMessage());
                if (error.Location.IsInSource)
                    report.Add(error.Location.GetLineSpan().StartLinePosition.Line, diagnostic);
                else report.Failure = diagnostic.ToString();
            }
            return report;
        }
    }
}
