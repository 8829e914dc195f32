using Reliability.Formats.Problems;
using Reliability.Formats.Sources;

namespace Reliability.Formats.Tables.Finding;

/// <summary>A source that holds a study's tables ready made, so that no file is looked for.</summary>
internal interface ITableSource : IFileSource
{
    /// <summary>The table, or null if an optional one is absent.</summary>
    Table? OpenTable(TableSchema schema, bool isRequired, Findings findings);
}
