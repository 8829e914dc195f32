using System.Text;

namespace Reliability.Formats.Sources;

/// <summary>The files of one study, wherever they are kept. Readers see nothing else of the outside world.</summary>
internal interface IFileSource
{
    /// <summary>The encoding of those files that are not Unicode; null if the study names none.</summary>
    Encoding? CodePage => null;

    /// <summary>Opens a file by its name relative to the study, in any letter case. Null if there is none.</summary>
    /// <exception cref="IOException">The file cannot or may not be read. The message tells the user why.</exception>
    Stream? Open(string name);

    /// <summary>The files directly in a folder, named relative to the study. A source may know of none.</summary>
    /// <param name="folder">Empty for the study's own, and otherwise with a slash at its end.</param>
    /// <param name="isWanted">
    /// Chooses among the names. A copy of a study keeps only those that were wanted, so others cannot change its id.
    /// </param>
    IEnumerable<string> List(string folder, Func<string, bool> isWanted) => [];
}
