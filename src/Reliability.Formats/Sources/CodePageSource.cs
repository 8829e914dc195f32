using System.Text;

namespace Reliability.Formats.Sources;

/// <summary>The files of a study that has named their code page.</summary>
internal sealed class CodePageSource(IFileSource files, Encoding codePage) : IFileSource
{
    public Encoding? CodePage => codePage;

    public Stream? Open(string name) => files.Open(name);

    public IEnumerable<string> List(string folder, Func<string, bool> isWanted) => files.List(folder, isWanted);
}
