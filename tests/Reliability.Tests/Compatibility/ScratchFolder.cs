namespace Reliability.Tests.Compatibility;

/// <summary>An empty folder that lasts for one test.</summary>
internal sealed class ScratchFolder : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("reliability-");

    public string FullName => folder.FullName;

    public string PathOf(string name) => Path.Combine(FullName, name);

    public void Dispose() => folder.Delete(recursive: true);
}
