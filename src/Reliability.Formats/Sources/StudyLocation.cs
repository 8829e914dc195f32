namespace Reliability.Formats.Sources;

/// <summary>Where a study is.</summary>
/// <param name="Source">A folder of any kind.</param>
/// <param name="FolderName">The name of that folder.</param>
/// <param name="File">The file in it to start from, or null for the folder itself.</param>
internal sealed record StudyLocation(IFileSource Source, string FolderName, string? File)
{
    /// <summary>Files in the folder that are read for another purpose than the study.</summary>
    public IReadOnlyList<string> OtherInputs { get; init; } = [];

    /// <summary>Whether the study is the folder or its standard study file, and so is the only one in it.</summary>
    public bool IsWholeFolder => File is null || File.Equals(StandardNames.Study, StringComparison.OrdinalIgnoreCase);

    /// <summary>The name of a study that does not give one.</summary>
    public string DefaultName
    {
        get
        {
            string file = File ?? StandardNames.Study;
            bool isNamedByFolder = IsWholeFolder && FolderName.Length > 0;
            return isNamedByFolder ? FolderName : Path.GetFileNameWithoutExtension(file);
        }
    }
}
