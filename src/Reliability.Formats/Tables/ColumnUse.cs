namespace Reliability.Formats.Tables;

/// <summary>What a reader does with a column.</summary>
internal enum ColumnUse
{
    Required,
    Optional,

    /// <summary>Known, and with no bearing on any result, so it is passed over without a warning.</summary>
    Descriptive,
}
