namespace Reliability.Formats.Sources;

/// <summary>Where a study is: a folder of any kind, and the file in it to start from, or null for the folder itself.</summary>
internal sealed record StudyLocation(IFileSource Source, string FolderName, string? File)
{
    /// <summary>The name of a study that does not give one.</summary>
    public string DefaultName =>
        File is null or StandardNames.Study && FolderName.Length > 0
            ? FolderName
            : Path.GetFileNameWithoutExtension(File ?? StandardNames.Study);
}
