using Reliability.Formats.Tables;

namespace Reliability.Formats.SystemTables.Times;

/// <summary>What is known of a table's times beside what its cells say.</summary>
internal sealed record TimeSettings
{
    /// <summary>The zone that the user names for this table.</summary>
    public string? TableZone { get; init; }

    /// <summary>The zone that files of its kind are in.</summary>
    public string? UsualZone { get; init; }

    /// <summary>The zone that the user names for the whole study.</summary>
    public string? StudyZone { get; init; }

    public DateOrder? DateOrder { get; init; }

    /// <summary>The zone of times with no offset. A heading that says UTC cannot be overruled.</summary>
    public string? WrittenZone(TimeColumns columns)
    {
        string? ofFile = columns.Zone ?? UsualZone;
        return ofFile == TimeHeading.Utc ? ofFile : TableZone ?? ofFile ?? StudyZone;
    }

    /// <summary>The zone whose days and hours the results have; null to keep each time's own clock.</summary>
    public string? ShownZone(TimeColumns columns) => TableZone ?? StudyZone ?? columns.LocalZone;
}
