namespace Reliability.Formats.Sources;

/// <summary>Where a study is: a folder of any kind, and the file in it to start from, or null for the folder itself.</summary>
internal sealed record StudyLocation(IFileSource Source, string FolderName, string? File)
{
    public const string UsualName = "study.json";

    /// <summary>The name of a study that does not give one.</summary>
    public string DefaultName =>
        File is null or UsualName && FolderName.Length > 0
            ? FolderName
            : Path.GetFileNameWithoutExtension(File ?? UsualName);
}
