namespace Reliability.Formats.StudyReading;

/// <summary>Where reading starts.</summary>
/// <param name="DefaultName">The name of a study that does not give one.</param>
/// <param name="StudyFile">Null if there is none.</param>
/// <param name="Source">With no study file: the network file, folder or workbook, if any.</param>
/// <param name="LooksForFiles">Whether CSV files with the names of tables belong to the study.</param>
internal sealed record StudyStart(
    string DefaultName,
    string? StudyFile = null,
    string? Source = null,
    bool LooksForFiles = true
)
{
    /// <summary>Whether the source is a workbook, whatever its name says.</summary>
    public bool IsWorkbook { get; init; }

    /// <summary>False where the folder may also hold other studies.</summary>
    public bool HasFolderToItself { get; init; }
}
