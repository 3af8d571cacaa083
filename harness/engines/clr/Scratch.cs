using System;
using System.IO;

namespace Castcheck
{
    /// A temporary folder of its own, removed with all that it holds.
    sealed class Scratch : IDisposable
    {
        readonly string folder = Path.Combine(Path.GetTempPath(), UniqueName());

        public Scratch() { Directory.CreateDirectory(folder); }

        /// A new path. Its name is unique too, since a process loads only one assembly of each name.
        public string NewFile(string extension) => Path.Combine(folder, UniqueName() + extension);

        public void Dispose() => Directory.Delete(folder, true);

        static string UniqueName() => $"castcheck{Guid.NewGuid():N}";
    }
}
