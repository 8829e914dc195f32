namespace Reliability.Formats.Sources;

/// <summary>Where a study is.</summary>
/// <param name="Source">A folder of any kind.</param>
/// <param name="FolderName">The name of that folder.</param>
/// <param name="File">The file in it to start from, or null for the folder itself.</param>
internal sealed record StudyLocation(IFileSource Source, string FolderName, string? File)
{
    /// <summary>The name of a study that does not give one.</summary>
    public string DefaultName
    {
        get
        {
            string file = File ?? StandardNames.Study;
            bool isNamedByFolder = file == StandardNames.Study && FolderName.Length > 0;
            return isNamedByFolder ? FolderName : Path.GetFileNameWithoutExtension(file);
        }
    }
}
